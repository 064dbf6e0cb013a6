package dev.bestiary.habitat;

import dev.bestiary.internal.scenery.Shades;
import dev.bestiary.internal.util.Argb;
import dev.bestiary.internal.util.Numbers;

/** The water that creatures swim in. Lengths are in pixels, and mixes in 256ths. */
record Water(long seed) {
    static final int ROW = Band.GROUND.row(Habitat.WATER_LEVEL);

    /** The depth of each shade, and how its edge wanders. There is a half shade between each two of the ramp's. */
    private static final int STEP = 13;

    private static final Wave SWELL = new Wave(2, 0, 4, 37);
    private static final int STEPS = 2 * (Shades.COUNT - 1);

    /** A shaft of light is where this passes a half. */
    private static final Wave SHAFTS = new Wave(3, 0, 1, 19);

    private static final double SHAFT_SLANT = 0.4;
    private static final double SHAFT_DEPTH = 70;
    private static final double SHAFT_DEPTH_PER_SWELL = 6;

    /** The opacity of the water in front of the creatures. */
    private static final int TINT = 0x3C;

    /** The foam is two rows deep where this is above 0, and one elsewhere. */
    private static final Wave FOAM = new Wave(1, 0, 1, 11);

    private static final int FOAM_WHITENESS = 170;
    private static final int WHITE = 0xFFFFFFFF;

    /** It darkens downward in wavy steps, and shafts of light slant into it. */
    void paintBehind(Column column) {
        int[] shades = column.swatches().water;
        double swell = SWELL.at(seed, (double) column.pixel());
        for (int row = Math.max(0, column.ground()); row < ROW; row++) {
            int depth = ROW - row;
            boolean shaft = depth < SHAFT_DEPTH + SHAFT_DEPTH_PER_SWELL * swell
                    && SHAFTS.at(seed, column.pixel() - SHAFT_SLANT * depth) > 0.5;
            int step = Numbers.clamp(STEPS - 1 - (int) ((depth + swell) / STEP) + (shaft ? 1 : 0), 0, STEPS);
            column.set(row, Argb.mix(shades[step / 2], shades[(step + 1) / 2], 128));
        }
    }

    void paintInFront(Column column) {
        int[] shades = column.swatches().water;
        int foam = FOAM.at(seed, (double) column.pixel()) > 0 ? 2 : 1;
        column.fill(column.ground(), ROW, Shades.withAlpha(shades[2], TINT));
        column.fill(Math.max(column.ground(), ROW - foam), ROW, Argb.mix(shades[4], WHITE, FOAM_WHITENESS));
    }
}
