package dev.bestiary.motion;

/** The ground that a walker's feet land on. It is asked a few times for each foot in each frame, so keep it cheap. */
@FunctionalInterface
public interface Ground {
    /** Returns the y of the ground at an x of the plane that the creature moves in, or NaN if there is none there. */
    double height(double x);
}
