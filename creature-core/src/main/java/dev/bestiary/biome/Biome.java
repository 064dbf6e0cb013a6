package dev.bestiary.biome;

import dev.bestiary.color.Ramp;
import dev.bestiary.internal.util.Limits;
import dev.bestiary.internal.util.Numbers;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A kind of country. It is immutable if its sprites are, as the stock ones are.
 *
 * @param name for people and for messages
 * @param sky from the zenith down to the horizon. The last colour is also that of the haze
 * @param water from the depths up to the surface
 * @param growth at most 32 kinds, the squares of whose greatest heights sum to at most 512
 */
public record Biome(String name, Ramp sky, Land land, Ramp water, Mountains mountains, List<Growth> growth) {

    /** Bounds the memory that its sprites take. */
    private static final double MOST_AREA = 512;

    public Biome {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(sky, "sky");
        Objects.requireNonNull(land, "land");
        Objects.requireNonNull(water, "water");
        Objects.requireNonNull(mountains, "mountains");
        Numbers.require("the number of kinds that grow", growth.size(), 0, Limits.GROWTH_KINDS);
        growth = List.copyOf(growth);
        double area = growth.stream()
                .mapToDouble(kind -> kind.tallest() * kind.tallest())
                .sum();
        Numbers.require("the sum of the squares of the greatest heights", area, 0, MOST_AREA);
    }

    public Biome withName(String name) {
        return new Biome(name, sky, land, water, mountains, growth);
    }

    public Biome withSky(Ramp sky) {
        return new Biome(name, sky, land, water, mountains, growth);
    }

    public Biome withLand(Land land) {
        return new Biome(name, sky, land, water, mountains, growth);
    }

    public Biome withWater(Ramp water) {
        return new Biome(name, sky, land, water, mountains, growth);
    }

    public Biome withMountains(Mountains mountains) {
        return new Biome(name, sky, land, water, mountains, growth);
    }

    public Biome withGrowth(List<Growth> growth) {
        return new Biome(name, sky, land, water, mountains, growth);
    }

    /** Returns a copy in which one more kind of thing grows. */
    public Biome with(Growth more) {
        return withGrowth(Stream.concat(growth.stream(), Stream.of(more)).toList());
    }
}
