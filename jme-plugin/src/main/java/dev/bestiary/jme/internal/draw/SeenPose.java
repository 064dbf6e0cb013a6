package dev.bestiary.jme.internal.draw;

import com.jme3.anim.Armature;
import com.jme3.math.Transform;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;

/** Reads an armature back into a pose, turned and mirrored as the screen shows it. */
final class SeenPose {
    private SeenPose() {}

    /** Returns the pose of a creature whose X and Y axes look like these two vectors. A slant between them is lost. */
    static Pose of(Rig rig, Armature armature, Vec2 xAxis, Vec2 yAxis) {
        Pose pose = new Pose(rig);
        for (int joint = 0; joint < rig.size(); joint++) {
            Transform local = armature.getJoint(joint).getLocalTransform();
            Vec2 place = new Vec2(local.getTranslation().x, local.getTranslation().y);
            double angle = 2
                    * Math.atan2(local.getRotation().getZ(), local.getRotation().getW());
            double scaleX = local.getScale().x;
            double scaleY = local.getScale().y;
            if (rig.joint(joint).parent() < 0) {
                Vec2 along = seen(Vec2.polar(scaleX, angle), xAxis, yAxis);
                Vec2 up = seen(Vec2.polar(1, angle).left().times(scaleY), xAxis, yAxis);
                place = seen(place, xAxis, yAxis);
                angle = up.angle() - Math.PI / 2;
                scaleX = along.dot(Vec2.polar(1, angle));
                scaleY = up.length();
            }
            Vec2 shift = place.minus(rig.joint(joint).offset());
            pose.setShift(joint, shift.x(), shift.y());
            pose.setAngle(joint, angle);
            pose.setScale(joint, scaleX, scaleY);
        }
        return pose;
    }

    private static Vec2 seen(Vec2 vector, Vec2 xAxis, Vec2 yAxis) {
        return xAxis.times(vector.x()).plus(yAxis.times(vector.y()));
    }
}
