package dev.bestiary.internal.motion.act;

import dev.bestiary.internal.motion.body.Channel;
import dev.bestiary.internal.motion.kinematics.KeyCurve;
import java.util.List;

/**
 * One way of playing an action: a curve in time for each channel that it uses. Times are in seconds, for a body of the
 * usual size. Immutable.
 *
 * @param duration of all its keys
 * @param loopStart where a loop goes back to, or NaN if it plays once
 * @param cue the time of its strike or its take-off, or NaN
 * @param release how long the body takes to get out of it, if it is cut short
 * @param weapon what it strikes with
 */
record Script(double duration, double loopStart, double cue, double release, Weapon weapon, List<Curve> curves) {
    static final double USUAL_RELEASE = 0.12;

    /** A script that asks for nothing. */
    static final Script REST = new Script(1, 0, Double.NaN, USUAL_RELEASE, Weapon.HEAD, List.of());

    record Curve(Channel channel, KeyCurve value) {}

    enum Weapon {
        HEAD,
        HORN,
        TAIL,
        ARM,
        HAND,
        FOOT,
        TENTACLE
    }

    boolean loops() {
        return !Double.isNaN(loopStart);
    }

    /** Adds a share of each of its values at a time to an array of all channels. */
    void add(double time, double share, double[] channels) {
        for (int i = 0; i < curves.size(); i++) {
            Curve curve = curves.get(i);
            channels[curve.channel.index()] += share * curve.value.at(time);
        }
    }
}
