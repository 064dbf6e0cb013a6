package dev.bestiary.internal.motion.kinematics;

import java.util.Arrays;

/**
 * A smooth curve through some values, which never overshoots one. It is the cubic of Fritsch and Butland, "A Method for
 * Constructing Local Monotone Piecewise Cubic Interpolants". Immutable.
 */
public final class KeyCurve {
    private final boolean loops;
    /** The time from the first of the times to the last. */
    private final double period;
    /** Each array has an entry after the last key: the first key again in a loop, and otherwise a hold. */
    private final double[] times;

    private final double[] values;
    private final double[] slopes;

    private KeyCurve(double[] keyTimes, double[] keyValues, double period, double endValue, boolean loops) {
        int count = keyTimes.length;
        this.loops = loops;
        this.period = period;
        times = Arrays.copyOf(keyTimes, count + 1);
        values = Arrays.copyOf(keyValues, count + 1);
        times[count] = times[0] + period;
        values[count] = endValue;
        slopes = new double[count + 1];
        for (int key = 0; key <= count; key++) {
            slopes[key] = slope((key + count - 1) % count, key % count);
        }
    }

    /**
     * Returns the loop through one or more keys, whose times rise and span less than the period.
     *
     * @param gain how far above its first value the loop ends, such as a whole turn
     */
    public static KeyCurve loop(double[] times, double[] values, double period, double gain) {
        return new KeyCurve(times, values, period, values[0] + gain, true);
    }

    /**
     * Returns the curve that eases out of its first key and into its last, and is level before and after them. There
     * are one or more keys, whose times rise.
     */
    public static KeyCurve once(double[] times, double[] values) {
        int last = times.length - 1;
        // The hold may have any length. As the span beside both ends, it makes both level.
        return new KeyCurve(times, values, times[last] - times[0] + 1, values[last], false);
    }

    /** Returns the value at any time. */
    public double at(double time) {
        double inside = loops
                ? time - period * Math.floor((time - times[0]) / period)
                : Math.max(times[0], Math.min(time, times[times.length - 2]));
        int found = Arrays.binarySearch(times, inside);
        int span = Math.max(0, Math.min(found >= 0 ? found : -found - 2, times.length - 2));
        double width = width(span);
        double t = (inside - times[span]) / width;
        double eased = t * t * (3 - 2 * t);
        double bulge = t * (1 - t) * ((1 - t) * slopes[span] - t * slopes[span + 1]);
        return values[span] + eased * (values[span + 1] - values[span]) + width * bulge;
    }

    /** The curve is level at a peak or a hold. Elsewhere its slope is a harmonic mean of the two spans' own. */
    private double slope(int before, int after) {
        double into = (values[before + 1] - values[before]) / width(before);
        double out = (values[after + 1] - values[after]) / width(after);
        if (into * out <= 0) {
            return 0;
        }
        double weightInto = 2 * width(after) + width(before);
        double weightOut = width(after) + 2 * width(before);
        return (weightInto + weightOut) / (weightInto / into + weightOut / out);
    }

    private double width(int span) {
        return times[span + 1] - times[span];
    }
}
