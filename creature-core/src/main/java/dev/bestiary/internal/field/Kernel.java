package dev.bestiary.internal.field;

import dev.bestiary.options.Falloff;
import java.util.function.DoubleUnaryOperator;

/** A falloff as a table over the squared distance in radii, which is fast and the same on every machine. */
final class Kernel {
    /** Every falloff has ended at this many radii. */
    static final double REACH = 4;

    private static final int ENTRIES_PER_UNIT = 64;
    private static final int ENTRIES = (int) (REACH * REACH * ENTRIES_PER_UNIT);
    private static final double QUARTIC_END = 2.5 * 2.5;
    /** The inverse square is level inside this squared distance, where it would go to infinity. */
    private static final double INVERSE_CORE = 0.25;

    // Each spacing is 96% of the distance at which two equal balls just touch.
    private static final Kernel GAUSSIAN = new Kernel(2.97, q2 -> StrictMath.exp(0.5 - 0.5 * q2));
    private static final Kernel QUARTIC =
            new Kernel(3.06, q2 -> square(Math.max(0, QUARTIC_END - q2) / (QUARTIC_END - 1)));
    private static final Kernel INVERSE_SQUARE =
            new Kernel(2.63, q2 -> (1 / Math.max(q2, INVERSE_CORE) - 1 / square(REACH)) / (1 - 1 / square(REACH)));

    /** The widest spacing, in radii, at which a row of balls holds together. */
    final double spacing;

    private final double[] table = new double[ENTRIES + 1];

    private Kernel(double spacing, DoubleUnaryOperator falloff) {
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

    private static double square(double value) {
        return value * value;
    }
}
