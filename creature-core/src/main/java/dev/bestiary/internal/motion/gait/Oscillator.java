package dev.bestiary.internal.motion.gait;

/** The phase of a cycle whose rate may change. */
final class Oscillator {
    private double phase;
    private double cadence;

    /** Returns how far through the cycle it is, from 0 to 1. */
    double phase() {
        return phase;
    }

    /** Returns the cycles a second that it last ran at. */
    double cadence() {
        return cadence;
    }

    void set(double newPhase) {
        phase = newPhase;
    }

    /** Runs for a step in which the rate changed evenly to a new one, and returns the cycles that passed. */
    double run(double newCadence, double seconds) {
        double cycles = seconds * (cadence + newCadence) / 2;
        cadence = newCadence;
        phase += cycles;
        phase -= Math.floor(phase);
        return cycles;
    }
}
