package dev.bestiary.internal.motion.gait;

import dev.bestiary.internal.util.Numbers;

/**
 * One foot's place in the world, and its round of stance and swing. The gait's clock says when it is due to step, but
 * it may be made to step early, and it falls back in time by itself. Times are in cycles of the gait.
 */
public final class Foot {
    /** The place where it will land is fixed from this far through the swing. */
    private static final double COMMITTED = 0.85;
    /** A foot that has missed its cue by this share of a swing waits for the next. */
    private static final double TOO_LATE = 0.5;
    /** It stays down for at least this share of a stance. */
    private static final double LEAST_STANCE = 0.3;
    /** A step out of turn takes between these shares of a swing, and within them lands on time. */
    private static final double QUICKEST = 0.6;

    private static final double SLOWEST = 2;

    private final int joint;
    double x;
    double y;
    double fromX;
    double fromY;
    double toX;
    double toY;

    /** False while the ground that it should stand on is too far below. It waits there for its next step. */
    boolean touches = true;

    private boolean planted = true;
    private boolean landed;
    private double progress = 1;
    private double swing = 1;
    private double stood = 1;

    Foot(int joint) {
        this.joint = joint;
    }

    public int joint() {
        return joint;
    }

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    /** Tells whether it is on the ground. */
    public boolean isDown() {
        return planted && touches;
    }

    /** Tells whether it is in the stance part of its round. */
    boolean isPlanted() {
        return planted;
    }

    /** Tells, once, that it has just come down. */
    public boolean takeLanding() {
        boolean answer = landed && touches;
        landed = false;
        return answer;
    }

    /** Returns how far through its swing it is, from 0 to 1. */
    double progress() {
        return Math.min(1, progress);
    }

    /** Returns how far along its way it is. It leaves and meets the ground at rest. */
    double eased() {
        return Numbers.smoothstep(0, 1, progress);
    }

    /** Returns the cycles until it lands. */
    double remaining() {
        return (1 - progress) * swing;
    }

    /** Returns the cycles since it lifted. */
    double elapsed() {
        return progress * swing;
    }

    /** Tells whether the place where it will land may still change. */
    boolean isAiming() {
        return progress < COMMITTED;
    }

    /** Puts it down at once, without a footfall. */
    void put(double atX, double atY) {
        x = atX;
        y = atY;
        planted = true;
        progress = 1;
        stood = 1;
    }

    void carry(double dx, double dy) {
        x += dx;
        fromX += dx;
        toX += dx;
        y += dy;
        fromY += dy;
        toY += dy;
    }

    /**
     * Moves time on, and lifts the foot if it is due and has a reason to step.
     *
     * @param phase where the gait wants it now: it lands at 0, and lifts at {@code duty}
     */
    void advance(double cycles, double phase, double duty, boolean restless) {
        if (!planted) {
            progress += cycles / swing;
            return;
        }
        stood += cycles;
        double late = phase - duty;
        if (restless && late >= 0 && late < TOO_LATE * (1 - duty) && stood > LEAST_STANCE * duty) {
            // It was due between two frames, and starts as far on as it would be by now.
            double head = Math.min(late, cycles);
            lift(1 - phase + head);
            progress = head / swing;
        }
    }

    /** Steps out of turn, because the leg cannot hold it. */
    void stumble(double phase, double duty) {
        lift(Numbers.clamp(1 - phase, QUICKEST * (1 - duty), SLOWEST * (1 - duty)));
    }

    /** Starts a swing from where it is. */
    void lift(double cycles) {
        planted = false;
        progress = 0;
        swing = cycles;
        fromX = x;
        fromY = y;
        toX = x;
        toY = y;
    }

    /** Ends the swing if its time is up. */
    void landIfDue() {
        if (!planted && progress >= 1) {
            put(toX, toY);
            stood = 0;
            landed = true;
        }
    }
}
