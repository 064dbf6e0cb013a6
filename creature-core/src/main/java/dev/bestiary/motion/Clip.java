package dev.bestiary.motion;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.rig.Pose;
import java.util.List;
import java.util.Objects;

/**
 * An animation of one rig, in place, which loops or plays once. Many creatures and threads may share it, so a game's
 * own must be immutable too.
 */
public interface Clip {
    /**
     * A moment of a clip at which a game may want to act.
     *
     * @param name not blank. The stock clips have {@code strike}, {@code takeoff} and {@code land}
     * @param time in seconds from the clip's start, 0 or more
     */
    record Event(String name, double time) {
        public Event {
            if (Objects.requireNonNull(name, "name").isBlank()) {
                throw new IllegalArgumentException("an event needs a name");
            }
            if (!(time >= 0 && Double.isFinite(time))) {
                throw new IllegalArgumentException(
                        "the event \"" + name + "\" needs a finite time of 0 or more, but has " + time);
            }
        }
    }

    /**
     * Returns the stock clips that fit a body, with {@code idle} first, then its own, and then the stock actions that none of its own has the name of. Each is worked out when it is
     * first sampled.
     */
    static List<Clip> of(Blueprint blueprint) {
        return StockClips.of(blueprint);
    }

    /** Returns the name under which it is played and exported. */
    String name();

    /** Returns the length of one pass, in seconds, above 0. */
    double duration();

    /** Returns the speed, in units a second, at which to move the creature forward while this plays. */
    default double speed() {
        return 0;
    }

    /** Returns whether it starts again at its end. If not, it plays once and holds its last pose. */
    default boolean loops() {
        return true;
    }

    /** Returns its events in order of time, with none after its duration. */
    default List<Event> events() {
        return List.of();
    }

    /**
     * Overwrites the whole pose with the one at a time in seconds. In a loop, times outside it wrap round. A clip that
     * plays once gives its first pose before 0, and its last from its duration on.
     *
     * @param pose of the rig that the clip was made for, or of one with the same joints
     */
    void sample(double time, Pose pose);
}
