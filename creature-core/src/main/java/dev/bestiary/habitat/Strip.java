package dev.bestiary.habitat;

import dev.bestiary.internal.scenery.Pixels;

/** Paints one band. */
@FunctionalInterface
interface Strip {
    /** Paints the chunk that starts at a pixel along the band, onto a clear canvas as high as the band. */
    void paint(Pixels chunk, long left);
}
