package dev.bestiary.app.studio.mode;

import dev.bestiary.action.Action;
import dev.bestiary.action.Medium;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.app.studio.ui.Widgets.State;
import dev.bestiary.jme.MotionControl;
import java.util.Optional;

/**
 * How the button of an action reads in any mode. Its name stays the same while its text changes.
 *
 * @param ends whether a click ends the action, which is playing and would last
 */
public record ActionButton(String name, String text, String tip, State state, boolean ends) {
    /** Returns the button of an action that is not playing. */
    public static ActionButton of(Action action) {
        return new ActionButton(label(action), label(action), meaning(action), State.PLAIN, false);
    }

    /** Returns the button as it is for a creature in live motion. */
    public static ActionButton of(Action action, MotionControl motion) {
        if (motion.action().equals(Optional.of(action))) {
            return lasts(action) && (action != Action.FALL || motion.medium() != Medium.AIR)
                    ? ending(action)
                    : of(action).lit();
        }
        return motion.isFlying() && motion.action().filter(ActionButton::leaves).isEmpty()
                ? inFlight(action)
                : of(action);
    }

    /** Returns the button as it is for a flyer on the wing. */
    public static ActionButton inFlight(Action action) {
        return leaves(action) ? of(action).off("It is flying. Land first") : of(action);
    }

    /** Returns the button of an action that is playing, and lasts until it is ended. */
    public static ActionButton ending(Action action) {
        String text = action == Action.EAT || action == Action.FALL ? "Stop" : "Get up";
        return new ActionButton(label(action), text, "Ends this action", State.LIT, true);
    }

    /** Tells whether an action goes on until it is ended. */
    public static boolean lasts(Action action) {
        return action == Action.DIE || action.loops();
    }

    public ActionButton lit() {
        return new ActionButton(name, text, tip, State.LIT, ends);
    }

    public ActionButton off(String reason) {
        return new ActionButton(name, text, reason, State.OFF, false);
    }

    private static boolean leaves(Action action) {
        return action == Action.JUMP || action == Action.TAKEOFF;
    }

    private static String label(Action action) {
        return action == Action.TAKEOFF ? "Take off" : Text.label(action.name());
    }

    private static String meaning(Action action) {
        return switch (action) {
            case ATTACK -> "Bites, butts, stings or claws";
            case HIT -> "Flinches from a blow";
            case DIE -> "Falls down, and stays there";
            case SLEEP -> "Goes to sleep";
            case EAT -> "Feeds";
            case JUMP -> "Crouches and springs";
            case LAND -> "Comes down, and takes the shock";
            case FALL -> "Holds itself as in a fall";
            case SIT -> "Sits down";
            case TAKEOFF -> "Springs from the ground into flight";
        };
    }
}
