package dev.bestiary.biome;

import dev.bestiary.color.Ramp;
import dev.bestiary.internal.util.Numbers;
import java.util.List;
import java.util.stream.Stream;

/**
 * A kind of country. Immutable.
 *
 * @param sky from the zenith down to the horizon. The last colour is also that of the haze
 * @param water from the depths up to the surface
 * @param growth at most 32 kinds, the squares of whose greatest heights sum to at most 512
 */
public record Biome(String name, Ramp sky, Land land, Ramp water, Peaks peaks, List<Growth> growth) {
    public static final int MOST_GROWTH = 32;

    /** Bounds the memory that its sprites take. */
    private static final double MOST_AREA = 512;

    public Biome {
        Numbers.require("the number of kinds that grow", growth.size(), 0, MOST_GROWTH);
        growth = List.copyOf(growth);
        double area = growth.stream()
                .mapToDouble(kind -> kind.tallest() * kind.tallest())
                .sum();
        Numbers.require("the sum of the squares of the greatest heights", area, 0, MOST_AREA);
    }

    /** Returns a copy in which one more kind of thing grows. */
    public Biome with(Growth more) {
        return new Biome(
                name,
                sky,
                land,
                water,
                peaks,
                Stream.concat(growth.stream(), Stream.of(more)).toList());
    }
}
