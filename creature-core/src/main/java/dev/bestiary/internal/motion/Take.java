package dev.bestiary.internal.motion;

import dev.bestiary.action.Action;
import dev.bestiary.action.Event;
import dev.bestiary.action.Medium;
import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.body.IdleClock;
import dev.bestiary.internal.motion.body.MediumState;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.util.Numbers;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a clip is staged: a gait at one steady speed, or an action from rest, on level ground. Before a loop is recorded
 * the creature runs for a while, so that every spring has settled into the cycle and the loop closes by itself.
 * Immutable.
 */
public final class Take {
    private static final double SETTLING_SECONDS = 2.5;
    /** Feet that start side by side take this long to fall in step. */
    private static final int SETTLING_CYCLES = 5;

    private static final int MOST_CYCLES = 24;
    /** A creature is got ready for an action in this many steps of this many seconds. */
    private static final int READYING_STEPS = 50;

    private static final double STEP = 0.02;
    /** A clip that plays once goes on for this many seconds after its action, while the body settles. */
    private static final double AFTERMATH = 0.12;
    /** A walker is put this many times its size above the ground to fly. */
    private static final double ALOFT = 4;

    /** A loop that is at least this many seconds long has room for a blink and a glance. */
    private static final double LIVELY = 2;

    private final Physique physique;
    private final @Nullable Action action;
    private final Medium medium;
    private final double speed;
    private final double duration;
    private final double cue;

    private Take(Physique physique, @Nullable Action action, Medium medium, double speed) {
        this.medium = medium;
        this.physique = physique;
        this.action = action;
        this.speed = speed;
        Mover mover = start();
        double cadence = mover.locomotion().cadence();
        if (action != null) {
            mover.director().play(action);
        }
        double length = action == null ? IdleClock.ROUND : mover.director().length();
        cue = action == Action.LAND ? 0 : mover.director().cue();
        if (!loops()) {
            duration = length + AFTERMATH;
        } else if (cadence == 0 || (action != null && mover.body().build().walks())) {
            duration = length;
        } else {
            // A moving loop is one cycle. Any other is as many whole cycles as come nearest to its own length.
            duration = (speed == 0 ? Math.max(1, Math.rint(length * cadence)) : 1) / cadence;
        }
    }

    /** Stages its gait in a medium. At a speed of 0 the creature idles. */
    public static Take of(Physique physique, Medium medium, double speed) {
        return new Take(physique, null, medium, speed);
    }

    /** Stages an action. A flyer is put on the ground for all but what it can do on the wing. */
    public static Take of(Physique physique, Action action) {
        boolean anywhere = action == Action.ATTACK || action == Action.HIT || action == Action.DIE;
        return new Take(physique, action, anywhere ? physique.home() : Medium.GROUND, 0);
    }

    public double duration() {
        return duration;
    }

    public double speed() {
        return speed;
    }

    public boolean loops() {
        return action == null || action.loops();
    }

    /** Returns what happens at its {@link #cue}. */
    public Event event() {
        return action == Action.ATTACK ? Event.STRIKE : action == Action.LAND ? Event.LAND : Event.TAKEOFF;
    }

    /** Returns the time of its strike, take-off or landing, or NaN. */
    public double cue() {
        return cue;
    }

    /** Returns a creature at the first moment of the clip, which is to be recorded in a number of steps. */
    Mover settled(int steps) {
        Mover mover = start();
        IdleClock idle = mover.body().idle();
        if (action != null && !loops()) {
            idle.loop(READYING_STEPS * STEP, false);
            if (action == Action.LAND) {
                mover.director().play(Action.FALL);
            }
            for (int i = 0; i < READYING_STEPS; i++) {
                mover.update(STEP);
            }
            idle.loop(IdleClock.ROUND, false);
            mover.director().play(action);
            return mover;
        }
        idle.loop(duration, speed == 0 && duration >= LIVELY);
        if (action != null) {
            mover.director().play(action);
            mover.director().stretchLoop(duration);
        }
        int cycles = Numbers.clamp(
                (int) Math.ceil(SETTLING_SECONDS / duration), speed == 0 ? 1 : SETTLING_CYCLES, MOST_CYCLES);
        for (int i = 0; i < cycles * steps; i++) {
            mover.update(duration / steps);
        }
        return mover;
    }

    /** Runs a step of the clip. A jump ends in the pose of a fall, however high a game makes it. */
    void step(Mover mover, double seconds) {
        if (action == Action.JUMP && mover.director().action() == null) {
            mover.director().play(Action.FALL);
        }
        mover.update(seconds);
    }

    private Mover start() {
        Mover mover = new Mover(physique, 0, Map.of());
        BodyState body = mover.body();
        body.steering().launch(speed);
        if (medium == Medium.GROUND && body.build().walks()) {
            body.whereabouts().alight();
        } else if (medium == Medium.AIR && physique.stands()) {
            body.whereabouts().flyAt(ALOFT * physique.size());
        }
        mover.director().acceptMedium();
        body.whereabouts().setGravity(action == Action.JUMP ? 0 : MediumState.GRAVITY);
        mover.restart();
        return mover;
    }
}
