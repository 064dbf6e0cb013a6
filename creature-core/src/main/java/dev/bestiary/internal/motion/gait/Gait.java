package dev.bestiary.internal.motion.gait;

import dev.bestiary.internal.motion.kinematics.Trig;
import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;

/**
 * A walker's clock, and the blend of patterns that suits its speed. Animals of any size move alike at equal Froude
 * numbers, v² / (g h) for a hip's height h, so that number chooses the pattern and the stride. See Alexander and Jayes,
 * "A Dynamic Similarity Hypothesis for the Gaits of Quadrupedal Mammals". The length of a stride is from Alexander,
 * "Estimates of Speeds of Dinosaurs".
 */
final class Gait {
    private static final double GRAVITY = 9.81;
    /** The Froude numbers between which a walk becomes a trot, and a trot a gallop. */
    private static final double WALK_ENDS = 0.36;

    private static final double TROT_STARTS = 0.64;
    private static final double TROT_ENDS = 1.9;
    private static final double GALLOP_STARTS = 2.7;

    /** A stride is this many hip heights at a Froude number of 1. */
    private static final double STRIDE = 2.3;
    /** The slowest cadence, in units of sqrt(g / h). A creature that stops finishes its steps at this rate. */
    private static final double SLOWEST = 0.2;
    /** Its top speed is this many times its normal pace, unless its legs would pass {@link #FASTEST} cycles a second. */
    private static final double SPRINT = 4;

    private static final double FASTEST = 4.5;

    private final FootfallPattern slow;
    private final FootfallPattern brisk;
    private final FootfallPattern fast;
    private final double hipHeight;
    private final double longestSweep;

    private double trot;
    private double gallop;
    private double duty;
    private double cadence;
    private double sweep;
    private final Oscillator clock = new Oscillator();

    Gait(Legs legs) {
        boolean leaps = legs.leap();
        FootfallPattern[] patterns =
                switch (legs.pairs()) {
                    case 1 ->
                        leaps
                                ? new FootfallPattern[] {
                                    FootfallPattern.SLOW_HOP, FootfallPattern.HOP, FootfallPattern.LONG_HOP
                                }
                                : new FootfallPattern[] {
                                    FootfallPattern.STRIDE, FootfallPattern.JOG, FootfallPattern.SPRINT
                                };
                    case 2 ->
                        leaps
                                ? new FootfallPattern[] {
                                    FootfallPattern.WALK, FootfallPattern.SLOW_BOUND, FootfallPattern.BOUND
                                }
                                : new FootfallPattern[] {
                                    FootfallPattern.WALK, FootfallPattern.TROT, FootfallPattern.GALLOP
                                };
                    case 3 ->
                        new FootfallPattern[] {
                            FootfallPattern.TRIPOD, FootfallPattern.FAST_TRIPOD, FootfallPattern.FAST_TRIPOD
                        };
                    default ->
                        new FootfallPattern[] {
                            FootfallPattern.RIPPLE, FootfallPattern.FAST_RIPPLE, FootfallPattern.FAST_RIPPLE
                        };
                };
        slow = patterns[0];
        brisk = patterns[1];
        fast = patterns[2];
        hipHeight = legs.hipHeight();
        double span =
                Arrays.stream(legs.all()).mapToDouble(leg -> leg.span).min().orElseThrow();
        longestSweep = Math.max(2 * span, 0.2 * hipHeight);
        choose(0, 1);
    }

    /**
     * Blends the patterns for a speed along the ground.
     *
     * @param freedom the share of its longest stride that it may use
     */
    void choose(double speed, double freedom) {
        double froude = speed * speed / (GRAVITY * hipHeight);
        trot = Numbers.smoothstep(WALK_ENDS, TROT_STARTS, froude);
        gallop = Numbers.smoothstep(TROT_ENDS, GALLOP_STARTS, froude);
        duty = blend(slow.duty(), brisk.duty(), fast.duty());
        // Square roots give the power 5/16, which stands in for Alexander's 0.3.
        double fourthRoot = Math.sqrt(Math.sqrt(froude));
        double stride = Math.min(
                STRIDE * hipHeight * fourthRoot * Math.sqrt(Math.sqrt(fourthRoot)), freedom * longestSweep / duty);
        cadence = Math.max(SLOWEST * Math.sqrt(GRAVITY / hipHeight), stride == 0 ? 0 : speed / stride);
        sweep = duty * speed / cadence;
    }

    /** Runs the clock, and returns the cycles that passed. */
    double advance(double seconds) {
        return clock.run(cadence, seconds);
    }

    /** Sets the clock so that the first leg is about to step. */
    void rewind() {
        clock.set(duty - 1e-6);
    }

    /** Returns the fastest that it walks without starting to trot. */
    double fastestWalk() {
        return Math.sqrt(WALK_ENDS * GRAVITY * hipHeight);
    }

    /** Returns the top speed for a normal pace. Call it before the gait is in use. */
    double topSpeed(double normal) {
        double speed = Math.max(SPRINT * normal, Math.sqrt(TROT_STARTS * GRAVITY * hipHeight));
        for (choose(speed, 1); cadence > FASTEST && speed > 1.6 * normal; choose(speed, 1)) {
            speed *= 0.95;
        }
        choose(0, 1);
        return speed;
    }

    double cadence() {
        return cadence;
    }

    double duty() {
        return duty;
    }

    /** Returns how far the body travels while a foot is down. */
    double sweep() {
        return sweep;
    }

    /** Returns 0 at a walk, a half at a trot and 1 at a gallop. */
    double haste() {
        return (trot + gallop) / 2;
    }

    /** Returns how high a foot is lifted. */
    double lift() {
        return hipHeight * blend(slow.lift(), brisk.lift(), fast.lift());
    }

    /** Returns where a leg is in its cycle: it lands at 0, and lifts at the duty. */
    double phase(int leg) {
        double own = clock.phase() - blend(slow.offset(leg), brisk.offset(leg), fast.offset(leg));
        return own - Math.floor(own);
    }

    /** Returns how far above its mean height one leg would carry the body. */
    double rise(int leg) {
        double fromMidStance = Trig.TAU * (phase(leg) - duty / 2);
        return hipHeight
                * (blend(slow.vault(), brisk.vault(), fast.vault()) * Trig.cos(2 * fromMidStance)
                        + blend(slow.leap(), brisk.leap(), fast.leap()) * (0.45 - Trig.cos(fromMidStance)));
    }

    /** Returns how far the spine is arched, in radians. It is most so as the hind feet come down. */
    double arch() {
        return blend(slow.flex(), brisk.flex(), fast.flex()) * Trig.cos(Trig.TAU * (clock.phase() + 0.06));
    }

    private double blend(double atWalk, double atTrot, double atGallop) {
        return Numbers.mix(Numbers.mix(atWalk, atTrot, trot), atGallop, gallop);
    }
}
