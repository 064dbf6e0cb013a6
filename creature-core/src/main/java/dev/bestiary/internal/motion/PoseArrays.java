package dev.bestiary.internal.motion;

import dev.bestiary.internal.motion.kinematics.Trig;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.rig.Pose;

/** Poses as flat arrays: for each joint an angle, two shifts and two scales. */
final class PoseArrays {
    private static final int NUMBERS = 5;

    private PoseArrays() {}

    static int length(Pose pose) {
        return NUMBERS * pose.rig().size();
    }

    /** Copies a pose into an array, and returns that. */
    static float[] read(Pose pose, float[] into) {
        for (int joint = 0, i = 0; i < into.length; joint++, i += NUMBERS) {
            into[i] = (float) pose.angle(joint);
            into[i + 1] = (float) pose.shiftX(joint);
            into[i + 2] = (float) pose.shiftY(joint);
            into[i + 3] = (float) pose.scaleX(joint);
            into[i + 4] = (float) pose.scaleY(joint);
        }
        return into;
    }

    /** Overwrites a pose with one that is a share of the way between two. */
    static void mix(float[] from, float[] to, float share, Pose pose) {
        for (int joint = 0, i = 0; i < from.length; joint++, i += NUMBERS) {
            pose.setAngle(joint, Numbers.mix(from[i], to[i], share));
            pose.setShift(
                    joint, Numbers.mix(from[i + 1], to[i + 1], share), Numbers.mix(from[i + 2], to[i + 2], share));
            pose.setScale(
                    joint, Numbers.mix(from[i + 3], to[i + 3], share), Numbers.mix(from[i + 4], to[i + 4], share));
        }
    }

    /** Takes a pose away from an array. Angles go the short way round. */
    static void subtract(float[] from, Pose pose) {
        for (int joint = 0, i = 0; i < from.length; joint++, i += NUMBERS) {
            from[i] = (float) Trig.wrap(from[i] - pose.angle(joint));
            from[i + 1] -= (float) pose.shiftX(joint);
            from[i + 2] -= (float) pose.shiftY(joint);
            from[i + 3] -= (float) pose.scaleX(joint);
            from[i + 4] -= (float) pose.scaleY(joint);
        }
    }

    /** Adds a share of an array to a pose. */
    static void add(float[] offsets, double share, Pose pose) {
        for (int joint = 0, i = 0; i < offsets.length; joint++, i += NUMBERS) {
            pose.setAngle(joint, pose.angle(joint) + share * offsets[i]);
            pose.setShift(
                    joint, pose.shiftX(joint) + share * offsets[i + 1], pose.shiftY(joint) + share * offsets[i + 2]);
            pose.setScale(
                    joint, pose.scaleX(joint) + share * offsets[i + 3], pose.scaleY(joint) + share * offsets[i + 4]);
        }
    }
}
