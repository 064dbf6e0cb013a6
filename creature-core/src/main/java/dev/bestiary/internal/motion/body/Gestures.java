package dev.bestiary.internal.motion.body;

import dev.bestiary.internal.kinematics.Spring;

/**
 * The timing of an attack and a flinch, as three amounts that each part of the body reads in its own way. Springs carry
 * them, so one gesture may cut into another.
 */
public final class Gestures {
    // In seconds from the start of the gesture.
    private static final Envelope WIND_UP = new Envelope(0, 0.16, 0.2, 0.3);
    private static final Envelope STRIKE = new Envelope(0.2, 0.3, 0.38, 0.7);
    private static final Envelope BITE = new Envelope(0.04, 0.2, 0.3, 0.36);
    private static final Envelope FLINCH = new Envelope(0, 0.05, 0.16, 0.55);
    /** How far a wind-up and a flinch draw the body back, as shares of a strike. */
    private static final double WIND_UP_DEPTH = 0.55;

    private static final double FLINCH_DEPTH = 0.8;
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
        lunge.follow(STRIKE.at(sinceAttack) - WIND_UP_DEPTH * WIND_UP.at(sinceAttack), seconds);
        gape.follow(BITE.at(sinceAttack), seconds);
        cower.follow(FLINCH.at(sinceFlinch), seconds);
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
        return lunge() - FLINCH_DEPTH * cower();
    }
}
