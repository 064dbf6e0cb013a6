package dev.bestiary.action;

import java.util.Locale;

/** A moment at which a game may want to act. It comes with an {@link Action} and a place. */
public enum Event {
    /** An attack is at full stretch. The place is that of the teeth, horn, sting or claw. */
    STRIKE,
    /** It has left the ground or the water: by a jump, by taking off, or over a ledge. */
    TAKEOFF,
    /** It has come down on the ground. */
    LAND,
    /** It has come down in water. The place is on the surface. */
    SPLASH,
    /** An action has finished, or another has cut it short. Dying ends when the body lies still. */
    END;

    /** Returns its name among a clip's events, such as {@code strike}. */
    public String clipName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
