package dev.bestiary.internal.motion.gait;

import dev.bestiary.blueprint.Role;
import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.body.Channel;
import dev.bestiary.internal.motion.kinematics.Trig;
import dev.bestiary.internal.util.Numbers;

/** Carries a body on its wings. Each downstroke lifts it, and a body that buzzes hovers on a slow bob of its own. A body that was drawn standing draws up its legs, or without any ripples through the air. */
final class Flying extends Floating {
    private static final double BOB = 0.045;
    private static final double HOVER_PITCH = 0.16;

    /** Below this many times its size it levels out, so as to land on its feet. */
    private static final double FLARE = 1.9;

    /** The steepest slope of a serpent's wave, in radians, and the waves that fit along it. */
    private static final double RIPPLE = 0.4;

    private static final double WAVES = 1.1;

    private final FreeLeg[] tucked;
    /** From 0 for a body that holds its shape to 1 for a serpent. */
    private final double sinuous;

    private final SpineChain axis;
    private final Attitude attitude;
    private final WingBeat wings;

    Flying(BodyState body, WingBeat wings, Legs legs) {
        super(body);
        this.wings = wings;
        tucked = new FreeLeg[physique.stands() ? legs.all().length : 0];
        for (int i = 0; i < tucked.length; i++) {
            tucked[i] = new FreeLeg(body, legs, i);
            drive(legs.all()[i].joints);
        }
        SpineChain whole = new SpineChain(body, Role.SPINE, Role.TAIL);
        sinuous = physique.stands() && tucked.length == 0 ? Slithering.slender(whole) : 0;
        axis = sinuous > 0 ? whole : new SpineChain(body, Role.SPINE);
        if (sinuous > 0) {
            drive(axis.joints());
        }
        attitude = new Attitude(body, physique.stands() ? 0.45 : 0.7);
        drive(wings.joints());
    }

    @Override
    void poseAfloat(double seconds) {
        double phase = wings.phase();
        double vigor = wings.vigor() * body.posture().life();
        double moving = body.steering().moving();
        double effort = Math.min(SPRINT, body.effort());
        double dive = body.build().walks() ? Numbers.smoothstep(FLARE / 2, FLARE, -floor(0) / physique.size()) : 1;
        double pitch = attitude.follow(dive, seconds) + HOVER_PITCH * body.idleness() - 0.06 * effort;
        pitch += (wings.buzzes() ? 0.02 : 0.045) * vigor * Trig.wave(phase - 0.1);
        body.skeleton().turn(0, pitch);
        double curl = attitude.curl() + body.get(Channel.ARCH);
        for (int i = 0; i < axis.joints().length; i++) {
            double back = axis.back(i);
            double wave = RIPPLE * vigor * back * Trig.wave(phase - WAVES * back) - axis.restSlope(i);
            axis.aim(i, curl * (0.5 - back) + sinuous * wave);
        }
        double bob = BOB * physique.size() * vigor * (wings.buzzes() ? 0.6 - 0.45 * moving : 1);
        axis.center(0, bob * Trig.wave(phase - 0.3));
    }

    @Override
    public void poseLimbs(double seconds) {
        for (FreeLeg leg : tucked) {
            leg.trail(wings.buzzes() ? 0.5 : 1, wings.phase());
        }
    }

    @Override
    public double cruisingSpeed() {
        return physique.airSpeed();
    }

    @Override
    public double cadence() {
        return body.whereabouts().isFree() ? wings.cadence() : 0;
    }
}
