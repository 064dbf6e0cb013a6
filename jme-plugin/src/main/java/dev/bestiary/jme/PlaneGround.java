package dev.bestiary.jme;

import dev.bestiary.motion.Ground;

/** A game's ground, seen in a creature's {@link Plane}. */
interface PlaneGround extends Ground {
    /** Allows for whatever has moved since the last frame. */
    void startFrame();
}
