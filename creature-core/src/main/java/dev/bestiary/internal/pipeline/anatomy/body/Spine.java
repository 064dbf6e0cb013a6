package dev.bestiary.internal.pipeline.anatomy.body;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import java.util.Arrays;
import java.util.List;

/**
 * The rigged trunk. The root is at its middle, or behind the chest of a supple one, and joints run both ways from it.
 *
 * @param rump the joint at its rear end
 * @param chest the joint at its front end
 */
public record Spine(Centerline trunk, String rump, String chest, Coat coat) {
    /** Rigs knots from rump to chest. Without {@code paleRump}, the pale belly ends before the hind legs. */
    public static Spine rig(Sketch sketch, List<Knot> knots, Coat coat, boolean paleRump, boolean supple) {
        // The trunk cannot bend at the root, which turns the flesh on both sides of it.
        int middle = supple ? knots.size() - 2 : (knots.size() - 1) / 2;
        String[] joints = new String[knots.size()];
        String[] movers = new String[knots.size() - 1];
        joints[middle] = sketch.root(knots.get(middle).point());
        for (int i = middle + 1; i < knots.size(); i++) {
            String name = i == knots.size() - 1 ? "chest" : "spine_" + (i - middle);
            joints[i] = sketch.smooth(
                    name, joints[i - 1], knots.get(i - 1).radius(), knots.get(i), coat, Layer.BODY, Role.SPINE);
            movers[i - 1] = joints[i - 1];
        }
        for (int i = middle - 1; i >= 0; i--) {
            String name = i == 0 ? "rump" : "back_" + (middle - i);
            joints[i] = sketch.smooth(
                    name,
                    joints[i + 1],
                    knots.get(i + 1).radius(),
                    knots.get(i),
                    i > 0 || paleRump ? coat : coat.withBelly(0.45 * coat.belly()),
                    Layer.BODY,
                    Role.SPINE);
            movers[i] = joints[i + 1];
        }
        return new Spine(new Centerline(knots, Arrays.asList(movers)), joints[0], joints[joints.length - 1], coat);
    }

    /** Returns the height of the lowest point of the belly. */
    public double underside() {
        return trunk.knots().stream()
                .mapToDouble(knot -> knot.y() - knot.radius())
                .min()
                .orElseThrow();
    }

    /** Returns a pen at the middle of the trunk, along it, whose unit is the girth. */
    Pen pen(Sketch sketch, Layer layer) {
        Vec2 axis = trunk.last().point().minus(trunk.first().point());
        Section middle = trunk.at(0.5);
        return sketch.pen(middle.joint(), layer).moved(middle.center(), axis.angle(), girth());
    }

    /** Returns half the trunk's length between the centres of its ends, in girths. */
    double halfLength() {
        return trunk.length() / 2 / girth();
    }

    /** Returns the trunk's greatest radius. */
    public double girth() {
        return trunk.knots().stream().mapToDouble(Knot::radius).max().orElseThrow();
    }
}
