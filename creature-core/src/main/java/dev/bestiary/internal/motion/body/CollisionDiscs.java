package dev.bestiary.internal.motion.body;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Form;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.motion.kinematics.Trig;
import dev.bestiary.rig.Rig;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * The flesh as motion feels it: for each joint, a few discs that it carries. Whichever way the joint is turned, the
 * lowest of its discs is about as low as its flesh. Immutable.
 */
public final class CollisionDiscs {
    /** A joint keeps the discs that reach furthest in one of this many directions. */
    private static final int DIRECTIONS = 20;
    /** A sheet bends with the nearest flesh. That is looked for among this many bones to each side in the list. */
    private static final int NEIGHBOURS = 32;

    private final Knot[][] discs;
    private final double[] reach;
    private final Bounds bounds;

    CollisionDiscs(Blueprint blueprint, Rig rig) {
        List<List<Knot>> all =
                Stream.<List<Knot>>generate(ArrayList::new).limit(rig.size()).toList();
        for (int joint = 0; joint < blueprint.bones().size(); joint++) {
            addFlesh(
                    blueprint.bones().get(joint),
                    all.get(Math.max(0, rig.joint(joint).parent())));
        }
        for (Detail detail : blueprint.details()) {
            int joint = rig.indexOf(detail.bone());
            if (!detail.placement().isSolid()) {
                continue;
            }
            if (detail.form() instanceof Form.Sheet sheet) {
                for (Vec2 corner : sheet.corners()) {
                    Vec2 place = rig.joint(joint).position().plus(corner);
                    int nearest =
                            rig.joint(joint).role() == Role.HEAD ? -1 : nearestFlesh(blueprint, rig, joint, place);
                    int mover = nearest < 0 ? joint : nearest;
                    all.get(mover).add(Knot.at(place.minus(rig.joint(mover).position()), 0));
                    if (mover != joint && rig.joint(mover).role() == Role.ANTENNA) {
                        // Feelers share a sheet between them, so no one of them can lift it out of the way.
                        all.get(joint).add(Knot.at(corner, 0));
                    }
                    // A tail's fin lies far from its flesh, so the joints before the nearest move it too.
                    for (int i = 0;
                            i < 2
                                    && nearest > 0
                                    && mover > 0
                                    && rig.joint(mover).role() == Role.TAIL;
                            i++) {
                        mover = rig.joint(mover).parent();
                        all.get(mover).add(Knot.at(place.minus(rig.joint(mover).position()), 0));
                    }
                }
            } else if (detail.form() instanceof Form.Stroke stroke) {
                all.get(joint).addAll(stroke.knots());
            }
        }
        discs = all.stream().map(CollisionDiscs::outermost).toArray(Knot[][]::new);
        reach = new double[rig.size()];
        Bounds box = Bounds.EMPTY;
        for (int joint = 0; joint < rig.size(); joint++) {
            Vec2 at = rig.joint(joint).position();
            for (Knot disc : discs[joint]) {
                reach[joint] = Math.max(reach[joint], disc.point().length() + disc.radius());
                box = box.union(Bounds.around(at.x() + disc.x(), at.y() + disc.y(), disc.radius()));
            }
        }
        bounds = box;
    }

    /** Returns a joint's discs, measured from the joint. The array is the hull's own. */
    public Knot[] discs(int joint) {
        return discs[joint];
    }

    /** Returns how far from a joint its discs reach. */
    public double reach(int joint) {
        return reach[joint];
    }

    /** Returns the box round all flesh at rest. */
    public Bounds bounds() {
        return bounds;
    }

    private static void addFlesh(Bone bone, List<Knot> discs) {
        if (!bone.hasFlesh()) {
            return;
        }
        Shape shape = bone.shape();
        Vec2 end = bone.offset();
        if (bone.parent() == null) {
            discs.add(new Knot(0, 0, shape.thickest()));
            return;
        }
        double tip = Physique.tipRadius(shape);
        boolean swells = shape instanceof Shape.Muscle;
        // An arc that turns anticlockwise bulges to the right of its chord.
        Vec2 middle = end.times(0.5).minus(end.left().times(StrictMath.tan(bend(shape) / 4) / 2));
        discs.add(new Knot(0, 0, swells ? tip : shape.thickness()));
        discs.add(Knot.at(end, tip));
        if (swells || bend(shape) != 0) {
            discs.add(Knot.at(middle, swells ? shape.thickness() : (shape.thickness() + tip) / 2));
        }
    }

    private static double bend(Shape shape) {
        if (shape instanceof Shape.Arc arc) {
            return arc.bend();
        }
        if (shape instanceof Shape.Horn horn) {
            return horn.bend();
        }
        return shape instanceof Shape.Muscle muscle ? muscle.bend() : 0;
    }

    /** Returns the joint that moves the nearest flesh in a joint's layer, or -1 if the layer has none. */
    private static int nearestFlesh(Blueprint blueprint, Rig rig, int joint, Vec2 place) {
        List<Bone> bones = blueprint.bones();
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = Math.max(1, joint - NEIGHBOURS); i < Math.min(bones.size(), joint + NEIGHBOURS); i++) {
            Bone bone = bones.get(i);
            if (bone.hasFlesh() && bone.layer().equals(bones.get(joint).layer())) {
                double distance = place.distance(
                        rig.joint(i).position().minus(bone.offset().times(0.5)));
                if (distance < least) {
                    least = distance;
                    nearest = rig.joint(i).parent();
                }
            }
        }
        return nearest;
    }

    private static Knot[] outermost(List<Knot> discs) {
        if (discs.size() <= 2) {
            return discs.toArray(Knot[]::new);
        }
        BitSet kept = new BitSet();
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            double cos = Trig.cos(Trig.TAU * direction / DIRECTIONS);
            double sin = Trig.sin(Trig.TAU * direction / DIRECTIONS);
            int best = 0;
            double furthest = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < discs.size(); i++) {
                double out = cos * discs.get(i).x()
                        + sin * discs.get(i).y()
                        + discs.get(i).radius();
                if (out > furthest) {
                    furthest = out;
                    best = i;
                }
            }
            kept.set(best);
        }
        return kept.stream().mapToObj(discs::get).toArray(Knot[]::new);
    }
}
