package dev.bestiary.habitat;

import dev.bestiary.internal.scenery.LineNoise;
import dev.bestiary.internal.util.Numbers;
import java.util.List;
import java.util.stream.IntStream;

/** The ground cut open: strata that darken downward, with stones in them. Lengths are in pixels. */
record Soil(long seed) {
    private static final int STRATA = 4;
    private static final int STRATUM = 30;

    /** How the floor of each stratum wanders, by its shade. The darkest has no floor. */
    private static final List<Wave> FLOORS = IntStream.range(0, STRATA)
            .mapToObj(shade -> new Wave(10 + shade, 0, 9, 45))
            .toList();

    /** The side of the square that may hold one stone. Each row of squares is set off from the one below. */
    private static final int CELL = 26;

    private static final long CELL_OFFSET = 11;

    /** The least distance of a stone's middle from the left and the bottom of its square. */
    private static final int LEFT_MARGIN = 7;

    private static final int BOTTOM_MARGIN = 5;

    /** A stone's height as a share of its width, and the least depth of its middle. */
    private static final double FLATNESS = 0.62;

    private static final int COVER = Turf.DEPTH + 12;

    /** Stones darken more slowly than the strata, so that they stand out. */
    private static final int STONE_STEP = STRATUM + 8;

    void paint(Column column) {
        int[] shades = column.swatches().soil;
        int upper = column.ground();
        for (int shade = STRATA - 1; shade >= 0; shade--) {
            int depth = (STRATA - shade) * STRATUM + (int) FLOORS.get(shade).at(seed, (double) column.pixel());
            int lower = shade == 0 ? 0 : column.ground() - depth;
            column.fill(lower, upper, shades[shade]);
            if ((column.pixel() & 1) == 0 && shade > 0) {
                column.set(lower + 1, shades[shade - 1]); // Dithers the floor.
            }
            upper = lower;
        }
        // The lowest cell is left bare, since the bottom row is stretched downward.
        for (int cell = 1; cell * CELL < column.ground(); cell++) {
            stone(column, cell);
        }
    }

    /** Two cells in five have a stone. Its size, its place and that chance each take some bits of one hash. */
    private void stone(Column column, int cell) {
        long shifted = column.pixel() + CELL_OFFSET * cell;
        long bits = LineNoise.bits(seed + 100 + cell, Math.floorDiv(shifted, CELL)) >>> 8;
        int radius = 2 + (int) (bits % 5);
        int dx = Math.floorMod(shifted, CELL) - LEFT_MARGIN - (int) (bits >> 8 & 7);
        int middle = cell * CELL + BOTTOM_MARGIN + (int) (bits >> 16 & 15);
        if ((bits >> 24) % 5 < 2 && Math.abs(dx) < radius && middle < column.ground() - COVER) {
            int[] shades = column.swatches().soil;
            int half = (int) Math.ceil(FLATNESS * Math.sqrt(radius * radius - dx * dx));
            int shade = Numbers.clamp(STRATA - (column.ground() - middle) / STONE_STEP, 1, STRATA);
            column.fill(middle - half - 1, middle, shades[Math.max(0, shade - 2)]);
            column.fill(middle - half, middle + half, shades[shade]);
        }
    }
}
