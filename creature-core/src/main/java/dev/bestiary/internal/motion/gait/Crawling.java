package dev.bestiary.internal.motion.gait;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Role;
import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.body.Channel;
import dev.bestiary.internal.motion.body.Steering;
import dev.bestiary.internal.motion.kinematics.Trig;
import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Crawls as a newt does, seen from above: the spine snakes and bends into a turn, and the limbs step beside it. */
final class Crawling extends Locomotion {
    private static final double DUTY = 0.58;
    /** Legs that are grown as they stand have a short sweep, so at a run they are down for less of the cycle. */
    private static final double RUNNING_DUTY = 0.38;

    private static final double SLOWEST = 0.8;
    /** Legs that share a hip use this share of their sweep. */
    private static final double FANNED = 0.55;
    /** The spine's swing in radians, with limbs that plant and without. */
    private static final double SWAGGER = 0.1;

    private static final double WRIGGLE = 0.42;
    private static final double BREATH = 0.035;
    /** A hard, short body bends this share as much as a soft one. */
    private static final double STIFF = 0.35;

    /** A body is short below this length, in radii. */
    private static final double STOUT = 8;

    private static final double WAVES = 0.9;
    /** Without limbs that plant, one cycle gains this share of its length. */
    private static final double ADVANCE = 0.55;

    private static final double LUNGE = 0.07;

    /** So that it does not tear its feet loose, its swings and its lunge are at most these multiples of its legs' slack. */
    private static final double SWING_IN_SLACK = 1.8;

    private static final double BREATH_IN_SLACK = 0.6;
    private static final double LUNGE_IN_SLACK = 2.4;

    /** The directions of the root and the tip of a tail that stings, in radians from straight back. */
    private static final double STING_ROOT = 1.2;

    private static final double STING_TIP = 3.65;

    /** Curled up, its spine turns through this many radians. */
    private static final double CURL = 3.4;

    private final SpineChain axis;
    private final SprawledLeg[] limbs;

    /** For each joint of the axis, the turn that throws the tail round the flank toward the head. */
    private final double[] stings;

    /** The side to which it curls up: that of its tail, and otherwise 1, the left. */
    private final int tailSide;

    private final double swing;
    private final double lunge;
    private final double breath;
    private final double runningDuty;
    private final double suppleness;
    private final double longestStride;
    private final Oscillator clock = new Oscillator();
    private double cycles;
    private double duty = DUTY;
    private boolean restless;
    private boolean fresh = true;

    Crawling(BodyState body) {
        super(body);
        axis = new SpineChain(body, Role.SPINE, Role.NECK, Role.HEAD, Role.TAIL);
        drive(axis.joints());
        int[] tail = physique.joints(Role.TAIL);
        tailSide = tail.length > 0 && physique.flank(tail[tail.length - 1]) < 0 ? -1 : 1;
        stings = stings(tail.length);
        List<int[]> chains = physique.limbs(Role.LEG).stream()
                .filter(limb -> limb.length > 1)
                .sorted(Comparator.<int[]>comparingDouble(
                                limb -> physique.rest(limb[0]).dot(physique.forward()))
                        .thenComparingDouble(
                                limb -> physique.rest(limb[limb.length - 1]).dot(physique.forward())))
                .toList();
        limbs = new SprawledLeg[chains.size()];
        int[] counts = new int[2];
        for (int i = 0; i < limbs.length; i++) {
            int[] chain = chains.get(i);
            int side = physique.forward()
                                    .cross(physique.rest(chain[chain.length - 1])
                                            .minus(physique.rest(chain[0])))
                            > 0
                    ? 0
                    : 1;
            // Up to four pairs that have room step by turns. Others make a wave, so that neighbours do not tangle.
            boolean byTurns = limbs.length <= (physique.bone(chain[0]).part().isEmpty() ? 4 : 8);
            double offset = counts[side]++ * (byTurns ? 0.5 : 0.2) + 0.5 * side;
            limbs[i] = new SprawledLeg(body, chain, offset, 2 * i < limbs.length - 2);
            drive(chain);
        }
        // Legs that fan out from one hip must keep to their own share of the fan.
        double room = 1;
        for (int i = 2; i < chains.size(); i++) {
            room = physique.rest(chains.get(i)[0]).equals(physique.rest(chains.get(i - 2)[0])) ? FANNED : room;
        }
        double sweep = room
                * Arrays.stream(limbs)
                        .filter(SprawledLeg::canPlant)
                        .mapToDouble(SprawledLeg::longestSweep)
                        .min()
                        .orElse(0);
        Arrays.stream(limbs).forEach(limb -> limb.fit(sweep));
        double slack =
                Arrays.stream(limbs).mapToDouble(SprawledLeg::slack).min().orElse(Double.POSITIVE_INFINITY);
        // A shell does not bend.
        boolean hard = physique.bone(axis.joints()[Math.min(1, axis.joints().length - 1)])
                                .coat()
                                .finish()
                        == Coat.Finish.GLOSSY
                && axis.slenderness() < STOUT;
        suppleness = hard ? STIFF : 1;
        swing = sweep == 0 ? WRIGGLE : Math.min(suppleness * SWAGGER, SWING_IN_SLACK * slack / axis.length());
        breath = Math.min(BREATH, BREATH_IN_SLACK * slack / physique.size());
        runningDuty = Double.isFinite(slack) ? RUNNING_DUTY : DUTY;
        lunge = Math.min(LUNGE * physique.size(), LUNGE_IN_SLACK * slack);
        longestStride = sweep == 0 ? ADVANCE * Math.min(physique.size(), 4 * physique.speed()) : sweep / DUTY;
    }

    private double[] stings(int tailJoints) {
        double[] turns = new double[axis.joints().length];
        int side = -tailSide;
        double backward = physique.forward().angle() + Math.PI;
        int passed = 0;
        for (int i = 0; i < turns.length; i++) {
            int joint = axis.joints()[i];
            if (physique.role(joint) == Role.TAIL) {
                double curled =
                        side * Trig.wrap(physique.lever(joint).angle() - backward - side * Math.PI / 2) + Math.PI / 2;
                turns[i] =
                        side * (Numbers.mix(STING_ROOT, STING_TIP, Math.sqrt((double) passed++ / tailJoints)) - curled);
            }
        }
        return turns;
    }

    @Override
    public void poseTrunk(double seconds) {
        Steering steering = body.steering();
        // In a turn, the feet at its ends travel further than its middle.
        double speed = steering.speed() + Math.abs(steering.spin()) * physique.size() / 2;
        restless = speed > 1e-4 * physique.speed();
        for (SprawledLeg limb : limbs) {
            restless |= limb.isRestless();
        }
        duty = Numbers.mix(DUTY, runningDuty, Numbers.smoothstep(1, 2.2, speed / physique.speed()));
        double cadence = Math.max(SLOWEST, speed / longestStride * (duty / DUTY));

        cycles = clock.run(cadence, restless ? seconds : 0);

        double moving = steering.moving();
        double bend = Numbers.clamp(0.45 * steering.spin() * axis.length() / physique.speed(), -1, 1);
        bend += body.get(Channel.ARCH)
                + tailSide * CURL * body.get(Channel.COIL) * Math.min(1, axis.slenderness() / 12);
        double waves = Math.max(WAVES, axis.slenderness() / 40);
        for (int i = 0; i < axis.joints().length; i++) {
            double back = axis.back(i);
            double stir = breath * body.posture().life() * Trig.wave(body.idle().phase() - waves * back);
            double wave = swing * (0.6 + 0.6 * back) * Trig.wave(clock.phase() - waves * back);
            axis.aim(
                    i,
                    suppleness * bend * (0.5 - back)
                            + Numbers.mix(stir, wave, moving)
                            + stings[i] * body.get(Channel.STING));
        }
        axis.center(0, 0);
    }

    @Override
    public double lunge() {
        return lunge;
    }

    @Override
    public void poseLimbs(double seconds) {
        for (SprawledLeg limb : limbs) {
            if (fresh) {
                limb.stand();
            }
            limb.step(clock.phase(), duty, cycles, clock.cadence());
        }
        fresh = false;
    }

    @Override
    public double cadence() {
        return restless ? clock.cadence() : 0;
    }

    @Override
    public List<Foot> feet() {
        return Arrays.stream(limbs)
                .filter(SprawledLeg::canPlant)
                .map(SprawledLeg::foot)
                .toList();
    }

    @Override
    public void carry(double dx, double dy) {
        for (SprawledLeg limb : limbs) {
            limb.foot().carry(dx, dy);
        }
    }

    @Override
    public void restart() {
        fresh = true;
    }
}
