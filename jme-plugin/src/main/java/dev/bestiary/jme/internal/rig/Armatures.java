package dev.bestiary.jme.internal.rig;

import com.jme3.anim.Armature;
import com.jme3.anim.Joint;
import com.jme3.math.Transform;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;

/** Turns rigs into armatures, and poses into joint transforms. Joints keep their names and their numbers. */
public final class Armatures {
    private Armatures() {}

    public static Armature of(Rig rig) {
        Pose rest = new Pose(rig);
        Joint[] joints = new Joint[rig.size()];
        for (int i = 0; i < joints.length; i++) {
            Rig.Joint joint = rig.joint(i);
            joints[i] = new Joint(joint.name());
            read(rest, i, joints[i].getLocalTransform());
            if (joint.parent() >= 0) {
                joints[joint.parent()].addChild(joints[i]);
            }
        }
        Armature armature = new Armature(joints);
        armature.saveBindPose();
        armature.saveInitialPose(); // A j3o file stores this one; without it, loaded joints collapse to the origin.
        return armature;
    }

    /** Moves every joint to its place in a pose, or refuses the pose of another rig. */
    public static void apply(Pose pose, Armature armature) {
        Rig rig = pose.rig();
        if (rig.size() != armature.getJointCount()) {
            throw new IllegalArgumentException("the pose is of another rig: it has " + rig.size()
                    + " joints, and the creature has " + armature.getJointCount());
        }
        for (int i = 0; i < rig.size(); i++) {
            if (!rig.joint(i).name().equals(armature.getJoint(i).getName())) {
                throw new IllegalArgumentException("the pose is of another rig: it has \""
                        + rig.joint(i).name() + "\" where the creature has \""
                        + armature.getJoint(i).getName() + "\"");
            }
        }
        for (int i = 0; i < rig.size(); i++) {
            read(pose, i, armature.getJoint(i).getLocalTransform());
        }
    }

    /** Overwrites {@code local} with a posed joint's transform in its parent's frame, and returns it. */
    static Transform read(Pose pose, int joint, Transform local) {
        Vec2 offset = pose.rig().joint(joint).offset();
        return read(pose, joint, offset.x(), offset.y(), local);
    }

    /** The same, for a caller that keeps the joint's rest offset at hand. */
    public static Transform read(Pose pose, int joint, double offsetX, double offsetY, Transform local) {
        local.setTranslation((float) (offsetX + pose.shiftX(joint)), (float) (offsetY + pose.shiftY(joint)), 0);
        Turns.aboutZ(pose.angle(joint), local.getRotation());
        local.setScale((float) pose.scaleX(joint), (float) pose.scaleY(joint), 1);
        return local;
    }
}
