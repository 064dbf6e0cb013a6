package dev.bestiary.options;

/** How density fades with distance. Each is 1 on the surface of a lone ball. */
public enum Falloff {
    /** Blinn's {@code exp(0.5 - 0.5 r²/R²)}, as in the thesis. */
    GAUSSIAN,
    /** {@code (1 - r²)²}, scaled to end at 2.5 radii. */
    QUARTIC,
    /** {@code R²/r²}, lowered to end at 4 radii. */
    INVERSE_SQUARE
}
