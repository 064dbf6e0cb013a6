package dev.bestiary.motion;

/** Hears feet come down, for sound and dust. */
@FunctionalInterface
public interface FootfallListener {
    /** Is told the name of the foot's joint, and where it landed in the plane that the creature moves in. */
    void footfall(String foot, double x, double y);
}
