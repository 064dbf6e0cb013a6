package dev.bestiary.internal.motion.gait;

import dev.bestiary.blueprint.Role;
import dev.bestiary.internal.kinematics.Skeleton;
import dev.bestiary.internal.kinematics.Trig;
import dev.bestiary.internal.motion.body.Body;
import dev.bestiary.internal.motion.body.Steering;
import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;

/**
 * Moves a body without legs over the ground. Its humps travel tailward as fast as it advances, so they stand still in
 * the world and the body pours through them. A stout body only ripples.
 */
final class Slithering extends Locomotion {
    private static final double HUMPS = 1.6;
    /** The steepest slope of the wave, in radians, for a stout body and for a slender one. */
    private static final double RIPPLE = 0.17;

    private static final double WAVE = 0.6;
    /** Between these lengths, in radii, a body goes from stout to slender. */
    private static final double STOUT = 8;

    private static final double SLENDER = 14;
    /** A tail that stands steeper than this at rest is carried aloft. */
    private static final double RAISED = 1.15;

    private static final int PROBES = 9;
    private static final double LUNGE = 0.1;
    private static final double TURN_HOP = 0.04;

    private final SpineChain axis;
    private final GroundProbes ground;
    private final boolean[] lying;
    private final double slender;
    private final double wavelength;
    private final Oscillator clock = new Oscillator();

    Slithering(Body body) {
        super(body);
        axis = new SpineChain(body, Role.SPINE, Role.TAIL);
        int[] joints = axis.joints();
        slender = Numbers.smoothstep(STOUT, SLENDER, axis.slenderness());
        wavelength = axis.length() / HUMPS;
        lying = new boolean[physique.rig().size()];
        for (int i = 0; i < joints.length; i++) {
            lying[joints[i]] = i == 0 || (lying[physique.parent(joints[i])] && Math.abs(axis.restSlope(i)) < RAISED);
            if (lying[joints[i]]) {
                drive(joints[i]);
            }
        }
        double rear = Arrays.stream(joints)
                .mapToDouble(joint -> physique.rest(joint).x())
                .min()
                .orElseThrow();
        double[] probes = new double[PROBES];
        Arrays.setAll(probes, i -> rear + axis.length() * i / (PROBES - 1));
        ground = new GroundProbes(body, probes, 0.05 * physique.size());
    }

    @Override
    public void poseTrunk(double seconds) {
        Steering steering = body.steering();
        Skeleton skeleton = body.skeleton();
        ground.update(seconds);
        clock.run(body.localVelocityX() / wavelength, seconds);
        double moving = steering.moving();
        double grounded = Numbers.smoothstep(0.3 * physique.size(), 0, ground.airborne());
        double steepest = Numbers.mix(RIPPLE, WAVE, slender);
        int[] joints = axis.joints();
        double angle = 0;
        for (int i = 0; i < joints.length; i++) {
            if (lying[joints[i]]) {
                double x = ground.probe(0) + (1 - axis.back(i)) * axis.length();
                double reach = axis.length() / (PROBES - 1);
                double slope = Trig.atan2(floor(x + reach) - floor(x - reach), 2 * reach);
                // The wave dies away toward the chest, so the head rides steady.
                double growth = Numbers.smoothstep(0, 0.3, axis.back(i));
                double wave = growth
                        * (steepest * Trig.wave(clock.phase() - HUMPS * axis.back(i)) - slender * axis.restSlope(i));
                double stir = 0.02 * Trig.wave(body.idle().phase() - axis.back(i));
                angle = grounded * slope + Numbers.mix(stir, wave, moving);
            }
            axis.aim(i, angle);
        }
        axis.center(LUNGE * physique.size() * body.gestures().thrust(), 0);

        double clearance = Double.POSITIVE_INFINITY;
        for (int joint : joints) {
            clearance = Math.min(clearance, skeleton.y(joint) - physique.radius(joint) - floor(skeleton.x(joint)));
        }
        double hop = TURN_HOP * physique.size() * Trig.sin(Math.PI * steering.turning());
        skeleton.move(0, ground.airborne() + hop - clearance);
    }

    @Override
    public double cadence() {
        return body.steering().speed() / wavelength;
    }

    @Override
    public double headSteadiness() {
        return 0.9;
    }

    @Override
    public double floor(double x) {
        double place = (x - ground.probe(0)) / axis.length() * (PROBES - 1);
        int before = Numbers.clamp(Numbers.floor(place), 0, PROBES - 2);
        return Numbers.mix(ground.height(before), ground.height(before + 1), place - before);
    }

    @Override
    public void carry(double dx, double dy) {
        ground.forget();
    }

    @Override
    public void restart() {
        ground.forget();
    }
}
