package dev.bestiary.habitat;

import dev.bestiary.internal.scenery.Pixels;

/**
 * One column of a chunk of the near bands, and the country there. Rows count up from the band's bottom.
 *
 * @param pixel its place along the whole band
 * @param ground the row of the ground's edge
 */
record Column(Pixels chunk, int x, long pixel, int ground, Swatches swatches) {
    void set(int row, int color) {
        chunk.set(x, row, color);
    }

    /** Paints from one row up to, but not including, another. */
    void fill(int from, int to, int color) {
        chunk.column(x, from, to, color);
    }
}
