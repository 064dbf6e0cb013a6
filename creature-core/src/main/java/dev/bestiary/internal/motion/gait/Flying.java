package dev.bestiary.internal.motion.gait;

import dev.bestiary.blueprint.Role;
import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.body.Channel;
import dev.bestiary.internal.motion.kinematics.Trig;

/** Carries a body on its wings. Each downstroke lifts it, and a body that buzzes hovers on a slow bob of its own. */
final class Flying extends Floating {
    private static final double BOB = 0.045;
    private static final double HOVER_PITCH = 0.16;

    private final SpineChain axis;
    private final Attitude attitude;
    private final WingBeat wings;

    Flying(BodyState body, WingBeat wings) {
        super(body);
        this.wings = wings;
        axis = new SpineChain(body, Role.SPINE);
        attitude = new Attitude(body, 0.7);
        drive(wings.joints());
    }

    @Override
    void poseAfloat(double seconds) {
        double phase = wings.phase();
        double vigor = wings.vigor() * body.posture().life();
        double moving = body.steering().moving();
        double effort = Math.min(SPRINT, body.effort());
        double pitch = attitude.follow(seconds) + HOVER_PITCH * body.idleness() - 0.06 * effort;
        pitch += (wings.buzzes() ? 0.02 : 0.045) * vigor * Trig.wave(phase - 0.1);
        body.skeleton().turn(0, pitch);
        axis.curl(attitude.curl() + body.get(Channel.ARCH));
        double bob = BOB * physique.size() * vigor * (wings.buzzes() ? 0.6 - 0.45 * moving : 1);
        axis.center(0, bob * Trig.wave(phase - 0.3));
    }

    @Override
    public double cadence() {
        return body.whereabouts().isFree() ? wings.cadence() : 0;
    }
}
