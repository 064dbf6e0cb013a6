package dev.bestiary.internal.motion.gait;

import dev.bestiary.blueprint.Role;
import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.body.Channel;
import dev.bestiary.internal.motion.kinematics.Trig;
import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;
import java.util.stream.Stream;

/** Sends a wave from head to tail that grows as it goes. A stout body keeps it to the tail, and rows with its fins and limbs. */
final class Swimming extends Floating {
    /** Between these lengths, in radii, a body goes from a fish's to an eel's. */
    private static final double STOUT = 7;

    private static final double SLENDER = 14;
    /** The waves that fit along a fish and along an eel. */
    private static final double FISH_WAVES = 0.6;

    private static final double EEL_WAVES = 1.35;
    /** The tail's swing in radians, at rest and at speed. */
    private static final double IDLE_SWING = 0.14;

    private static final double SWING = 0.46;
    /** The beats a second at rest of a body one unit long, and the body lengths that each further beat gains. */
    private static final double IDLE_BEATS = 0.7;

    private static final double ADVANCE = 0.85;
    private static final double ROWING = 0.32;

    /** At speed a leg is swept back by this many radians. */
    private static final double STREAMLINE = 0.55;

    private final SpineChain axis;
    private final Attitude attitude;
    private final double slender;
    private final int[] oars;
    private final Oscillator clock = new Oscillator();

    Swimming(BodyState body) {
        super(body);
        axis = new SpineChain(body, Role.SPINE, Role.TAIL);
        drive(axis.joints());
        attitude = new Attitude(body, 1);
        slender = Numbers.smoothstep(STOUT, SLENDER, axis.slenderness());
        // Fins on the midline lie next to the body's layer, and paired ones further out.
        oars = Stream.of(Role.FIN, Role.LEG, Role.ARM)
                .flatMapToInt(role -> Arrays.stream(physique.limbRoots(role)))
                .filter(joint -> physique.role(joint) != Role.FIN
                        || Math.abs(physique.bone(joint).layer().depth()) > 1)
                .toArray();
    }

    @Override
    void poseAfloat(double seconds) {
        clock.run(cadence(), seconds);
        double phase = clock.phase();
        double effort = Numbers.smoothstep(0, 1, body.effort());
        double tone = body.posture().tone();
        double swing = tone * Numbers.mix(IDLE_SWING, SWING, effort);
        double waves = Numbers.mix(FISH_WAVES, EEL_WAVES, slender);
        double pitch = attitude.follow(seconds);
        double curl = attitude.curl() + body.get(Channel.ARCH);
        for (int i = 0; i < axis.joints().length; i++) {
            double back = axis.back(i);
            double growth = Numbers.mix(0.08 + 0.92 * back * back, 0.5 + 0.9 * back, slender);
            // An eel that lies in curves at rest gives them up for the wave.
            double straighten = slender * Math.max(effort, body.get(Channel.SETTLE)) * axis.restSlope(i);
            axis.aim(i, pitch + curl * (0.5 - back) + swing * growth * Trig.wave(phase - waves * back) - straighten);
        }
        for (int oar : oars) {
            double lag = physique.bone(oar).layer().depth() < 0 ? 0.15 : 0;
            double swept = 0;
            if (physique.role(oar) == Role.LEG) {
                // Legs paddle in turn, each pair after the one before it.
                lag = 3 * lag - physique.rest(oar).x() / axis.length();
                swept = STREAMLINE * effort;
            }
            body.skeleton().turn(oar, tone * (ROWING * Trig.wave(phase - lag + 0.25) - swept));
        }
        double drift = 0.012 * physique.size() * body.idle().breath() * body.idleness();
        axis.center(0, drift);
    }

    @Override
    public double cadence() {
        return IDLE_BEATS / Math.sqrt(physique.size())
                + ADVANCE * body.steering().speed() / physique.size();
    }
}
