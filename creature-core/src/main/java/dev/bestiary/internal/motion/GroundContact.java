package dev.bestiary.internal.motion;

import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Role;
import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.body.Channel;
import dev.bestiary.internal.motion.body.CollisionDiscs;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.motion.gait.Locomotion;
import dev.bestiary.internal.motion.kinematics.Skeleton;
import dev.bestiary.internal.motion.kinematics.Spring;
import dev.bestiary.internal.motion.kinematics.Trig;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Keeps flesh out of the ground, so that an action may ask for more than there is room for. The trunk is lifted, the
 * neck and each limb are turned up, and whatever is still under lifts the whole body. An ordinary gait needs none of it.
 */
final class GroundContact {
    /** Flesh may press into the ground by this share of the creature's height. */
    private static final double GIVE = 0.012;
    /** The furthest that one joint is turned, in radians. */
    private static final double FURTHEST = 1.6;
    /** What points within this sine of straight down is turned less, since it could as well go either way. */
    private static final double PLUMB = 0.25;

    /** It is going over once it has turned this share of a half turn. */
    private static final double TUMBLING = 0.05;

    /** It is coming down on its back once it has turned this share. */
    private static final double SUPINE = 0.5;

    /** A limb that tips from one side to the other is turned no faster than this, in radians a second. */
    private static final double FASTEST = 8;

    /** One that the ground lets go of sinks back no faster than this, so that it does not flail at every hop. */
    private static final double SINKING = 4;

    /** The seconds in which a joint takes up a new turn. */
    private static final double SOFTNESS = 0.012;

    /** It is turned by at most this many radians for a depth of that much, so that a graze is not a twitch. */
    private static final double TOUCHY = 0.3;

    private static final double BRISK = 70;
    private static final int ROUNDS = 2;

    /**
     * The joints of one limb, parents first.
     *
     * @param supple whether each joint bends. Otherwise it turns only as a whole
     */
    @SuppressWarnings("ArrayRecordComponent") // Limbs are never compared.
    private record Limb(int[] joints, boolean supple) {}

    private final BodyState body;
    private final Skeleton skeleton;
    private final CollisionDiscs hull;
    private final Clearance measure;
    private final int[] trunk;
    private final Limb[] heads;
    private final Limb[] limbs;
    /** For each leg, the joints that carry its flesh down to the last bend above its foot. */
    private final int[][] knees;

    private final boolean[] trails;
    /** For the root of each limb, whether it is never turned. */
    private final boolean[] fixed;

    private final double give;
    private final Spring weight = new Spring(BRISK);

    /** How far each joint is turned up, and how far it should be. */
    private final double[] turns;

    private final double[] wanted;
    private double seconds;
    // The most that the discs of a limb, as far as they have been seen, need it turned each way.
    private double anticlockwise;
    private double clockwise;

    /** Takes whether it has broad stiff wings, which are never turned. */
    GroundContact(BodyState body, Clearance measure, boolean flutters) {
        this.body = body;
        this.measure = measure;
        skeleton = body.skeleton();
        Physique physique = body.physique();
        hull = physique.hull();
        give = GIVE * body.build().height();
        trunk = physique.trunk();

        trails = new boolean[physique.rig().size()];
        fixed = new boolean[physique.rig().size()];
        turns = new double[physique.rig().size()];
        wanted = new double[physique.rig().size()];

        BitSet taken = new BitSet();
        IntStream.of(trunk).forEach(taken::set);
        List<Limb> found = new ArrayList<>();
        List<Limb> necks = new ArrayList<>();
        for (int top = taken.nextClearBit(0); top < physique.rig().size(); top = taken.nextClearBit(top)) {
            Role role = physique.role(top);
            boolean wing = role == Role.WING || role == Role.INSECT_WING;
            boolean neck = role == Role.NECK || role == Role.HEAD;
            int[] joints = physique.subtree(
                    top,
                    joint -> wing
                            || switch (physique.role(joint)) {
                                case NONE, EYE, PUPIL -> true;
                                case NECK, HEAD, JAW -> neck || physique.role(joint) == role;
                                default -> physique.role(joint) == role;
                            });
            for (int joint : joints) {
                taken.set(joint);
                trails[joint] = wing || role == Role.TAIL;
            }
            // A mouth that lies on the face has no way to turn.
            fixed[top] = role == Role.JAW ? Jaw.of(physique, top).isFrontal() : flutters && role == Role.INSECT_WING;
            (neck && necks.isEmpty() && Arrays.binarySearch(trunk, physique.parent(top)) >= 0 ? necks : found)
                    .add(new Limb(joints, !wing && !neck && role != Role.LEG));
        }

        knees = physique.limbs(Role.LEG).stream()
                .filter(leg -> leg.length > 2)
                .map(leg -> Arrays.copyOf(
                        leg,
                        leg.length
                                - (leg.length > 3
                                                && !physique.bone(leg[leg.length - 1])
                                                        .hasFlesh()
                                        ? 3
                                        : 2)))
                .toArray(int[][]::new);
        heads = necks.toArray(Limb[]::new);
        limbs = found.toArray(Limb[]::new);
    }

    /** Returns how far it is at work, from 0 to 1. */
    double weight() {
        return weight.value();
    }

    /** Starts a step. */
    void update(Locomotion gait, boolean fresh, double seconds) {
        double needed = body.physique().isSideView() && gait.mayTouchGround() ? 1 : 0;
        if (fresh) {
            weight.snap(needed);
        } else if (weight() == 0 && needed == 1) {
            Arrays.fill(turns, 0);
        }
        weight.chase(needed, seconds);
        this.seconds = fresh ? 1 : seconds;
    }

    /** Lifts a trunk that has been placed. */
    void liftTrunk(Locomotion gait) {
        if (weight() > 0) {
            lift(measure.below(gait, trunk));
        }
    }

    /** Turns the neck up, before the limbs on the head are posed. */
    void liftHead(Locomotion gait) {
        for (int i = 0; weight() > 0 && i < heads.length; i++) {
            turnUp(gait, heads[i], 1);
        }
    }

    /** Turns up the limbs that bear no weight, and then lifts the body for whatever is left. */
    void liftLimbs(Locomotion gait) {
        if (weight() == 0) {
            return;
        }
        double least = measure.below(gait, trunk);
        for (Limb head : heads) {
            least = Math.min(least, measure.below(gait, head.joints));
        }
        for (Limb limb : limbs) {
            int root = limb.joints[0];
            double freedom = gait.freedom(root);
            double clearance = turnUp(gait, limb, fixed[root] ? 0 : freedom * gait.pliancy(root));
            least = Math.min(least, freedom * (clearance + give) - give);
        }
        // Legs that reach down again take their knees along, so it is lifted once more for those.
        for (int round = 0; round < ROUNDS; round++) {
            for (int[] knee : knees) {
                least = Math.min(least, measure.below(gait, knee) + give); // A leg that bears weight cannot be turned.
            }
            double rise = lift(least);
            if (rise == 0) {
                return;
            }
            gait.keepFooting(rise);
            least = 0;
        }
    }

    /** Lifts the whole body by a share of what it needs, for a pose that has been changed since its limbs were turned up. */
    void liftBody(Locomotion gait, double share) {
        double least = measure.below(gait, trunk);
        for (Limb head : heads) {
            least = Math.min(least, measure.below(gait, head.joints));
        }
        for (Limb limb : limbs) {
            least = Math.min(least, measure.below(gait, limb.joints));
        }
        skeleton.move(0, share * Math.max(0, -least - 2 * give));
    }

    /** Returns how far it has lifted the body. */
    private double lift(double clearance) {
        double rise = weight() * Math.max(0, -clearance - give);
        if (rise > 0) {
            skeleton.move(0, rise);
        }
        return rise;
    }

    /** Turns a limb up by a share of what it needs, and returns its {@linkplain Clearance#below clearance} then. */
    private double turnUp(Locomotion gait, Limb limb, double share) {
        int[] joints = limb.joints;
        double clearance = measure.below(gait, joints);
        if (clearance < 0 && share > 0) {
            for (int i = 0; limb.supple && i < joints.length; i++) {
                skeleton.place(joints[i]);
                clear(gait, joints, i, i + 1);
            }
            skeleton.place(joints);
            clear(gait, joints, 0, joints.length);
        }
        boolean turned = false;
        for (int joint : joints) {
            if (wanted[joint] != 0 || turns[joint] != 0) {
                double gap = wanted[joint] - turns[joint];
                double step = gap * Math.min(1, seconds / SOFTNESS);
                boolean sinks = wanted[joint] * turns[joint] >= 0 && gap * turns[joint] < 0;
                double most = (sinks ? SINKING : FASTEST) * seconds;
                turns[joint] = Math.abs(gap) < 1e-9 ? wanted[joint] : turns[joint] + Numbers.clamp(step, -most, most);
                skeleton.turn(joint, weight() * share * turns[joint] - wanted[joint]);
                wanted[joint] = 0;
                turned = true;
            }
        }
        return turned ? measure.below(gait, joints) : clearance;
    }

    /** Turns the first of a run of placed joints, until the flesh of all of them is out of the ground. */
    private void clear(Locomotion gait, int[] joints, int from, int to) {
        int pivot = joints[from];
        int side = side(joints[0]);
        anticlockwise = 0;
        clockwise = 0;
        for (int i = from; i < to; i++) {
            for (Knot disc : hull.discs(joints[i])) {
                double depth = cushioned(-measure.of(gait, joints[i], disc));
                if (depth > 0) {
                    need(measure.discX() - skeleton.x(pivot), measure.discY() - skeleton.y(pivot), depth, side);
                }
            }
        }
        if (anticlockwise != clockwise) {
            double more = Numbers.clamp(wanted[pivot] + anticlockwise - clockwise, -FURTHEST, FURTHEST) - wanted[pivot];
            wanted[pivot] += more;
            skeleton.turn(pivot, more);
            skeleton.place(pivot);
        }
    }

    /** Returns the sign of the side toward which a limb gives way, or 0 for whichever side it is on. */
    private int side(int root) {
        double tumble = body.get(Channel.TUMBLE);
        if (trails[root]) {
            // A body that goes over backward takes a tail or a wing along, or it would come down on it.
            return tumble > TUMBLING ? 1 : -1;
        }
        // On its back it stretches out its neck, or it would stand on its head.
        return tumble > SUPINE && body.physique().role(root) == Role.NECK ? -1 : 0;
    }

    /** Returns how far to raise flesh from a depth. The push sets in gradually, so a limb meets the ground without a jolt. */
    private double cushioned(double depth) {
        double pressed = Numbers.clamp(depth, 0, 2 * give);
        return pressed * pressed / (4 * give) + Math.max(0, depth - 2 * give);
    }

    /** Notes the turn that raises a point by a depth: toward the side of a sign, or for 0 the side that it is on. */
    private void need(double dx, double dy, double depth, int side) {
        double lever = Numbers.length(dx, dy);
        if (lever == 0) {
            return;
        }
        double height = Math.min(dy + depth, Math.max(dy, lever / 2));
        double turn = Trig.atan2(height, Math.sqrt(Math.max(0, lever * lever - height * height)));
        boolean led = side != 0 && dy < 0;
        turn -= Trig.atan2(dy, led ? side * dx : Math.abs(dx));
        turn *= led ? 1 : Numbers.smoothstep(0, PLUMB, Math.abs(dx) / lever);
        turn = Math.min(turn, TOUCHY * depth / give);
        if (led ? side > 0 : dx > 0) {
            anticlockwise = Math.max(anticlockwise, turn);
        } else {
            clockwise = Math.max(clockwise, turn);
        }
    }
}
