package dev.bestiary.jme.internal.motion;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;

/**
 * The play between a moving platform and a node that physics carries on it. Physics runs in whole ticks and a frame
 * or two behind, so the node trails the platform and catches up in jerks. A move that is small enough to be only that is taken
 * up here, and is not the creature's own. Vectors are on the stage.
 */
final class PlatformDeadZone {
    /** A tick of physics is taken to last no longer than this. */
    private static final double LONGEST_TICK = 0.05;
    /** The play is this many times the way that the platform goes in a tick and two frames. */
    private static final double MARGIN = 1.25;
    /** How fast the play closes, each second: on the ground, and off it. */
    private static final double CLOSING = 0.5;

    private static final double CLOSING_ALOFT = 15;
    /** Physics has finished a landing or a stop after this many seconds. */
    private static final double SETTLING = 0.15;

    private static final float NEGLIGIBLE = 1e-5f;

    private final Vector3f play = new Vector3f();
    private final Vector3f taken = new Vector3f();
    private double standingFor;
    private double sinceWalk;

    /** Returns how far the node is above where it would be if it had kept up with a lift. */
    float height() {
        return taken.y;
    }

    /**
     * Takes the play out of a step.
     *
     * @param step how far the node has moved over the platform, which is changed
     * @param ground the platform's velocity
     * @param tick how many seconds seem to pass between two moves of the node
     */
    void takeUp(Vector3f step, Vector3f ground, boolean standing, double tick, double seconds) {
        standingFor = standing ? standingFor + seconds : 0;
        float lag = (float) (MARGIN * (Math.min(tick, LONGEST_TICK) + 2 * seconds));
        float left = (float) Math.exp(-seconds * (standing ? CLOSING : CLOSING_ALOFT));
        for (int axis = 0; axis < 3; axis++) {
            boolean level = axis != 1;
            float wanted = level || standingFor > SETTLING ? lag * Math.abs(ground.get(axis)) : 0;
            float most = Math.max(wanted, left * play.get(axis));
            most = most < NEGLIGIBLE ? 0 : most;
            // What was taken up along the platform is never given back, since no place on it is more right than
            // another.
            float sum = step.get(axis) + (level ? FastMath.clamp(taken.get(axis), -most, most) : taken.y);
            play.set(axis, most);
            taken.set(axis, FastMath.clamp(sum, -most, most));
            step.set(axis, sum - taken.get(axis));
        }
        boolean walked = sinceWalk < SETTLING;
        sinceWalk = step.x != 0 || step.z != 0 ? 0 : sinceWalk + seconds;
        if (walked && sinceWalk >= SETTLING) {
            taken.set(0, taken.y, 0); // A walk leaves all the play on one side.
        }
    }

    /** Closes the play at once, and adds the height that it held to a step. */
    void release(Vector3f step) {
        step.y += taken.y;
        taken.zero();
        play.zero();
    }
}
