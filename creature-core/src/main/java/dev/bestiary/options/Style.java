package dev.bestiary.options;

/** How the colour map is drawn. */
public enum Style {
    /** A cartoon with ink outlines and a clear edge to its shadows. */
    INKED,
    /** Without ink, and with gradual shadows. */
    SOFT,
    /**
     * Pixel art. Pictures and sprite sheets are drawn on their own grid, in a few colours and with an outline of one pixel.
     * The colour map of a model is small, has transparent texels, and must be drawn without filtering.
     */
    PIXEL;

    /** Tells whether a model's colour map has transparent texels, and must be drawn without filtering. */
    public boolean isPixelArt() {
        return this == PIXEL;
    }
}
