package dev.bestiary.jme.internal.ground;

import com.jme3.scene.Spatial;
import dev.bestiary.motion.Ground;
import org.jspecify.annotations.Nullable;

/** A game's ground, seen in a creature's {@link Plane}. */
public interface PlaneGround extends Ground {
    /** Allows for whatever has moved since the last frame, for a creature that is standing on it or not. */
    void startFrame(boolean standing);

    /** Returns the spatial that the creature stands on, if that is known. */
    default @Nullable Spatial underfoot() {
        return null;
    }
}
