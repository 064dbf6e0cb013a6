package dev.bestiary.action;

/** Hears what happens to a creature, for damage, sound and dust. */
@FunctionalInterface
public interface MotionListener {
    /**
     * Is told of an event, and may give the creature orders.
     *
     * @param action the one that the event belongs to. Stepping off a ledge and splashing down belong to {@link Action#FALL}
     * @param x with {@code y}, the place in the plane that the creature moves in: its origin, unless the event says otherwise
     */
    void hear(Event event, Action action, double x, double y);
}
