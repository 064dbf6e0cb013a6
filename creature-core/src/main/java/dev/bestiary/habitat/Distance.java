package dev.bestiary.habitat;

import dev.bestiary.biome.Growth.Place;
import dev.bestiary.biome.Mountains;
import dev.bestiary.internal.scenery.LineNoise;
import dev.bestiary.internal.scenery.MountainRange;
import dev.bestiary.internal.scenery.Shades;
import dev.bestiary.internal.sprite.Peaks;
import dev.bestiary.internal.util.Argb;
import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/** The bands behind the ground. A slow band passes a long stretch of country, so it shows the biomes that lie nearby. */
final class Distance {
    private static final int[] SNOW = Shades.of(Peaks.SNOW);
    /** How much a far band flattens the ground's height, and how much rolling it adds of its own. */
    private static final double FLATTENING = 0.5;

    private static final double ROLL = 0.45;

    private Distance() {}

    static Strip clouds(Country country) {
        Scatter clouds = new Scatter(country, Band.CLOUDS, 1, Set.of(Place.SKY));
        return (chunk, left) -> clouds.draw(chunk, left, pixel -> 0, 0);
    }

    /** Takes the haze as a share from 0 to 1, and the share of each biome's snow that the band keeps. */
    static Strip mountains(Country country, Band band, double haze, double snow) {
        long seed = country.seed(band.name().hashCode());
        return (chunk, left) -> {
            int[] air = air(country, band, left, chunk.width());
            for (int column = 0; column < chunk.width(); column++) {
                chunk.set(column, 0, air[column]); // So that the band is solid between two peaks.
            }
            MountainRange.paint(chunk, left, seed, pixel -> {
                double x = band.worldX(pixel);
                Mountains one = country.biomes().get(country.left(x)).mountains();
                Mountains other = country.biomes().get(country.right(x)).mountains();
                Swatches swatches = country.swatches(x);
                int[] rock = Arrays.stream(swatches.rock)
                        .map(color -> hazed(color, swatches, haze))
                        .toArray();
                int[] caps = Arrays.stream(SNOW)
                        .map(color -> hazed(color, swatches, haze))
                        .toArray();
                return new MountainRange.Look(
                        rock,
                        caps,
                        swatches.haze(),
                        Numbers.mix(one.height(), other.height(), country.ratio(x)),
                        Math.max(0, Numbers.mix(one.snow(), other.snow(), country.ratio(x)) - (1 - snow)));
            });
        };
    }

    /**
     * Returns a band of hills, with what grows on them and the water between them.
     *
     * @param scale the size of things on it
     * @param waterLevel the height of its water, which is higher the further away it is
     */
    static Strip hills(Country country, Band band, double scale, double waterLevel, double haze) {
        Scatter growth = new Scatter(country, band, scale, Set.of(Place.LAND));
        long seed = country.seed(band.name().hashCode());
        DoubleUnaryOperator ground = pixel -> {
            double along = pixel / Habitat.PIXELS_PER_UNIT;
            double height = country.height(band.worldX(pixel), along / scale, seed);
            double roll = ROLL * (1 + LineNoise.smooth(seed + 9, along / (6 * scale)));
            return waterLevel + FLATTENING * height + 0.4 + roll;
        };
        return (chunk, left) -> {
            growth.draw(chunk, left, ground, waterLevel);
            int water = band.row(waterLevel);
            for (int column = 0; column < chunk.width(); column++) {
                long pixel = left + column;
                Swatches swatches = country.swatches(band.worldX(pixel + 0.5));
                int top = band.row(ground.applyAsDouble(pixel + 0.5));
                int lit = top - (int) (scale * (16 + 10 * LineNoise.smooth(seed + 10, pixel / (50 * scale))));
                int shaded = lit - (int) (scale * (30 + 14 * LineNoise.smooth(seed + 11, pixel / (70 * scale))));
                chunk.column(column, 0, shaded, swatches.surface[1]);
                chunk.column(column, shaded, lit, swatches.surface[2]);
                chunk.column(column, lit, top, swatches.surface[3]);
                // The water's edge curves toward the viewer where the ground is low.
                int shore = Math.min(water, (int) (water - 3.2 * (top - water)) + (int) (scale * 34));
                for (int y = 0; y < shore; y++) {
                    boolean glint = y % 3 == 2 && LineNoise.smooth(seed + y, pixel / 9.0) > 0.62;
                    chunk.set(column, y, swatches.water[glint || y == shore - 1 ? 4 : 3]);
                }
            }
            chunk.haze(air(country, band, left, chunk.width()), (int) (256 * haze));
        };
    }

    private static int hazed(int color, Swatches swatches, double haze) {
        return Argb.mix(color, swatches.sky[Shades.COUNT - 2], (int) (256 * haze));
    }

    private static int[] air(Country country, Band band, long left, int width) {
        int[] colors = new int[width];
        Arrays.setAll(colors, column -> {
            int[] sky = country.swatches(band.worldX(left + column + 0.5)).sky;
            return Argb.mix(sky[Shades.COUNT - 2], sky[Shades.COUNT - 1], 128);
        });
        return colors;
    }
}
