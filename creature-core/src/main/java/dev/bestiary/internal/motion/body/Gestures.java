package dev.bestiary.internal.motion.body;

import dev.bestiary.internal.kinematics.Spring;
import dev.bestiary.internal.util.Numbers;

/**
 * The timing of an attack and a flinch, as three amounts that each part of the body reads in its own way. Springs carry
 * them, so one gesture may cut into another.
 */
public final class Gestures {
    private static final double BRISK = 45;
    private static final double LONG_AGO = 10;

    private final Spring lunge = new Spring(BRISK);
    private final Spring gape = new Spring(BRISK);
    private final Spring cower = new Spring(BRISK);
    private double sinceAttack = LONG_AGO;
    private double sinceFlinch = LONG_AGO;

    public void attack() {
        sinceAttack = 0;
    }

    public void flinch() {
        sinceFlinch = 0;
        sinceAttack = LONG_AGO;
    }

    public void advance(double seconds) {
        sinceAttack += seconds;
        sinceFlinch += seconds;
        double windUp = pulse(sinceAttack, 0, 0.16, 0.2, 0.3);
        double strike = pulse(sinceAttack, 0.2, 0.3, 0.38, 0.7);
        lunge.follow(strike - 0.55 * windUp, seconds);
        gape.follow(pulse(sinceAttack, 0.04, 0.2, 0.3, 0.36), seconds);
        cower.follow(pulse(sinceFlinch, 0, 0.05, 0.16, 0.55), seconds);
    }

    /** Returns below 0 as it draws back to strike, and 1 at full stretch. */
    public double lunge() {
        return lunge.value();
    }

    /** Returns 0 with its mouth shut and 1 with it wide open. */
    public double gape() {
        return gape.value();
    }

    /** Returns 0 at ease and 1 at the height of a flinch. */
    public double cower() {
        return cower.value();
    }

    /** Returns how far forward the gestures throw the body, from about -1 to 1. */
    public double thrust() {
        return lunge() - 0.8 * cower();
    }

    private static double pulse(double time, double start, double full, double fading, double end) {
        return Numbers.smoothstep(start, full, time) * Numbers.smoothstep(end, fading, time);
    }
}
