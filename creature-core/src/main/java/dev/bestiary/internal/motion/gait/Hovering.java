package dev.bestiary.internal.motion.gait;

import dev.bestiary.blueprint.Role;
import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.kinematics.Spring;
import dev.bestiary.internal.motion.kinematics.Trig;
import dev.bestiary.internal.util.Numbers;

/** Carries an upright body through the air without wings. It bobs, and leans into its way, so that loose parts trail. */
final class Hovering extends Floating {
    /** The bobs a second of a body of size 1 at rest, and how many more at its normal pace. */
    private static final double BOBS = 0.6;

    private static final double BOBS_FOR_EFFORT = 0.35;

    /** The height of a bob, as a share of its size. */
    private static final double BOB = 0.05;

    /** How far it leans at full speed, how far it rocks, and how far a hem or a tentacle waves, in radians. */
    private static final double LEAN = 0.36;

    private static final double ROCK = 0.05;
    private static final double WAVE = 0.16;

    /** The cycles by which a joint trails the one before it in the rig. */
    private static final double TRAIL = 0.13;

    private static final double STRETCH = 0.04;

    private final int[] loose;
    private final Oscillator clock = new Oscillator();
    private final Spring lean = new Spring(7, 0.7);

    Hovering(BodyState body) {
        super(body);
        loose = physique.joints(Role.TAIL, Role.TENTACLE, Role.ANTENNA);
    }

    @Override
    public void advance(double seconds) {
        clock.run(cadence(), seconds);
    }

    @Override
    public double stretch(double asked) {
        return super.stretch(asked + STRETCH * body.posture().tone() * Trig.wave(clock.phase() + 0.25));
    }

    @Override
    void poseAfloat(double seconds) {
        double phase = clock.phase();
        double tone = body.posture().tone();
        double pace = body.localVelocityX() / physique.speed();
        double pitch = lean.follow(-LEAN * pace / Numbers.length(1, pace), seconds);
        body.skeleton().place(0);
        body.skeleton().turnAbout(0, 0, pitch + tone * ROCK * Trig.wave(phase + 0.3));
        body.skeleton().place(0);
        body.skeleton().move(0, tone * BOB * physique.size() * Trig.wave(phase));
        for (int joint : loose) {
            body.skeleton().turn(joint, tone * WAVE * Trig.wave(2 * phase - TRAIL * joint));
        }
    }

    @Override
    public double cadence() {
        return (BOBS + BOBS_FOR_EFFORT * Math.min(SPRINT, body.effort())) / Math.sqrt(physique.size());
    }

    @Override
    public double lunge() {
        return 0.25 * physique.size();
    }
}
