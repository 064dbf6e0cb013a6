package dev.bestiary.jme.internal.motion;

import com.jme3.anim.Armature;
import com.jme3.math.Transform;
import dev.bestiary.jme.internal.rig.Armatures;
import dev.bestiary.jme.internal.rig.Playback;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import org.jspecify.annotations.Nullable;

/** Copies a live pose to an armature on every frame, after a fade from whatever pose the armature had. */
final class PoseWriter {
    private final Transform[] locals;
    /** Each joint's rest offset, x and then y. */
    private final double[] offsets;

    private Transform @Nullable [] fadingFrom;
    private double faded;

    PoseWriter(Rig rig, Armature armature) {
        locals = new Transform[rig.size()];
        offsets = new double[2 * rig.size()];
        for (int joint = 0; joint < locals.length; joint++) {
            locals[joint] = armature.getJoint(joint).getLocalTransform();
            offsets[2 * joint] = rig.joint(joint).offset().x();
            offsets[2 * joint + 1] = rig.joint(joint).offset().y();
        }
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
            Armatures.read(pose, joint, offsets[2 * joint], offsets[2 * joint + 1], locals[joint]);
        }
        if (fadingFrom != null) {
            faded += seconds / Playback.FADE_SECONDS;
            if (faded >= 1) {
                fadingFrom = null;
            } else {
                double eased = faded * faded * (3 - 2 * faded); // Smoothstep.
                blend(fadingFrom, (float) (1 - eased));
            }
        }
    }

    /** Draws what was last written lower by a distance. */
    void lower(float distance) {
        locals[0].getTranslation().y -= distance;
    }

    private void blend(Transform[] others, float share) {
        for (int joint = 0; joint < locals.length; joint++) {
            locals[joint].interpolateTransforms(locals[joint], others[joint], share);
        }
    }
}
