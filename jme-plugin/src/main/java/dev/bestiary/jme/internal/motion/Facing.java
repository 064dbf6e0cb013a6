package dev.bestiary.jme.internal.motion;

import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import dev.bestiary.jme.internal.rig.Turns;
import org.jspecify.annotations.Nullable;

/**
 * Mirrors and turns a creature's geometry inside its node, so that the node stays the game's.
 *
 * <p>The mirror is a half turn about Y with Z scaled by -1. That is the same matrix as X scaled by -1, but jME combines
 * scales and rotations apart, and only this form still holds for a child that is turned about Z.
 */
final class Facing {
    /** In the middle of a turn the creature is this narrow at least, so that its transform has an inverse. */
    private static final float NARROWEST = 0.02f;

    private Facing() {}

    /**
     * @param mirror the scale along X, from -1 to 1
     * @param radians the turn about Z, after the mirror
     * @param outer a further turn after both, or null. It is overwritten
     */
    static void set(Geometry geometry, double mirror, double radians, @Nullable Quaternion outer) {
        float width = Math.max(NARROWEST, (float) Math.abs(mirror));
        float depth = mirror < 0 ? -1 : 1;
        Vector3f scale = geometry.getLocalScale();
        Quaternion rotation = geometry.getLocalRotation();
        float z = rotation.getZ();
        float w = rotation.getW();
        Turns.aboutZ(radians, rotation);
        if (mirror < 0) {
            rotation.set(-rotation.getZ(), rotation.getW(), 0, 0);
        }
        if (outer != null) {
            rotation.set(outer.multLocal(rotation));
        }
        if (outer != null || scale.x != width || scale.z != depth || rotation.getZ() != z || rotation.getW() != w) {
            geometry.setLocalScale(width, 1, depth);
        }
    }
}
