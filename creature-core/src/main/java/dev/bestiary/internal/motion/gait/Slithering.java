package dev.bestiary.internal.motion.gait;

import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.body.Channel;
import dev.bestiary.internal.motion.body.Steering;
import dev.bestiary.internal.motion.kinematics.Skeleton;
import dev.bestiary.internal.motion.kinematics.Trig;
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
    /** In a coil, its middle line turns round a circle of this many of its radii. */
    private static final double COIL_RADIUS = 1.05;

    private static final double TURN_HOP = 0.04;

    private final SpineChain axis;
    private final GroundProbes ground;
    private final boolean[] lying;
    private final double slender;
    private final double wavelength;
    /** For each joint of the axis, its turn from rest in a coil. */
    private final double[] coil;

    private final Oscillator clock = new Oscillator();

    Slithering(BodyState body) {
        super(body);
        axis = new SpineChain(body, Role.SPINE, Role.TAIL);
        int[] joints = axis.joints();
        slender = slender(axis);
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
        ground = new GroundProbes(body, probes);
        coil = coil();
    }

    /** Returns 0 for a stout body, rising to 1 for a serpent's. */
    static double slender(SpineChain axis) {
        return Numbers.smoothstep(STOUT, SLENDER, axis.slenderness());
    }

    @Override
    public void poseTrunk(double seconds) {
        Steering steering = body.steering();
        Skeleton skeleton = body.skeleton();
        ground.update(seconds);
        clock.run(body.localVelocityX() / wavelength, seconds);
        double moving = steering.moving();
        double coiled = slender * body.get(Channel.COIL);
        double flat = slender * body.get(Channel.SETTLE);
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
                double stir =
                        0.02 * body.posture().life() * Trig.wave(body.idle().phase() - axis.back(i));
                double own = Numbers.mix(stir - flat * axis.restSlope(i), wave, moving);
                angle = slope + Numbers.mix(own, coil[i], coiled) + body.get(Channel.ARCH) * (0.5 - axis.back(i));
            }
            axis.aim(i, angle);
        }
        axis.center(0, 0);

        double clearance = Double.POSITIVE_INFINITY;
        for (int joint : joints) {
            clearance = Math.min(clearance, skeleton.y(joint) - physique.radius(joint) - floor(skeleton.x(joint)));
        }
        double hop = TURN_HOP * physique.size() * Trig.sin(Math.PI * steering.turning());
        skeleton.move(0, hop - clearance);
    }

    @Override
    public double cadence() {
        return body.steering().speed() / wavelength;
    }

    @Override
    public double lunge() {
        return 0.1 * physique.size();
    }

    @Override
    public double pitchShare() {
        return Numbers.mix(0.6, 0.25, slender);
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

    /** From the chest the body runs back, turns down and runs forward, and turns down and runs back again. */
    private double[] coil() {
        int[] joints = axis.joints();
        double[] along = new double[physique.rig().size()];
        double[] middles = new double[along.length];
        double length = 0;
        for (int i = 1; i < joints.length; i++) {
            int parent = physique.parent(joints[i]);
            Vec2 offset = physique.rig().joint(joints[i]).offset();
            along[joints[i]] = along[parent] - Math.signum(offset.x()) * offset.length();
            middles[joints[i]] = along[joints[i]];
            middles[parent] = parent == 0 ? 0 : (along[parent] + along[joints[i]]) / 2;
            length = Math.max(length, along[joints[i]]);
        }
        double turn = Math.PI * COIL_RADIUS * axis.length() / axis.slenderness();
        double straight = Math.max(0, length - 2 * turn);
        double first = 0.15 * straight;
        double second = first + turn + 0.35 * straight;
        double[] turns = new double[joints.length];
        for (int i = 0; i < joints.length; i++) {
            double at = middles[joints[i]];
            double halves = Numbers.clamp((at - first) / turn, 0, 1) - Numbers.clamp((at - second) / turn, 0, 1);
            turns[i] = Math.PI * halves - axis.restSlope(i);
        }
        return turns;
    }
}
