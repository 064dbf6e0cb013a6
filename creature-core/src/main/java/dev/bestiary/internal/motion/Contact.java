package dev.bestiary.internal.motion;

import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Role;
import dev.bestiary.internal.kinematics.Skeleton;
import dev.bestiary.internal.kinematics.Spring;
import dev.bestiary.internal.kinematics.Trig;
import dev.bestiary.internal.motion.body.Body;
import dev.bestiary.internal.motion.body.Channel;
import dev.bestiary.internal.motion.body.Hull;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.motion.gait.Locomotion;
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
final class Contact {
    /** Flesh may press into the ground by this share of the creature's height. */
    private static final double GIVE = 0.012;
    /** The furthest that one joint is turned, in radians. */
    private static final double FURTHEST = 1.6;
    /** What points within this sine of straight down is turned less, since it could as well go either way. */
    private static final double PLUMB = 0.15;

    /** The joint before it has about this much weight in the flesh of a tail or a tentacle. */
    private static final double BLEND = 0.3;

    /** It is going over once it has turned this share of a half turn. */
    private static final double TUMBLING = 0.05;

    private static final double BRISK = 70;
    /** How fast a joint is turned up at most, and how fast it sinks back, in radians a second. */
    private static final double RISING = 9;

    private static final double SINKING = 3;

    /**
     * The joints of one limb, parents first.
     *
     * @param supple whether each joint bends. Otherwise it turns only as a whole
     */
    @SuppressWarnings("ArrayRecordComponent") // Limbs are never compared.
    private record Limb(int[] joints, boolean supple) {}

    private final Body body;
    private final Skeleton skeleton;
    private final Hull hull;
    private final Squash squash;
    private final int[] trunk;
    private final Limb[] heads;
    private final Limb[] limbs;

    /** For each joint, the one whose frame and scale its flesh is measured in: a wing's shoulder, or itself. */
    private final int[] carriers;

    private final boolean[] blends;
    private final boolean[] trails;
    private final boolean flutters;
    private final double give;
    private final Spring weight = new Spring(BRISK);

    /** How far each joint is turned up. It is kept from step to step, so a limb stays on the side where it fell. */
    private final double[] turns;
    /** How much further each joint may be turned in this step. */
    private final double[] budgets;

    private double seconds;

    // Where the last disc that was measured lies.
    private double discX;
    private double discY;
    // The most that the discs of a limb, as far as they have been seen, need it turned each way.
    private double anticlockwise;
    private double clockwise;

    /** Takes whether it has broad stiff wings, which are never turned. */
    Contact(Body body, Squash squash, boolean flutters) {
        this.flutters = flutters;
        this.body = body;
        this.squash = squash;
        skeleton = body.skeleton();
        Physique physique = body.physique();
        hull = physique.hull();
        give = GIVE * body.build().height();
        trunk = physique.trunk();
        carriers = IntStream.range(0, physique.rig().size()).toArray();
        blends = new boolean[carriers.length];
        trails = new boolean[carriers.length];
        turns = new double[carriers.length];
        budgets = new double[carriers.length];
        BitSet taken = new BitSet();
        IntStream.of(trunk).forEach(taken::set);
        List<Limb> found = new ArrayList<>();
        List<Limb> necks = new ArrayList<>();
        for (int top = taken.nextClearBit(0); top < carriers.length; top = taken.nextClearBit(top)) {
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
                blends[joint] = role == Role.TAIL || role == Role.TENTACLE;
                carriers[joint] = wing && physique.kind() == Movement.Kind.FLY ? top : joint;
            }
            (neck && necks.isEmpty() && Arrays.binarySearch(trunk, physique.parent(top)) >= 0 ? necks : found)
                    .add(new Limb(joints, !wing && !neck && role != Role.LEG));
        }

        heads = necks.toArray(Limb[]::new);
        limbs = found.toArray(Limb[]::new);
    }

    /** Returns how far it is at work, from 0 to 1. */
    double weight() {
        return weight.value();
    }

    /** Starts a step. */
    void update(Locomotion gait, boolean fresh, double seconds) {
        boolean needed = body.physique().isSideView() && gait.mayTouchGround();
        if (fresh) {
            weight.snap(needed ? 1 : 0);
        }
        weight.chase(needed ? 1 : 0, seconds);
        this.seconds = fresh ? 1 : seconds;
    }

    /** Lifts a trunk that has been placed. */
    void liftTrunk(Locomotion gait) {
        if (weight() > 0) {
            lift(clearance(gait, trunk));
        }
    }

    /** Turns the neck up, before the limbs on the head are posed. */
    void liftHead(Locomotion gait) {
        for (int i = 0; weight() > 0 && i < heads.length; i++) {
            recall(heads[i], 1);
            if (clearance(gait, heads[i].joints) < -give) {
                turnUp(gait, heads[i].joints, 0, heads[i].joints.length, 1);
            }
        }
    }

    /** Turns up the limbs that bear no weight, and then lifts the body for whatever is left. */
    void liftLimbs(Locomotion gait) {
        if (weight() == 0) {
            return;
        }
        double least = clearance(gait, trunk);
        for (Limb head : heads) {
            least = Math.min(least, clearance(gait, head.joints));
        }
        for (Limb limb : limbs) {
            double freedom = gait.freedom(limb.joints[0]);
            boolean fixed = flutters && body.physique().role(limb.joints[0]) == Role.INSECT_WING;
            double pliancy = fixed ? 0 : freedom * gait.pliancy(limb.joints[0]);
            recall(limb, pliancy);
            double clearance = clearance(gait, limb.joints);
            if (clearance < -give && freedom > 0) {
                for (int i = 0; limb.supple && i < limb.joints.length; i++) {
                    skeleton.place(limb.joints[i]);
                    turnUp(gait, limb.joints, i, i + 1, pliancy);
                }
                skeleton.place(limb.joints);
                turnUp(gait, limb.joints, 0, limb.joints.length, pliancy);
                least = Math.min(least, freedom * (clearance(gait, limb.joints) + give) - give);
            }
        }
        lift(least);
    }

    /** Lifts the whole body by a share of what it needs, for a pose that has been changed since its limbs were turned up. */
    void liftBody(Locomotion gait, double share) {
        double least = clearance(gait, trunk);
        for (Limb head : heads) {
            least = Math.min(least, clearance(gait, head.joints));
        }
        for (Limb limb : limbs) {
            least = Math.min(least, clearance(gait, limb.joints));
        }
        skeleton.move(0, share * Math.max(0, -least - 2 * give));
    }

    /** Places some joints, and returns how far above the ground the lowest of their flesh is. */
    double clearance(Locomotion gait, int[] joints) {
        double least = body.physique().size();
        for (int joint : joints) {
            skeleton.place(joint);
            int carrier = carriers[joint];
            // A slope is no steeper than 45°, so flesh that is well above the ground under its joint is clear of it.
            if (carrier != joint
                    || skeleton.y(joint) - gait.floor(skeleton.x(joint)) - 1.6 * hull.reach(joint) < least) {
                for (Knot disc : hull.discs(joint)) {
                    least = Math.min(least, clearance(gait, joint, disc));
                }
            }
        }
        return least;
    }

    private void lift(double clearance) {
        if (clearance < -give) {
            skeleton.move(0, -weight() * (clearance + give));
        }
    }

    /** Turns a limb as it was in the last step, less what it has sunk since. */
    private void recall(Limb limb, double freedom) {
        double sunk = SINKING * seconds;
        for (int joint : limb.joints) {
            budgets[joint] = RISING * seconds + sunk;
            if (turns[joint] != 0) {
                turns[joint] -= Numbers.clamp(turns[joint], -sunk, sunk);
                skeleton.turn(joint, weight() * freedom * turns[joint]);
            }
        }
    }

    /** Turns the first of a run of placed joints, until the flesh of all of them is out of the ground. */
    private void turnUp(Locomotion gait, int[] joints, int from, int to, double freedom) {
        int pivot = joints[from];
        // A tail or a wing trails. A body that goes over backward takes it along, or it would come down on it.
        int side = !trails[joints[0]] ? 0 : body.get(Channel.TUMBLE) > TUMBLING ? 1 : -1;
        anticlockwise = 0;
        clockwise = 0;
        for (int i = from; i < to; i++) {
            for (Knot disc : hull.discs(joints[i])) {
                double depth = -give - clearance(gait, joints[i], disc);
                if (depth > 0) {
                    need(discX - skeleton.x(pivot), discY - skeleton.y(pivot), depth, side);
                }
            }
        }
        if (anticlockwise != clockwise) {
            double most = budgets[pivot];
            double more = Numbers.clamp(anticlockwise - clockwise, -most, most);
            more = Numbers.clamp(turns[pivot] + more, -FURTHEST, FURTHEST) - turns[pivot];
            turns[pivot] += more;
            budgets[pivot] -= Math.abs(more);
            skeleton.turn(pivot, weight() * freedom * more);
            skeleton.place(pivot);
        }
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
        if (led ? side > 0 : dx > 0) {
            anticlockwise = Math.max(anticlockwise, turn);
        } else {
            clockwise = Math.max(clockwise, turn);
        }
    }

    private double clearance(Locomotion gait, int joint, Knot disc) {
        int carrier = carriers[joint];
        double girth = squash.girth(joint);
        double scaleX = girth * body.pose().scaleX(carrier);
        double scaleY = girth * body.pose().scaleY(carrier);
        double x = disc.x();
        double y = disc.y();
        if (carrier != joint) {
            x += body.physique().rest(joint).x() - body.physique().rest(carrier).x();
            y += body.physique().rest(joint).y() - body.physique().rest(carrier).y();
        }
        discX = skeleton.x(carrier) + skeleton.cos(carrier) * scaleX * x - skeleton.sin(carrier) * scaleY * y;
        discY = skeleton.y(carrier) + skeleton.sin(carrier) * scaleX * x + skeleton.cos(carrier) * scaleY * y;
        if (blends[joint]) {
            int parent = body.physique().parent(joint);
            double unbent = skeleton.y(joint) + skeleton.sin(parent) * x + skeleton.cos(parent) * y;
            discY -= BLEND * Math.max(0, discY - unbent);
        }
        return discY - girth * disc.radius() - gait.floor(discX);
    }
}
