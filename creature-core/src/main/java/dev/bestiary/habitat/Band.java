package dev.bestiary.habitat;

/**
 * One layer of the scene, from the back. Each is a strip of pixels of its own, {@link Habitat#pixelsPerUnit()} to a
 * unit, that slides past at its own rate: with the camera at x, the band's place {@code parallax() * x} is in the
 * middle of the screen. To draw a habitat, go through {@link #values()}: a later release may have more.
 */
public enum Band {
    /** What grows in the sky. */
    CLOUDS(0.1, 4.7, 3.7, false),
    FAR_MOUNTAINS(0.2, 0.8, 7.5, true),
    NEAR_MOUNTAINS(0.3, 0.6, 4.8, true),
    FAR_HILLS(0.45, 0, 7, true),
    NEAR_HILLS(0.65, 0, 8, true),
    /** The ground that creatures stand on, with its water and what grows behind them. */
    GROUND(1, -5, 16, true),
    /** What lies in front of the creatures: low plants, and a tint of water. */
    FOREGROUND(1, -5, 12, false);

    private final double parallax;
    private final double bottom;
    private final double height;
    private final boolean solidBelow;

    Band(double parallax, double bottom, double height, boolean solidBelow) {
        this.parallax = parallax;
        this.bottom = bottom;
        this.height = height;
        this.solidBelow = solidBelow;
    }

    /** Returns how far it moves on screen for each unit that the ground does: above 0, and at most 1. */
    public double parallax() {
        return parallax;
    }

    /** Returns the y of its lowest row of pixels, while the camera is at {@link Habitat#eyeLevel()}. */
    public double bottom() {
        return bottom;
    }

    /** Tells whether its lowest row should be stretched down to the edge of the screen. */
    public boolean isSolidBelow() {
        return solidBelow;
    }

    int rows() {
        return (int) Math.round(height * Habitat.PIXELS_PER_UNIT);
    }

    /** Returns the row of a height. */
    int row(double y) {
        return (int) Math.round((y - bottom) * Habitat.PIXELS_PER_UNIT);
    }

    /** Returns the x of the ground whose biome shows at a pixel along the band. */
    double worldX(double pixel) {
        return pixel / (Habitat.PIXELS_PER_UNIT * parallax);
    }
}
