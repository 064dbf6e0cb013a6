package dev.bestiary.habitat;

import dev.bestiary.biome.Growth.Place;
import dev.bestiary.internal.scenery.LineNoise;
import dev.bestiary.internal.scenery.Pixels;
import dev.bestiary.internal.scenery.Shades;
import dev.bestiary.internal.util.Argb;
import dev.bestiary.internal.util.Numbers;
import java.util.Set;

/** The two bands that move with the creatures: the ground behind them, cut open, and what lies in front of them. */
final class Near {
    private static final Band BAND = Band.GROUND;
    private static final int WATER_ROW = BAND.row(Habitat.WATER_LEVEL);
    private static final int[] SAND = {0xFF9C8058, 0xFFB89A68, 0xFFD2B67C, 0xFFE6CE94, 0xFFF4E3B2};
    /** Turf gives way to sand between these heights. */
    private static final double BEACH = 0.3;

    private static final double TIDE = 0.02;
    /** The depth of the turf, and of each stratum and each shade of water, in pixels. */
    private static final int TURF = 13;

    private static final int STRATUM = 30;
    private static final int WATER_STEP = 13;
    /** The side of the square that may hold one stone, in pixels. */
    private static final int STONE_CELL = 26;
    /** The opacity of the water in front of the creatures. */
    private static final int TINT = 0x3C;

    private final Country country;
    private final long seed;
    private final Scatter behind;
    private final Scatter submerged;
    private final Scatter before;

    Near(Country country) {
        this.country = country;
        seed = country.seed(BAND.name().hashCode());
        behind = new Scatter(country, BAND, 1, Set.of(Place.LAND, Place.SHORE));
        submerged = new Scatter(country, BAND, 1, Set.of(Place.WATER));
        before = new Scatter(country, Band.FOREGROUND, 1, Set.of(Place.FOREGROUND));
    }

    void paintGround(Pixels chunk, long left) {
        Swatches[] columns = new Swatches[chunk.width()];
        int[] tops = new int[chunk.width()];
        for (int column = 0; column < chunk.width(); column++) {
            columns[column] = country.swatches(BAND.worldX(left + column + 0.5));
            tops[column] = BAND.row(ground(left + column + 0.5));
            water(chunk, column, left + column, tops[column], columns[column]);
        }
        submerged.draw(chunk, left, this::ground, Habitat.WATER_LEVEL);
        behind.draw(chunk, left, this::ground, Habitat.WATER_LEVEL);
        for (int column = 0; column < chunk.width(); column++) {
            soil(chunk, column, left + column, tops[column], columns[column]);
            turf(chunk, column, left + column, tops[column], columns[column]);
        }
    }

    void paintForeground(Pixels chunk, long left) {
        before.draw(chunk, left, pixel -> ground(pixel) - 0.04, Habitat.WATER_LEVEL);
        for (int column = 0; column < chunk.width(); column++) {
            int bed = BAND.row(ground(left + column + 0.5));
            if (bed < WATER_ROW) {
                int[] water = country.swatches(BAND.worldX(left + column + 0.5)).water;
                chunk.column(column, bed, WATER_ROW, Shades.withAlpha(water[2], TINT));
                int crest = LineNoise.smooth(seed + 1, (left + column) / 11.0) > 0 ? 2 : 1;
                chunk.column(column, Math.max(bed, WATER_ROW - crest), WATER_ROW, Argb.mix(water[4], -1, 170));
            }
        }
    }

    private double ground(double pixel) {
        return country.height(BAND.worldX(pixel));
    }

    /** Water darkens downward in wavy steps, and shafts of light slant into it. */
    private void water(Pixels chunk, int column, long pixel, int bed, Swatches swatches) {
        double wave = 4 * LineNoise.smooth(seed + 2, pixel / 37.0);
        int steps = 2 * (Shades.COUNT - 1);
        for (int y = Math.max(0, bed); y < WATER_ROW; y++) {
            int depth = WATER_ROW - y;
            boolean shaft = depth < 70 + 6 * wave && LineNoise.smooth(seed + 3, (pixel - 0.4 * depth) / 19.0) > 0.5;
            int step = Numbers.clamp(steps - 1 - (int) ((depth + wave) / WATER_STEP) + (shaft ? 1 : 0), 0, steps);
            chunk.set(column, y, Argb.mix(swatches.water[step / 2], swatches.water[(step + 1) / 2], 128));
        }
    }

    private void soil(Pixels chunk, int column, long pixel, int top, Swatches swatches) {
        int upper = top;
        for (int shade = 3; shade >= 0; shade--) {
            int depth = (4 - shade) * STRATUM + (int) (9 * LineNoise.smooth(seed + 10 + shade, pixel / 45.0));
            int lower = shade == 0 ? 0 : top - depth;
            chunk.column(column, lower, upper, swatches.soil[shade]);
            if ((pixel & 1) == 0 && shade > 0) {
                chunk.set(column, lower + 1, swatches.soil[shade - 1]);
            }
            upper = lower;
        }
        // The lowest cell is left bare, since the bottom row is stretched downward.
        for (int cell = 1; (cell + 1) * STONE_CELL < top + STONE_CELL; cell++) {
            stone(chunk, column, pixel, cell, top, swatches);
        }
    }

    /** Paints one column of the stone in a cell, if it has one. */
    private void stone(Pixels chunk, int column, long pixel, int cell, int top, Swatches swatches) {
        long shifted = pixel + 11L * cell;
        long bits = LineNoise.bits(seed + 100 + cell, Math.floorDiv(shifted, STONE_CELL)) >>> 8;
        int radius = 2 + (int) (bits % 5);
        int dx = Math.floorMod(shifted, STONE_CELL) - 7 - (int) (bits >> 8 & 7);
        int middle = cell * STONE_CELL + 5 + (int) (bits >> 16 & 15);
        if ((bits >> 24) % 5 < 2 && Math.abs(dx) < radius && middle < top - TURF - 12) {
            int half = (int) Math.ceil(0.62 * Math.sqrt(radius * radius - dx * dx));
            int shade = Numbers.clamp(4 - (top - middle) / (STRATUM + 8), 1, 4);
            chunk.column(column, middle - half - 1, middle, swatches.soil[Math.max(0, shade - 2)]);
            chunk.column(column, middle - half, middle + half, swatches.soil[shade]);
        }
    }

    /** Turf hangs over the soil in tongues, and has an inked top as the creatures have. */
    private void turf(Pixels chunk, int column, long pixel, int top, Swatches swatches) {
        double y = BAND.bottom() + (double) top / Habitat.PIXELS_PER_UNIT;
        int sandy = (int) (256 * Numbers.smoothstep(BEACH, TIDE, y));
        int wet = (int) (150 * Numbers.smoothstep(0, -2.5, y));
        int hem = top
                - TURF
                - (int) (3.5 * LineNoise.smooth(seed + 4, pixel / 4.5) + 3 * LineNoise.smooth(seed + 5, pixel / 21.0));
        int lit = top - 5 - (int) (2.4 * LineNoise.smooth(seed + 6, pixel / 3.3));
        chunk.column(column, hem - 3, hem, swatches.soil[1]);
        chunk.column(column, hem, hem + 3, shade(swatches, 1, sandy, wet));
        chunk.column(column, hem + 3, lit, shade(swatches, 2, sandy, wet));
        chunk.column(column, lit, top - 2, shade(swatches, 3, sandy, wet));
        chunk.column(column, top - 2, top, shade(swatches, 4, sandy, wet));
        chunk.set(column, top, Argb.mix(swatches.ink, swatches.soil[1], sandy));
    }

    private static int shade(Swatches swatches, int shade, int sandy, int wet) {
        return Argb.mix(Argb.mix(swatches.surface[shade], SAND[shade], sandy), swatches.water[1], wet);
    }
}
