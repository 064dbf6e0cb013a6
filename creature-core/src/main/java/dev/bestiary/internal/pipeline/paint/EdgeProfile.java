package dev.bestiary.internal.pipeline.paint;

import dev.bestiary.internal.util.Numbers;

/**
 * What a texel's signed distance from a mass's edge makes of it. From the inside out come plain flesh, the ink line, an
 * anti-aliased edge, and padding that covers nothing.
 */
final class EdgeProfile {
    /** How deep inside neither the edge nor its ink shows. */
    final float depth;
    /** How far outside the padding ends. */
    final float reach;

    /** A step is a 256th of the anti-aliased edge. */
    private final float stepsPerUnit;
    /** The width of the ink line for each 1 of its byte, in steps. */
    private final float stepsPerInk;

    /** All three widths are in world units. */
    EdgeProfile(double softness, double ink, double padding) {
        depth = (float) (ink + softness / 2);
        reach = (float) padding;
        stepsPerUnit = (float) (256 / softness);
        stepsPerInk = (float) (ink / softness * 256 / 255);
    }

    /** Returns the share of a texel that lies inside the mass, in 256ths. */
    int cover(float distance) {
        return Numbers.clamp(256 - steps(distance), 0, 256);
    }

    /** Returns a surface whose ink is no longer the width of the line, but how much of this texel the line covers. */
    int inked(int surface, float distance) {
        int width = (int) (PackedSurface.ink(surface) * stepsPerInk);
        int overlap = Numbers.clamp(steps(distance) + width, 0, 255);
        // A line that is thinner than the edge is fainter.
        return PackedSurface.withInk(surface, (overlap * Math.min(width, 256)) >> 8);
    }

    /** A texel is wholly inside at 0, and wholly outside at 256. */
    private int steps(float distance) {
        return (int) (128 + distance * stepsPerUnit);
    }
}
