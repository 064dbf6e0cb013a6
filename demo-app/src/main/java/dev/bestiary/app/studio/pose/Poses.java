package dev.bestiary.app.studio.pose;

import dev.bestiary.blueprint.KeyedClip.KeyPose;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.util.HashMap;
import java.util.Map;

/** Converts between a rig's pose, which goes by number, and a key, which goes by name and so outlasts the rig. */
final class Poses {
    static final KeyPose REST = KeyPose.of(0, Map.of());

    /** Four decimal places: finer than the eye sees, and short in a file. */
    private static final double PLACES = 1e4;

    private Poses() {}

    /** Returns the turns and the root's shift, at time 0. */
    static KeyPose key(Pose pose) {
        Map<String, Double> angles = new HashMap<>();
        for (int joint = 0; joint < pose.rig().size(); joint++) {
            double angle = rounded(pose.angle(joint));
            if (angle != 0) {
                angles.put(pose.rig().joint(joint).name(), angle);
            }
        }
        return new KeyPose(0, angles, new Vec2(rounded(pose.shiftX(0)), rounded(pose.shiftY(0))));
    }

    /** Passes over joints that the rig lacks. */
    static Pose pose(KeyPose key, Rig rig) {
        Pose pose = new Pose(rig);
        for (int joint = 0; joint < rig.size(); joint++) {
            pose.setAngle(joint, key.angles().getOrDefault(rig.joint(joint).name(), 0.0));
        }
        pose.setShift(0, key.shift().x(), key.shift().y());
        return pose;
    }

    /** Returns a copy with only what a key can hold. */
    static Pose copy(Pose pose) {
        return pose(key(pose), pose.rig());
    }

    static double rounded(double value) {
        return Math.round(value * PLACES) / PLACES;
    }
}
