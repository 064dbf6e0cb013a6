package dev.bestiary.internal.motion.kinematics;

/**
 * A value that a damped spring pulls toward a target. The trapezoid rule integrates it, which is stable for any step
 * and changes little with the frame rate.
 */
public final class Spring {
    private final double frequency;
    private final double damping;
    private double value;
    private double rate;
    private double target;

    /** Makes a spring that settles as fast as it can without overshooting. */
    public Spring(double frequency) {
        this(frequency, 1);
    }

    /**
     * Makes a spring at rest at 0.
     *
     * @param frequency its natural frequency, in radians a second
     * @param damping 1 for no overshoot, and less to swing
     */
    public Spring(double frequency, double damping) {
        this.frequency = frequency;
        this.damping = damping;
    }

    public double value() {
        return value;
    }

    /** Returns by how many seconds it trails a target that moves steadily. */
    public double lag() {
        return 2 * damping / frequency;
    }

    /** Returns the sum over time of all values still to come, if the target were 0 from now on. */
    public double coast() {
        return value * lag() + rate / (frequency * frequency);
    }

    /** Puts it at rest at a value. */
    public void snap(double to) {
        value = to;
        target = to;
        rate = 0;
    }

    /** Moves it and its target together, so that it feels nothing. */
    public void shift(double by) {
        value += by;
        target += by;
    }

    /** Steps toward a target that held still during the step, and returns the new value. */
    public double chase(double held, double seconds) {
        target = held;
        return follow(held, seconds);
    }

    /** Steps toward a target that moved evenly from the last one during the step, and returns the new value. */
    public double follow(double next, double seconds) {
        double half = seconds / 2;
        double pull = half * frequency * frequency;
        double loss = seconds * damping * frequency + half * pull;
        double nextRate = (rate * (1 - loss) + pull * (target + next - 2 * value)) / (1 + loss);
        value += half * (rate + nextRate);
        rate = nextRate;
        target = next;
        if (Math.abs(rate) + Math.abs(value - next) < 1e-12) {
            snap(next); // Or it would creep on into the denormal numbers, which are slow.
        }
        return value;
    }
}
