package dev.bestiary.options;

/** How the colour map is drawn. */
public enum Style {
    /** A cartoon with ink outlines and a clear edge to its shadows. */
    INKED,
    /** Without ink, and with gradual shadows. */
    SOFT,
    /**
     * Pixel art: a short ramp of colours, with dithering. The colour map is small, has transparent texels, and must be
     * drawn without filtering.
     */
    PIXEL
}
