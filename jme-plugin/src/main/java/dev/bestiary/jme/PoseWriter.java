package dev.bestiary.jme;

import com.jme3.anim.Armature;
import com.jme3.math.Transform;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import org.jspecify.annotations.Nullable;

/** Copies a live pose to an armature on every frame, after a fade from whatever pose the armature had. */
final class PoseWriter {
    private final Armature armature;
    private final Transform[] locals;
    /** Each joint's rest offset, x and then y. */
    private final float[] offsets;

    private Transform @Nullable [] fadingFrom;
    private double faded;

    PoseWriter(Rig rig, Armature armature) {
        this.armature = armature;
        locals = new Transform[rig.size()];
        offsets = new float[2 * rig.size()];
        for (int joint = 0; joint < locals.length; joint++) {
            locals[joint] = armature.getJoint(joint).getLocalTransform();
            offsets[2 * joint] = (float) rig.joint(joint).offset().x();
            offsets[2 * joint + 1] = (float) rig.joint(joint).offset().y();
        }
    }

    Armature armature() {
        return armature;
    }

    void fadeIn() {
        Transform[] from = new Transform[locals.length];
        for (int joint = 0; joint < locals.length; joint++) {
            from[joint] = locals[joint].clone();
        }
        fadingFrom = from;
        faded = 0;
    }

    void write(Pose pose, double seconds) {
        for (int joint = 0; joint < locals.length; joint++) {
            Transform local = locals[joint];
            local.getTranslation()
                    .set(
                            offsets[2 * joint] + (float) pose.shiftX(joint),
                            offsets[2 * joint + 1] + (float) pose.shiftY(joint),
                            0);
            Turns.aboutZ(pose.angle(joint), local.getRotation());
            local.getScale().set((float) pose.scaleX(joint), (float) pose.scaleY(joint), 1);
        }
        if (fadingFrom != null) {
            faded += seconds / Playback.FADE_SECONDS;
            if (faded >= 1) {
                fadingFrom = null;
            } else {
                blend(fadingFrom, (float) (1 - faded * faded * (3 - 2 * faded)));
            }
        }
    }

    private void blend(Transform[] others, float share) {
        for (int joint = 0; joint < locals.length; joint++) {
            locals[joint].interpolateTransforms(locals[joint], others[joint], share);
        }
    }
}
