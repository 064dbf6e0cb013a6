package dev.bestiary.internal.motion;

import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.body.Steering;
import dev.bestiary.internal.motion.kinematics.IkChain;
import dev.bestiary.internal.motion.kinematics.IkSolver;
import dev.bestiary.internal.motion.kinematics.Skeleton;
import dev.bestiary.internal.motion.kinematics.Spring;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.rig.Pose;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The joints that a game has taken over, by an angle or by a target. Each fades in when given and out when released. */
public final class JointOverrides {
    private static final double FADE = 18;
    /** How briskly a joint follows the game's order, so that a jump in the order is not a jump in the limb. */
    private static final double OBEDIENCE = 50;
    /** A released order is forgotten once its weight is below this. */
    private static final double FADED = 1e-4;

    /** An order for one joint: an angle to hold, or with a solver a place to reach. */
    private static final class Order {
        final int joint;
        final int[] turned;
        final @Nullable IkSolver solver;
        final Spring weight = new Spring(FADE);
        final Spring[] angles;
        final double[] own;
        boolean standing;
        double x;
        double y;

        Order(int joint, int[] turned, @Nullable IkSolver solver) {
            this.joint = joint;
            this.turned = turned;
            this.solver = solver;
            own = new double[turned.length];
            angles = new Spring[turned.length];
            Arrays.setAll(angles, i -> new Spring(OBEDIENCE));
        }
    }

    private final BodyState body;
    private final List<Order> holds = new ArrayList<>();
    private final List<Order> reaches = new ArrayList<>();
    private final boolean[] early;

    /** Takes the joints that are placed before the legs are solved. */
    JointOverrides(BodyState body, int[] trunk) {
        this.body = body;
        early = new boolean[body.physique().rig().size()];
        for (int joint : trunk) {
            early[joint] = true;
        }
    }

    public void hold(int joint, double radians) {
        Order order = find(holds, joint);
        if (order == null) {
            order = new Order(joint, new int[] {joint}, null);
            holds.add(order);
        }
        release(joint);
        order.standing = true;
        order.x = radians;
    }

    public void reach(int joint, double x, double y) {
        Order order = find(reaches, joint);
        if (order == null) {
            IkChain reach = new IkChain(body.physique().rig(), joint);
            int[] joints = reach.joints();
            order = new Order(joint, Arrays.copyOf(joints, joints.length - 1), reach.solver());
            reaches.add(order);
        }
        release(joint);
        order.standing = true;
        order.x = x;
        order.y = y;
    }

    public void release(int joint) {
        Order hold = find(holds, joint);
        Order reach = find(reaches, joint);
        if (hold != null) {
            hold.standing = false;
        }
        if (reach != null) {
            reach.standing = false;
        }
    }

    /** Tells whether an order moves a joint: its own, or one further up its limb. */
    boolean moves(int joint) {
        for (int at = joint; at >= 0 && !early[at]; at = body.physique().parent(at)) {
            if (turns(holds, at) || turns(reaches, at)) {
                return true;
            }
        }
        return false;
    }

    /** Applies the holds on the trunk, so that the legs allow for them. */
    void poseTrunk(double seconds) {
        poseHolds(true, seconds);
    }

    void poseLimbs(double seconds) {
        poseHolds(false, seconds);
        for (int i = reaches.size() - 1; i >= 0; i--) {
            apply(reaches, i, seconds);
        }
    }

    private void poseHolds(boolean onTrunk, double seconds) {
        for (int i = holds.size() - 1; i >= 0; i--) {
            if (early[holds.get(i).joint] == onTrunk) {
                apply(holds, i, seconds);
            }
        }
    }

    private void apply(List<Order> orders, int index, double seconds) {
        Order order = orders.get(index);
        Pose pose = body.pose();
        boolean fresh = order.weight.value() == 0;
        double weight = order.weight.chase(order.standing ? 1 : 0, seconds);
        for (int i = 0; i < order.own.length; i++) {
            order.own[i] = pose.angle(order.turned[i]);
        }
        if (order.solver == null) {
            pose.setAngle(order.joint, order.x);
        } else {
            Steering steering = body.steering();
            Skeleton skeleton = body.skeleton();
            double dx = order.x - steering.x();
            double dy = order.y - steering.y();
            skeleton.placeAll();
            order.solver.solve(skeleton, steering.localX(dx, dy), steering.localY(dx, dy));
        }
        for (int i = 0; i < order.own.length; i++) {
            double ordered = pose.angle(order.turned[i]);
            if (fresh) {
                order.angles[i].snap(ordered);
            }
            pose.setAngle(order.turned[i], Numbers.mix(order.own[i], order.angles[i].follow(ordered, seconds), weight));
        }
        if (!order.standing && weight < FADED) {
            orders.remove(index);
        }
    }

    private static boolean turns(List<Order> orders, int joint) {
        for (int i = 0; i < orders.size(); i++) {
            for (int turned : orders.get(i).turned) {
                if (turned == joint) {
                    return true;
                }
            }
        }
        return false;
    }

    private static @Nullable Order find(List<Order> orders, int joint) {
        for (int i = 0; i < orders.size(); i++) {
            if (orders.get(i).joint == joint) {
                return orders.get(i);
            }
        }
        return null;
    }
}
