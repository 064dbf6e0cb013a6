package dev.bestiary.jme.internal.motion;

import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import dev.bestiary.jme.internal.ground.Plane;
import org.jspecify.annotations.Nullable;

/** Measures how far the thing that a creature stands on has moved since the last frame. */
final class PlatformMotion {
    /** The error of a float that has been through a few transforms, as a share of its size. */
    private static final float ROUNDING = 2e-6f;

    private @Nullable Spatial platform;
    // The creature's place in the platform's space, and in the stage's.
    private final Vector3f onPlatform = new Vector3f();
    private final Vector3f onStage = new Vector3f();

    /** Notes what the creature stands on at the end of a frame, or null for nothing. */
    void board(@Nullable Spatial underfoot, Plane plane) {
        platform = underfoot;
        if (underfoot != null) {
            plane.toWorld(plane.x(), plane.y(), onStage);
            plane.toLocal(underfoot, onStage, onPlatform);
            plane.pointToStage(underfoot.localToWorld(onPlatform, onStage));
        }
    }

    /** Returns the step that the platform has made on the stage, at the creature's place. */
    Vector3f step(Plane plane, Vector3f store) {
        if (platform == null) {
            return store.zero();
        }
        float far = platform.localToWorld(onPlatform, store).length() + onStage.length();
        plane.pointToStage(store).subtractLocal(onStage);
        // This also drops a step that is not a number.
        return store.length() > ROUNDING * far ? store : store.zero();
    }
}
