package dev.bestiary.internal.field;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.BlueprintException;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Form;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.rig.Rig;
import java.util.List;

/** Refuses, before any work is done, a blueprint whose finest part is too fine for the creature's size. */
public final class Effort {
    /** The longest outline, and the furthest point from the origin, in units of the finest thickness or step. */
    private static final double MOST_STEPS = 400_000;

    private static final double FURTHEST_STEPS = 100_000;

    private double perimeter;
    private double furthest;
    private double finest;
    private String finestPart;

    private Effort(String name, double finest) {
        this.finestPart = name;
        this.finest = finest;
    }

    /** Refuses a blueprint that is too much work whatever the options. */
    public static void check(Blueprint blueprint) {
        Rig rig = Rig.of(blueprint);
        check(blueprint, rig, Scale.of(blueprint, rig), Double.POSITIVE_INFINITY);
    }

    static void check(Blueprint blueprint, Rig rig, Scale scale, double step) {
        Effort effort = new Effort(blueprint.name(), Math.min(step, scale.point()));
        for (int i = 0; i < blueprint.bones().size(); i++) {
            Bone bone = blueprint.bones().get(i);
            Shape shape = bone.shape();
            double length = bone.hasFlesh() && i > 0 ? bone.offset().length() : 0;
            effort.add(bone.name(), rig.joint(i).position(), length, shape.thickest());
        }
        for (Detail detail : blueprint.details()) {
            Vec2 origin = rig.joint(rig.indexOf(detail.bone())).position();
            if (detail.form() instanceof Form.Stroke stroke) {
                double radius =
                        stroke.knots().stream().mapToDouble(Knot::radius).max().orElse(0);
                List<Vec2> points = stroke.knots().stream().map(Knot::point).toList();
                effort.addPath(detail.bone(), origin, points, detail.placement().isSolid() ? radius : 0);
            } else if (detail.form() instanceof Form.Sheet sheet) {
                effort.addPath(detail.bone(), origin, sheet.corners(), 0);
            }
        }
        for (Eye eye : blueprint.eyes()) {
            effort.add(eye.name(), rig.joint(rig.indexOf(eye.name())).position(), 0, eye.radius());
        }
        effort.demand("its outline would be", effort.perimeter, MOST_STEPS);
        effort.demand("its furthest point would be", effort.furthest, FURTHEST_STEPS);
    }

    private void addPath(String part, Vec2 origin, List<Vec2> points, double radius) {
        for (int i = 0; i < points.size(); i++) {
            add(part, origin.plus(points.get(i)), points.get(i).distance(points.get(Math.max(0, i - 1))), radius);
        }
    }

    private void add(String part, Vec2 position, double length, double radius) {
        perimeter += 2 * length + 2 * Math.PI * radius;
        furthest = Math.max(furthest, position.length() + radius);
        if (radius > 0 && radius < finest) {
            finest = radius;
            finestPart = part;
        }
    }

    private void demand(String what, double length, double limit) {
        if (!(length <= limit * finest)) {
            throw new BlueprintException(
                    finestPart,
                    "is too fine for a creature of this size: " + what + " " + Numbers.text(Math.rint(length / finest))
                            + " times the least thickness or outline step (" + finest + "), and the limit is "
                            + Numbers.text(limit));
        }
    }
}
