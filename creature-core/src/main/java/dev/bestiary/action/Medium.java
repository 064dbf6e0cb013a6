package dev.bestiary.action;

/** What holds a creature up. It changes by itself, whoever moves the creature. */
public enum Medium {
    /** It stands, walks or lies on the ground. A creature that is seen from above always does. */
    GROUND,
    /** It flies, jumps or falls. */
    AIR,
    /** It swims, paddles or floats. */
    WATER
}
