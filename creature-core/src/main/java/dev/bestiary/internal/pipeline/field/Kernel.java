package dev.bestiary.internal.pipeline.field;

import dev.bestiary.options.Falloff;
import java.util.function.DoubleUnaryOperator;

/**
 * A falloff as a table over the squared distance in radii, which is fast and the same on every machine. The Gaussian is
 * that of Blinn, "A Generalization of Algebraic Surface Drawing".
 */
final class Kernel {
    /** Every falloff has ended at this many radii. */
    static final double REACH = 4;

    private static final int ENTRIES_PER_UNIT = 64;
    private static final int ENTRIES = (int) (REACH * REACH * ENTRIES_PER_UNIT);
    private static final double QUARTIC_END = 2.5 * 2.5;
    /** The inverse square is level inside this squared distance, where it would go to infinity. */
    private static final double INVERSE_CORE = 0.25;

    // Each spacing is 96% of the distance at which two equal balls just touch.
    private static final Kernel GAUSSIAN = new Kernel(Falloff.GAUSSIAN, 2.97, q2 -> StrictMath.exp(0.5 - 0.5 * q2));
    private static final Kernel QUARTIC =
            new Kernel(Falloff.QUARTIC, 3.06, q2 -> square(Math.max(0, QUARTIC_END - q2) / (QUARTIC_END - 1)));
    private static final Kernel INVERSE_SQUARE = new Kernel(
            Falloff.INVERSE_SQUARE,
            2.63,
            q2 -> (1 / Math.max(q2, INVERSE_CORE) - 1 / square(REACH)) / (1 - 1 / square(REACH)));

    /** The widest spacing, in radii, at which a row of balls holds together. */
    final double spacing;

    private final double[] table = new double[ENTRIES + 1];

    private final Falloff kind;

    private Kernel(Falloff kind, double spacing, DoubleUnaryOperator falloff) {
        this.kind = kind;
        this.spacing = spacing;
        for (int i = 0; i < ENTRIES; i++) {
            table[i] = falloff.applyAsDouble((double) i / ENTRIES_PER_UNIT);
        }
    }

    static Kernel of(Falloff falloff) {
        return switch (falloff) {
            case GAUSSIAN -> GAUSSIAN;
            case QUARTIC -> QUARTIC;
            case INVERSE_SQUARE -> INVERSE_SQUARE;
        };
    }

    /** Returns the density at a distance of {@code sqrt(squaredRadii)} radii. */
    double density(double squaredRadii) {
        double place = squaredRadii * ENTRIES_PER_UNIT;
        if (place >= ENTRIES) {
            return 0;
        }
        int entry = (int) place;
        return table[entry] + (table[entry + 1] - table[entry]) * (place - entry);
    }

    /** Writes the densities of a run of points. */
    void densities(float[] squaredRadii, float[] out, int from, int to) {
        if (kind == Falloff.GAUSSIAN) {
            gaussians(squaredRadii, out, from, to);
            return;
        }
        for (int i = from; i < to; i++) {
            out[i] = (float) density(squaredRadii[i]);
        }
    }

    /** A table cannot be read many at a time, so this takes the series of exp(z / 16), and squares it four times. */
    private static void gaussians(float[] squaredRadii, float[] out, int from, int to) {
        float end = (float) (REACH * REACH);
        for (int i = from; i < to; i++) {
            float z = (1 - Math.min(end, squaredRadii[i])) * (1f / 32);
            out[i] = 1 + z * (1 + z * (1f / 2 + z * (1f / 6 + z * (1f / 24))));
        }
        for (int i = from; i < to; i++) {
            float power = out[i] * out[i];
            power *= power;
            power *= power;
            out[i] = power * power * Math.max(0, Math.min(1, end - squaredRadii[i]));
        }
    }

    private static double square(double value) {
        return value * value;
    }
}
