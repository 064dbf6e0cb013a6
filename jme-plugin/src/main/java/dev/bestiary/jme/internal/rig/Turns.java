package dev.bestiary.jme.internal.rig;

import com.jme3.math.Quaternion;

/** Builds rotations about Z from two short series, which are as exact as a float and cheaper than a sine and cosine. */
public final class Turns {
    private static final double FULL = 2 * Math.PI;

    private Turns() {}

    public static void aboutZ(double radians, Quaternion store) {
        double half = (Math.abs(radians) <= Math.PI ? radians : radians - FULL * Math.rint(radians / FULL)) / 2;
        double q = half * half;
        // Taylor's series: the divisors are the factorials.
        double sin = half
                * (1 + q * (-1. / 6 + q * (1. / 120 + q * (-1. / 5040 + q * (1. / 362_880 + q * (-1. / 39_916_800))))));
        double cosTail = 1. / 40_320 + q * (-1. / 3_628_800 + q * (1. / 479_001_600));
        double cos = 1 + q * (-1. / 2 + q * (1. / 24 + q * (-1. / 720 + q * cosTail)));
        store.set(0, 0, (float) sin, (float) cos);
    }
}
