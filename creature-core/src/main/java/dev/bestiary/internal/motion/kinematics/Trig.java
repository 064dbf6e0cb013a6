package dev.bestiary.internal.motion.kinematics;

import java.util.Arrays;

/**
 * Sines and arctangents to about 1e-11, from a small table and a short series. They give the same bits on every
 * machine, as {@link StrictMath} does, at a fraction of its cost.
 */
public final class Trig {
    public static final double TAU = 2 * Math.PI;

    private static final int STEPS = 256;
    private static final int TANGENTS = 8;
    private static final double[] SINES = new double[STEPS];
    private static final double[] ARCTANGENTS = new double[TANGENTS + 1];

    static {
        Arrays.setAll(SINES, i -> StrictMath.sin(TAU * i / STEPS));
        Arrays.setAll(ARCTANGENTS, i -> StrictMath.atan((double) i / TANGENTS));
    }

    private Trig() {}

    public static double sin(double radians) {
        return sin(radians, 0);
    }

    public static double cos(double radians) {
        return sin(radians, STEPS / 4);
    }

    /** Returns the sine of a number of whole cycles. */
    public static double wave(double cycles) {
        return sin(TAU * cycles);
    }

    /** Returns the direction of a vector from +X, between -π and π, or 0 for the zero vector. */
    public static double atan2(double y, double x) {
        double across = Math.abs(y);
        double along = Math.abs(x);
        double angle = across > along ? Math.PI / 2 - atan(along / across) : along == 0 ? 0 : atan(across / along);
        angle = x < 0 ? Math.PI - angle : angle;
        return y < 0 ? -angle : angle;
    }

    /** Returns the same direction as an angle between -π and π. */
    public static double wrap(double radians) {
        return radians - TAU * Math.rint(radians / TAU);
    }

    private static double sin(double radians, int stepsAhead) {
        double step = Math.rint(radians * (STEPS / TAU));
        double rest = radians - step * (TAU / STEPS);
        double square = rest * rest;
        int i = (int) (long) step + stepsAhead;
        return SINES[i & (STEPS - 1)] * (1 - square * (0.5 - square * (1.0 / 24)))
                + SINES[(i + STEPS / 4) & (STEPS - 1)] * rest * (1 - square * (1.0 / 6));
    }

    /** For a tangent from 0 to 1. */
    private static double atan(double tangent) {
        int i = (int) (tangent * TANGENTS + 0.5);
        double near = (double) i / TANGENTS;
        double rest = (tangent - near) / (1 + tangent * near);
        double square = rest * rest;
        return ARCTANGENTS[i] + rest * (1 - square * (1.0 / 3 - square * (1.0 / 5 - square * (1.0 / 7))));
    }
}
