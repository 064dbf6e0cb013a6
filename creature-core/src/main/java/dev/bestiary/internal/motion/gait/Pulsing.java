package dev.bestiary.internal.motion.gait;

import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.body.Channel;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.motion.kinematics.Spring;
import dev.bestiary.internal.motion.kinematics.Trig;
import dev.bestiary.internal.util.Numbers;
import java.util.List;

/** Swims as a jellyfish or an octopus does: it spreads its tentacles slowly, shuts them fast, and surges ahead. */
final class Pulsing extends Floating {
    private static final int FEWEST_TENTACLES = 3;
    private static final double IDLE_BEATS = 0.5;
    private static final double BEATS_FOR_EFFORT = 0.35;
    /** How far the outermost tentacle's root opens and shuts, in radians, at rest and at speed. */
    private static final double IDLE_SPREAD = 0.14;

    private static final double SPREAD = 0.34;
    /** The cycles by which the tip of a tentacle trails its root. */
    private static final double TRAIL = 0.55;

    private static final double SURGE = 0.05;
    private static final double STEEPEST = 1;

    private final SpineChain axis;
    private final int[][] tentacles;
    /** For each tentacle, from -1 to 1: which side of the bunch it is on. */
    private final double[] sides;
    /** The direction away from the tentacles, in which it swims best. */
    private final Vec2 nose;

    private final Spring lean = new Spring(4);
    private final Oscillator clock = new Oscillator();

    Pulsing(BodyState body) {
        super(body);
        axis = new SpineChain(body, Role.SPINE);
        List<int[]> limbs = physique.limbs(Role.TENTACLE);
        tentacles = limbs.toArray(int[][]::new);
        List<Vec2> directions = limbs.stream()
                .map(limb -> physique.rest(limb[limb.length / 2])
                        .minus(physique.rest(0))
                        .unit())
                .toList();
        nose = directions.stream().reduce(Vec2.ZERO, Vec2::minus).unit();
        double widest = directions.stream()
                .mapToDouble(direction -> Math.abs(direction.cross(nose)))
                .reduce(1e-9, Math::max);
        sides = directions.stream()
                .mapToDouble(direction -> direction.cross(nose) / widest)
                .toArray();
    }

    /** Tells whether a swimmer has tentacles to swim with, and no tail. */
    static boolean suits(Physique physique) {
        return physique.limbs(Role.TENTACLE).size() >= FEWEST_TENTACLES && physique.joints(Role.TAIL).length == 0;
    }

    @Override
    void poseAfloat(double seconds) {
        clock.run(cadence(), seconds);
        double phase = clock.phase();
        double effort = Numbers.smoothstep(0, 1, body.effort());
        double offCourse = nose.x() * body.localVelocityY() - nose.y() * body.localVelocityX();
        double onCourse = Math.abs(nose.x() * body.localVelocityX() + nose.y() * body.localVelocityY());
        double wanted = Trig.atan2(offCourse, onCourse + 0.6 * physique.speed());
        double pitch = lean.follow(Numbers.clamp(wanted, -STEEPEST, STEEPEST), seconds);
        body.skeleton().turn(0, pitch);

        double tone = body.posture().tone();
        double spread = tone * Numbers.mix(IDLE_SPREAD, SPREAD, effort);
        double flung = 0.5 * body.get(Channel.GAPE) - 0.3 * body.get(Channel.TUCK);
        for (int t = 0; t < tentacles.length; t++) {
            int count = tentacles[t].length;
            for (int i = 0; i < count; i++) {
                double share = i == 0 ? 1 : Math.min(1, 3.0 / count);
                double open = spread * stroke(phase - TRAIL * i / count) + (i == 0 ? flung - 0.15 * effort : 0);
                body.skeleton().turn(tentacles[t][i], sides[t] * share * open);
            }
        }
        double surge = tone * physique.size() * SURGE * Numbers.mix(0.4, 1, effort) * -stroke(phase - 0.12);
        double heading = Trig.atan2(nose.y(), nose.x()) + pitch;
        axis.center(surge * Trig.cos(heading), surge * Trig.sin(heading));
    }

    @Override
    public double cadence() {
        return (IDLE_BEATS + BEATS_FOR_EFFORT * body.effort()) / Math.sqrt(Math.sqrt(physique.size()));
    }

    /** A wave from -1 (shut) to 1 (open) that falls faster than it rises. */
    private static double stroke(double cycles) {
        return Trig.sin(Trig.TAU * cycles - 0.5 * Trig.wave(cycles));
    }
}
