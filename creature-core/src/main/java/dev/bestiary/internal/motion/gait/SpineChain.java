package dev.bestiary.internal.motion.gait;

import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.motion.kinematics.Skeleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The line of joints along a body that can curl or carry a wave. It starts at the root and may run both ways. */
final class SpineChain {
    private final Skeleton skeleton;
    private final Physique physique;
    private final int[] joints;
    /** For each joint, how far ahead of the axis's middle the flesh that it turns lies. */
    private final double[] ahead;
    /** For each joint, the slope at rest of the flesh that it turns, from the body's forward direction. */
    private final double[] slopes;

    private final double[] masses;
    private final double[] turned;
    private final double length;
    private final double girth;
    private final Vec2 center;

    /** Gathers the root and the joints of some roles that follow on from it. */
    SpineChain(BodyState body, Role... roles) {
        skeleton = body.skeleton();
        physique = body.physique();
        int count = physique.rig().size();
        turned = new double[count];
        boolean[] member = new boolean[count];
        member[0] = true;
        List<Integer> found = new ArrayList<>(List.of(0));
        Vec2[] segments = new Vec2[count];
        Vec2[] middles = new Vec2[count];
        Arrays.fill(segments, Vec2.ZERO);
        Arrays.fill(middles, Vec2.ZERO);
        Vec2 forward = physique.forward();
        for (int joint : physique.joints(roles)) {
            int parent = physique.parent(joint);
            if (parent >= 0 && member[parent]) {
                member[joint] = true;
                found.add(joint);
                Vec2 offset = physique.rig().joint(joint).offset();
                segments[parent] = segments[parent].plus(offset.times(offset.dot(forward) < 0 ? -1 : 1));
                middles[parent] = middles[parent].plus(offset.times(0.5));
            }
        }
        joints = found.stream().mapToInt(Integer::intValue).toArray();
        double[] along = each(joint -> physique.rest(joint).dot(forward));
        double rear = Arrays.stream(along).min().orElseThrow();
        double front = Arrays.stream(along).max().orElseThrow();
        length = Math.max(front - rear, 0.2 * physique.size());
        ahead = each(joint -> physique.rest(joint).plus(middles[joint]).dot(forward) - (front + rear) / 2);
        slopes = each(joint -> new Vec2(segments[joint].dot(forward), forward.cross(segments[joint])).angle());
        girth = Math.max(
                1e-3 * length, Arrays.stream(each(physique::radius)).max().orElseThrow());
        double[] bulk = each(joint -> 0.1 * girth + physique.radius(joint));
        double total = Arrays.stream(bulk).map(radius -> radius * radius).sum();
        masses = Arrays.stream(bulk).map(radius -> radius * radius / total).toArray();
        Vec2 sum = Vec2.ZERO;
        for (int i = 0; i < joints.length; i++) {
            sum = sum.plus(physique.rest(joints[i]).times(masses[i]));
        }
        center = sum;
    }

    /** Returns its joints, parents first. Other methods count places in this array. */
    int[] joints() {
        return joints;
    }

    double length() {
        return length;
    }

    /** Returns its length in radii of its thickest flesh. */
    double slenderness() {
        return length / girth;
    }

    /** Returns how far back a joint's flesh is: 0 at the head's end, and 1 at the tail's. */
    double back(int i) {
        return 0.5 - ahead[i] / length;
    }

    double restSlope(int i) {
        return slopes[i];
    }

    /** Turns a joint so that its flesh is at an angle from rest, whatever its parent's is. Call it on each, in order. */
    void aim(int i, double radians) {
        int joint = joints[i];
        turned[joint] = radians;
        skeleton.turn(joint, i == 0 ? radians : radians - turned[physique.parent(joint)]);
    }

    /** Bends it evenly, so that its front end turns anticlockwise from its rear end by an angle. */
    void curl(double radians) {
        for (int i = 0; i < joints.length; i++) {
            aim(i, radians * ahead[i] / length);
        }
    }

    /** Shifts the root so that the centre of mass is an offset from where it is at rest. */
    void center(double dx, double dy) {
        skeleton.place(joints);
        double x = 0;
        double y = 0;
        for (int i = 0; i < joints.length; i++) {
            x += masses[i] * skeleton.x(joints[i]);
            y += masses[i] * skeleton.y(joints[i]);
        }
        skeleton.move(center.x() + dx - x, center.y() + dy - y);
    }

    private double[] each(IntToDoubleFunction measure) {
        return Arrays.stream(joints).mapToDouble(measure).toArray();
    }
}
