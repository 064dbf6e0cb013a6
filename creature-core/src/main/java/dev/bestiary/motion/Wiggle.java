package dev.bestiary.motion;

import dev.bestiary.internal.motion.kinematics.Trig;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;

/** A wave that travels from the root to every tip. It suits any rig, and shows off the skinning. */
final class Wiggle extends RigClip {
    private static final double SECONDS = 1.6;
    private static final double SWING = 0.42;
    private static final double TRUNK_SHARE = 0.4;
    /** How far, in cycles, each joint trails its parent. */
    private static final double LAG = 0.14;

    private final double[] swing;
    private final double[] lag;

    Wiggle(Rig rig) {
        super("wiggle", rig);
        swing = new double[rig.size()];
        lag = new double[rig.size()];
        for (int i = 1; i < rig.size(); i++) {
            Rig.Joint joint = rig.joint(i);
            lag[i] = lag[joint.parent()] + LAG;
            swing[i] = SWING
                    * switch (joint.role()) {
                        case EYE, PUPIL, JAW -> 0;
                        case SPINE, NECK, HEAD -> TRUNK_SHARE;
                        default ->
                            joint.position().x() < rig.joint(0).position().x() ? -1 : 1;
                    };
        }
    }

    @Override
    public double duration() {
        return SECONDS;
    }

    @Override
    void write(double time, Pose pose) {
        pose.reset();
        for (int i = 1; i < swing.length; i++) {
            pose.setAngle(i, swing[i] * Trig.wave(time / SECONDS - lag[i]));
        }
    }
}
