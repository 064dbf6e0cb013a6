package dev.bestiary.blueprint;

import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.util.BoneFrame;
import dev.bestiary.internal.util.Limits;
import dev.bestiary.internal.util.Numbers;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * One touch of a round brush on the skinning weights. It names no vertex, so it fits any mesh, and it is measured against a
 * bone, so it follows that when the body changes. Weights still sum to 1 after it. On a body that lacks its joint, its layer
 * or its bone's flesh, it does nothing.
 *
 * @param joint the joint of the rig whose weight changes
 * @param layer the name of the only layer that it touches. It never touches an eye
 * @param bone the bone that it is measured against
 * @param place its centre. X runs from 0 at the bone's start to 1 at its end. Beyond the ends, and to the left for Y, the
 *     unit is the bone's greatest thickness
 * @param radius in that unit. It has its full effect within a third of this, and fades to the rim
 * @param amount 0 to 1
 */
public record WeightDab(
        Brush brush, String joint, String layer, String bone, Vec2 place, double radius, double amount) {
    /** Files stay short, with no loss that can be seen. */
    private static final double STEPS = 10_000;

    /** What a dab does. The other joints of a vertex give or take the difference, in proportion. */
    public enum Brush {
        /** Raises the joint's weight by the amount. */
        ADD,
        /** Lowers it by the amount. If the vertex has no other joint, the parent or a child takes over. */
        SUBTRACT,
        /** Makes it the amount. */
        SET,
        /** Blurs the weights of all joints. The amount is the share of the blurred ones in the result. */
        SMOOTH
    }

    public WeightDab {
        Objects.requireNonNull(brush, "brush");
        Objects.requireNonNull(joint, "joint");
        Objects.requireNonNull(layer, "layer");
        Objects.requireNonNull(bone, "bone");
        Numbers.require("a dab's place", place.x(), -Limits.LENGTH, Limits.LENGTH);
        Numbers.require("a dab's place", place.y(), -Limits.LENGTH, Limits.LENGTH);
        Numbers.require("a dab's radius", radius, 0, Limits.LENGTH);
        Numbers.require("a dab's amount", amount, 0, 1);
    }

    /**
     * Returns a dab on a body, measured against the nearest bone with flesh: one of that layer, if it has any.
     *
     * @param disc where the brush is in the rest pose, in the creature's units
     */
    public static WeightDab of(Blueprint body, Brush brush, String joint, String layer, Knot disc, double amount) {
        Map<String, BoneFrame> frames = new HashMap<>();
        for (Bone bone : body.bones()) {
            BoneFrame parent = frames.get(bone.parent());
            double thickness = bone.shape().thickest();
            frames.put(
                    bone.name(),
                    parent == null
                            ? new BoneFrame(bone.offset(), Vec2.ZERO, thickness)
                            : new BoneFrame(parent.start().plus(parent.offset()), bone.offset(), thickness));
        }
        String nearest = body.bones().stream()
                .filter(Bone::hasFlesh)
                .min(Comparator.comparing((Bone bone) -> !bone.layer().name().equals(layer))
                        .thenComparingDouble(bone ->
                                Objects.requireNonNull(frames.get(bone.name())).distance(disc.point())))
                .orElseThrow()
                .name();
        BoneFrame frame = Objects.requireNonNull(frames.get(nearest));
        Vec2 place = frame.toBone(disc.point());
        return new WeightDab(
                brush,
                joint,
                layer,
                nearest,
                new Vec2(rounded(place.x()), rounded(place.y())),
                rounded(disc.radius() / frame.thickness()),
                rounded(amount));
    }

    private static double rounded(double value) {
        return Math.rint(value * STEPS) / STEPS + 0.0;
    }
}
