package dev.bestiary.habitat;

import dev.bestiary.internal.util.Argb;
import dev.bestiary.internal.util.Numbers;

/** The top of the ground. It hangs over the soil in tongues, and has an inked edge as the creatures have. */
record Turf(long seed) {
    /** Its mean depth. This and the other lengths across it are in pixels. */
    static final int DEPTH = 13;

    private static final Wave TONGUES = new Wave(4, 0, 3.5, 4.5);
    private static final Wave SAG = new Wave(5, 0, 3, 21);

    /** The depth of its lit part and how that wanders, of its brightest rim, and of the shadow on each side of its hem. */
    private static final int LIT = 5;

    private static final Wave BLADES = new Wave(6, 0, 2.4, 3.3);
    private static final int RIM = 2;
    private static final int SHADOW = 3;

    private static final int[] SAND = {0xFF9C8058, 0xFFB89A68, 0xFFD2B67C, 0xFFE6CE94, 0xFFF4E3B2};

    /** It gives way to sand between these heights, in units. */
    private static final double BEACH = 0.3;

    private static final double TIDE = 0.02;

    /** At this height it has taken on all that it will of the water's colour, which is so many 256ths. */
    private static final double DEEP = -2.5;

    private static final int WETTEST = 150;

    void paint(Column column) {
        Swatches swatches = column.swatches();
        int top = column.ground();
        double y = Band.GROUND.bottom() + (double) top / Habitat.PIXELS_PER_UNIT;
        int sandy = (int) (256 * Numbers.smoothstep(BEACH, TIDE, y));
        int wet = (int) (WETTEST * Numbers.smoothstep(Habitat.WATER_LEVEL, DEEP, y));
        double pixel = (double) column.pixel();
        int hem = top - DEPTH - (int) (TONGUES.at(seed, pixel) + SAG.at(seed, pixel));
        int lit = top - LIT - (int) BLADES.at(seed, pixel);
        column.fill(hem - SHADOW, hem, swatches.soil[1]);
        column.fill(hem, hem + SHADOW, shade(swatches, 1, sandy, wet));
        column.fill(hem + SHADOW, lit, shade(swatches, 2, sandy, wet));
        column.fill(lit, top - RIM, shade(swatches, 3, sandy, wet));
        column.fill(top - RIM, top, shade(swatches, 4, sandy, wet));
        column.set(top, Argb.mix(swatches.ink, swatches.soil[1], sandy));
    }

    private static int shade(Swatches swatches, int shade, int sandy, int wet) {
        return Argb.mix(Argb.mix(swatches.surface[shade], SAND[shade], sandy), swatches.water[1], wet);
    }
}
