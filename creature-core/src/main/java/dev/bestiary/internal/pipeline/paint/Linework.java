package dev.bestiary.internal.pipeline.paint;

import dev.bestiary.internal.pipeline.field.LayerField;
import dev.bestiary.internal.pipeline.field.Mass;
import dev.bestiary.internal.pipeline.field.Scale;

/**
 * How edges and lines are drawn.
 *
 * @param edgeSoftness the width over which a mass fades out, in texels
 * @param markSoftness the same for the marks of the skin
 * @param bellySoftness how much wider than a mark's the belly's edge is, as a share of the creature's size
 */
record Linework(double edgeSoftness, double markSoftness, double bellySoftness, InkWidth ink) {
    /** A softness that makes an edge all or nothing. */
    private static final double HARD = 1e-3;

    private static final double BELLY_SOFTNESS = 0.003;
    /** A line is at most this share of its mass's radius. */
    private static final double INK_IN_RADII = 0.3;

    /** Gives the full width of a mass's ink line, in world units. */
    interface InkWidth {
        double of(Scale scale, LayerField layer, Mass mass, double texel);
    }

    /** Returns anti-aliased edges and fine lines. */
    static Linework smooth(double markSoftness) {
        return new Linework(1, markSoftness, BELLY_SOFTNESS, Linework::fineInk);
    }

    /** Returns edges that mix no colours. */
    static Linework hard(InkWidth ink) {
        return new Linework(HARD, HARD, 0, ink);
    }

    /** A line that follows the creature's size, and is thinner on a thin mass. */
    static double fineInk(Scale scale, LayerField layer, Mass mass, double texel) {
        return Math.min(scale.ink(), INK_IN_RADII * mass.thickest());
    }
}
