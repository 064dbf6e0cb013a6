package dev.bestiary.jme.internal.ground;

import dev.bestiary.motion.Ground;

/** A game's ground, seen in a creature's {@link Plane}. */
public interface PlaneGround extends Ground {
    /** Allows for whatever has moved since the last frame. */
    void startFrame();
}
