package dev.bestiary.internal.motion;

import dev.bestiary.blueprint.Role;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.motion.Clip;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;

/** A wave that travels from the root to every tip, with a blink and a glance. It suits any rig, with roles or not. */
public final class Sway implements Clip {
    /** How far, in radians of phase, each joint trails its parent. */
    private static final double LAG = 0.9;

    private static final double TRUNK_SHARE = 0.4;
    private static final double BLINK_AT = 0.7;
    private static final double BLINK_SECONDS = 0.12;
    private static final double SHUT = 0.02;

    private final String name;
    private final double duration;
    private final Rig rig;
    private final double[] swing;
    private final double[] lag;

    private Sway(String name, double duration, double amplitude, Rig rig) {
        this.name = name;
        this.duration = duration;
        this.rig = rig;
        swing = new double[rig.size()];
        lag = new double[rig.size()];
        for (int i = 1; i < rig.size(); i++) {
            Rig.Joint joint = rig.joint(i);
            lag[i] = lag[joint.parent()] + LAG;
            swing[i] = amplitude
                    * switch (joint.role()) {
                        case EYE, PUPIL, JAW -> 0;
                        case SPINE, NECK, HEAD -> TRUNK_SHARE;
                        default ->
                            joint.position().x() < rig.joint(0).position().x() ? -1 : 1;
                    };
        }
    }

    /** Returns a slow, slight sway. */
    public static Clip idle(Rig rig) {
        return new Sway("idle", 3.2, 0.1, rig);
    }

    /** Returns a lively sway that shows off the skinning. */
    public static Clip wiggle(Rig rig) {
        return new Sway("wiggle", 1.6, 0.42, rig);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public double duration() {
        return duration;
    }

    @Override
    public void sample(double time, Pose pose) {
        double phase = time / duration - Math.floor(time / duration);
        double open = Numbers.smoothstep(0, BLINK_SECONDS, Math.abs(phase - BLINK_AT) * duration);
        pose.reset();
        for (int i = 1; i < rig.size(); i++) {
            pose.setAngle(i, swing[i] * StrictMath.sin(2 * Math.PI * phase - lag[i]));
            if (rig.joint(i).role() == Role.EYE) {
                pose.setScale(i, 1, Math.max(SHUT, open));
            }
        }
    }
}
