package dev.bestiary.internal.motion.body;

import dev.bestiary.internal.motion.kinematics.Trig;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;

/** The slow clock of a creature at ease. In each round it breathes once, glances somewhere and blinks. */
public final class IdleClock {
    /** The length of a round, in seconds. */
    public static final double ROUND = 3.2;

    private static final double BLINK_SECONDS = 0.11;
    /** When it glances, and the earliest and latest that it blinks, as shares of the round. */
    private static final Envelope GLANCE = new Envelope(0.12, 0.2, 0.5, 0.62);

    private static final double FIRST_BLINK = 0.55;
    private static final double LAST_BLINK = 0.92;

    private final long seed;
    private double seconds = ROUND;
    private boolean repeats;
    private boolean lively = true;
    private long round;
    private double phase;

    IdleClock(long seed) {
        this.seed = Dice.scramble(seed);
        phase = seed == 0 ? 0 : chance(0);
    }

    /** Makes every round the same, and as long as a clip. One that is not lively has no blink and no glance. */
    public void loop(double length, boolean isLively) {
        seconds = length;
        repeats = true;
        lively = isLively;
    }

    public void advance(double step) {
        phase += step / seconds;
        if (phase >= 1) {
            phase -= 1;
            round += repeats ? 0 : 1;
        }
    }

    /** Returns how far through the round it is, from 0 to 1. */
    public double phase() {
        return phase;
    }

    /** Returns -1 with empty lungs and 1 with full. */
    public double breath() {
        return Trig.wave(phase);
    }

    /** Returns where it glances, from -1 (down or right) to 1 (up or left), and 0 between glances. */
    public double glance() {
        return lively ? GLANCE.at(phase) * (1 - 2 * chance(1)) : 0;
    }

    /** Returns 1 with open eyes and 0 in the middle of a blink. */
    public double openness() {
        double at = Numbers.mix(FIRST_BLINK, LAST_BLINK, chance(2));
        return lively ? Numbers.smoothstep(0.15 * BLINK_SECONDS, BLINK_SECONDS, Math.abs(phase - at) * seconds) : 1;
    }

    private double chance(int purpose) {
        return (Dice.scramble(seed + 3 * round + purpose + 1) >>> 11) * 0x1.0p-53;
    }
}
