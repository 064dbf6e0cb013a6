package dev.bestiary.action;

import java.util.Locale;

/** Something that a creature does besides getting about. Each is fitted to the body, and is also a clip. */
public enum Action {
    /** Bites, butts, stings or claws, as its body suggests, with an {@link Event#STRIKE} on the way. */
    ATTACK(false),
    /** Flinches from a blow. Meanwhile it does not turn to face the way that it is thrown. */
    HIT(false),
    /** Falls down, and stays as it lies. */
    DIE(false),
    SLEEP(true),
    EAT(true),
    /** Crouches and springs, with an {@link Event#TAKEOFF} as its feet leave the ground. */
    JUMP(false),
    /** Takes the shock of a landing. It starts by itself. A flyer that is told to land comes down first. */
    LAND(false),
    /** Its pose in the air, when it is not flying. It starts by itself. */
    FALL(true),
    SIT(true),
    /** Springs from the ground into flight. */
    TAKEOFF(false);

    private final boolean loops;

    Action(boolean loops) {
        this.loops = loops;
    }

    /** Returns the name of its clip, such as {@code attack}. */
    public String clipName() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Tells whether it goes on until something ends it. Otherwise it plays once. */
    public boolean loops() {
        return loops;
    }
}
