package dev.bestiary.internal.pipeline.field;

import dev.bestiary.geometry.Bounds;
import dev.bestiary.internal.util.Numbers;

/**
 * The place where a seamless layer grows out of another.
 *
 * @param host the index of the layer that it grows from, which is drawn before it
 * @param dirX with {@code dirY}, the direction in which the limb sets off
 * @param flush whether it lies level with its host all along, as a jaw does, with an ink line only on its upper edge
 */
public record Root(int host, double x, double y, double dirX, double dirY, double radius, boolean flush) {
    /** Beyond this many radii from its root a limb is wholly itself, even if it has curled back. */
    public static final double EXTENT = 2.6;

    /** The stretch of the limb, in root radii, over which it comes free of the body. */
    private static final double BOUND = -0.9;

    private static final double FREE = 1.1;
    private static final double INKED = -0.3;

    /** Returns how far a point is down the limb, in root radii: below 0 on the cap behind the joint. */
    public double progress(double px, double py) {
        double along = ((px - x) * dirX + (py - y) * dirY) / radius;
        return Math.max(along, 2 * (Numbers.length(px - x, py - y) / radius - EXTENT) + 2);
    }

    /** Returns how far a point of the limb moves by itself, and not with the body beneath it, from 0 to 1. */
    public double independence(double px, double py) {
        return Numbers.smoothstep(BOUND, FREE, progress(px, py));
    }

    /** Returns how far a point of the limb stands out from the body in z, from 0 to 1. It starts where its ink does. */
    public double prominence(double px, double py) {
        return Numbers.smoothstep(flush ? BOUND : INKED, FREE, progress(px, py));
    }

    /** Returns a box outside which {@link #progress} is more than a value. */
    public Bounds around(double progress) {
        return Bounds.around(x, y, radius * (EXTENT + (progress - 2) / 2));
    }
}
