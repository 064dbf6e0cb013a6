package dev.bestiary.export;

import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.motion.Keyframes;
import dev.bestiary.rig.Rig;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Turns each joint's axes so that +Y runs along its bone, as modelling programs expect. In the rig, all joints have the
 * creature's axes. A joint's turn is undone by its inverse bind matrix and by its children, so no vertex moves.
 *
 * <p>glTF scales only along a joint's own axes, so a joint that a clip scales unevenly can be turned only by right
 * angles. Engines disagree about a turned child of such a joint, so all below it differ from it by half turns at most.
 * These joints get the nearest turn that is allowed.
 */
final class GlbJoints {
    private static final Keyframes.Key REST = new Keyframes.Key(0, 0, 0, 0, 1, 1);
    private static final double RIGHT_ANGLE = Math.PI / 2;

    private final Rig rig;
    /** How far each joint's axes are turned from the creature's. */
    private final double[] turns;
    /** Whether a joint's X is the rig's Y, for a joint that is turned by right angles. */
    private final boolean[] crosswise;

    /** Aims a rig that will play some clips, each of which has the keys of each joint. */
    GlbJoints(Rig rig, List<List<List<Keyframes.Key>>> clips) {
        this.rig = rig;
        turns = new double[rig.size()];
        crosswise = new boolean[rig.size()];
        boolean[] skewed = new boolean[rig.size()];
        Vec2[] bones = bones(rig);
        for (int joint = 0; joint < rig.size(); joint++) {
            int parent = rig.joint(joint).parent();
            double wanted = bones[joint].angle() - RIGHT_ANGLE;
            if (parent >= 0 && skewed[parent]) {
                turns[joint] = turns[parent] + Math.PI * Math.rint((wanted - turns[parent]) / Math.PI);
                crosswise[joint] = crosswise[parent];
                skewed[joint] = true;
            } else if (isScaledUnevenly(joint, clips)) {
                long rightAngles = Math.round(wanted / RIGHT_ANGLE);
                turns[joint] = rightAngles * RIGHT_ANGLE;
                crosswise[joint] = rightAngles % 2 != 0;
                skewed[joint] = true;
            } else {
                turns[joint] = wanted;
            }
        }
    }

    int size() {
        return rig.size();
    }

    /** Returns one part of a joint's transform at rest. */
    float[] atRest(int joint, GlbPath path) {
        return value(joint, path, REST);
    }

    /** Returns one part of a joint's transform at a key, in its parent's turned axes. */
    float[] value(int joint, GlbPath path, Keyframes.Key key) {
        int parent = rig.joint(joint).parent();
        double inherited = parent < 0 ? 0 : turns[parent];
        return switch (path) {
            case TRANSLATION -> {
                Vec2 place = rig.joint(joint)
                        .offset()
                        .plus(new Vec2(key.shiftX(), key.shiftY()))
                        .rotated(-inherited);
                yield new float[] {(float) place.x(), (float) place.y(), 0};
            }
            case ROTATION -> {
                double rest = Math.IEEEremainder(turns[joint] - inherited, 2 * Math.PI);
                Vec2 half = Vec2.polar(1, (rest + key.angle()) / 2);
                yield new float[] {0, 0, (float) half.y(), (float) half.x()};
            }
            case SCALE ->
                crosswise[joint]
                        ? new float[] {key.scaleY(), key.scaleX(), 1}
                        : new float[] {key.scaleX(), key.scaleY(), 1};
        };
    }

    /** Returns the matrix that takes the creature's space to a joint's at rest, by columns. */
    float[] inverseBind(int joint) {
        Vec2 axis = Vec2.polar(1, -turns[joint]);
        float cos = (float) axis.x();
        float sin = (float) axis.y();
        Vec2 back = rig.joint(joint).position().times(-1).rotated(-turns[joint]);
        return new float[] {cos, sin, 0, 0, -sin, cos, 0, 0, 0, 0, 1, 0, (float) back.x(), (float) back.y(), 0, 1};
    }

    private static boolean isScaledUnevenly(int joint, List<List<List<Keyframes.Key>>> clips) {
        return clips.stream().flatMap(clip -> clip.get(joint).stream()).anyMatch(key -> key.scaleX() != key.scaleY());
    }

    /**
     * Returns the way that each joint's bone runs. At a fork it follows the trunk, else its own kind of part, else the
     * longest branch. A child in the joint's own place lends its way, a tip goes straight on, and an eye stands upright.
     */
    private static Vec2[] bones(Rig rig) {
        List<List<Integer>> children = new ArrayList<>();
        rig.joints().forEach(joint -> children.add(new ArrayList<>()));
        Vec2[] bones = new Vec2[rig.size()];
        double[] reach = new double[rig.size()];
        for (int index = rig.size() - 1; index >= 0; index--) {
            Rig.Joint joint = rig.joint(index);
            bones[index] = children.get(index).stream()
                    .max(Comparator.<Integer>comparingInt(
                                    child -> claim(rig.joint(child).role(), joint.role()))
                            .thenComparingDouble(child -> reach[child]))
                    .map(child -> rig.joint(child).offset().length() > 0
                            ? rig.joint(child).offset()
                            : bones[child])
                    .orElse(Vec2.ZERO);
            reach[index] += joint.offset().length();
            if (joint.parent() >= 0 && reach[index] > 0) {
                children.get(joint.parent()).add(index);
                reach[joint.parent()] = Math.max(reach[joint.parent()], reach[index]);
            }
        }
        for (int index = 0; index < rig.size(); index++) {
            Rig.Joint joint = rig.joint(index);
            if (bones[index].length() == 0) {
                boolean upright = joint.parent() < 0 || joint.role() == Role.EYE;
                bones[index] =
                        upright ? new Vec2(0, 1) : joint.offset().length() > 0 ? joint.offset() : bones[joint.parent()];
            }
        }
        return bones;
    }

    /** Ranks a child's claim to be what its parent's bone points at. */
    private static int claim(Role child, Role parent) {
        return switch (child) {
            case EYE, PUPIL -> 0;
            case SPINE, NECK, HEAD -> 3;
            default -> child == parent ? 2 : 1;
        };
    }
}
