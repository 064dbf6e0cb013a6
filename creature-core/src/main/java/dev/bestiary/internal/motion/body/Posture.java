package dev.bestiary.internal.motion.body;

import dev.bestiary.internal.motion.kinematics.Spring;
import java.util.Arrays;

/** The value of every {@link Channel} just now. Springs carry them, so none jumps, whatever cuts into what. */
public final class Posture {
    public static final int CHANNELS = Channel.values().length;

    private static final double BRISK = 60;
    /** Below this, a channel that frees the feet lets them stand. */
    private static final double SLIGHT = 0.01;

    private final Spring[] springs = new Spring[CHANNELS];
    private final double[] values = new double[CHANNELS];
    private boolean atEase = true;

    Posture() {
        Arrays.setAll(springs, i -> new Spring(BRISK));
    }

    public double get(Channel channel) {
        return values[channel.index()];
    }

    /** Tells whether a channel is far enough above 0 to show. */
    public boolean shows(Channel channel) {
        return get(channel) > SLIGHT;
    }

    /** Tells whether every channel is 0. */
    public boolean isAtEase() {
        return atEase;
    }

    /** Returns 1 while the body stirs by itself, and 0 once it has stopped. */
    public double life() {
        return 1 - get(Channel.LIFELESS);
    }

    /** Returns how much of its strength it has, from 0 when it is limp to 1. */
    public double tone() {
        return 1 - get(Channel.LIMP);
    }

    /** Steps toward a value for each channel, in their order. */
    public void follow(double[] wanted, double seconds) {
        atEase = true;
        for (int i = 0; i < CHANNELS; i++) {
            if (wanted[i] != 0 || values[i] != 0) {
                values[i] = springs[i].follow(wanted[i], seconds);
                atEase = false;
            }
        }
    }
}
