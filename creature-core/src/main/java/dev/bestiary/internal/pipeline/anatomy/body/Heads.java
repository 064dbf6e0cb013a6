package dev.bestiary.internal.pipeline.anatomy.body;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Measures;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Grows the further heads of a body that has its first. Each rises from behind the chest, on a swan's neck. */
public final class Heads {
    /** Where they go, in radii from the first skull, so that no face hides another. Those that hang too low are skipped. */
    private static final List<Vec2> PLACES = List.of(
            new Vec2(-1.3, 2.9), new Vec2(1.5, -2.5), new Vec2(-4.3, 3.5), new Vec2(0.3, 5.6), new Vec2(-3.2, 7));

    /** Each head lies this far behind the last, which leaves room for all that grows on both. */
    private static final int DEPTH = 300;

    private static final double SHADE = 0.04;
    private static final double JOINT_SPACING = 0.2;
    private static final int MOST_SEGMENTS = 6;

    /** A head turns about a joint this many skull radii behind its centre. */
    private static final double PIVOT = 0.7;

    /** Higher heads look further up, by this many radians for each radius. */
    private static final double FAN = 0.05;

    private static final Pattern SKULL = Pattern.compile("skull[0-9]+");

    private Heads() {}

    /** Returns a pen on each new skull. */
    public static List<Pen> grow(Sketch sketch, Landmarks body, Measures trunk) {
        Pen first = body.neck.skull();
        List<Pen> skulls = new ArrayList<>();
        for (Vec2 place : PLACES) {
            Knot skull = Knot.at(first.at(0, 0).plus(place.times(first.unit())), first.unit());
            boolean clear = place.y() > 0 || skull.y() > body.trunk().last().y() + skull.radius() / 2;
            if (clear && skulls.size() + 1 < Math.round(trunk.get("heads"))) {
                double thickness = Math.min(0.8, trunk.get("neckThickness"));
                skulls.add(
                        head(sketch, body.spine, skulls.size() + 2, skull, thickness, first.angle() + FAN * place.y()));
            }
        }
        return skulls;
    }

    static boolean isOtherSkull(String joint) {
        return SKULL.matcher(joint).matches();
    }

    private static Pen head(Sketch sketch, Spine spine, int number, Knot skull, double thickness, double pitch) {
        Layer layer = Layer.of("head" + number, -DEPTH * (number - 1)).withShade(SHADE);
        Knot chest = spine.trunk().last();
        double slim = Math.min(thickness * skull.radius(), 0.75 * chest.radius());
        Vec2 way = skull.point().minus(chest.point());
        Vec2 arrival = Vec2.polar(1, Numbers.mix(way.angle(), pitch, 0.6));
        Vec2 end = skull.point().minus(arrival.times(PIVOT * skull.radius()));
        Vec2 out = chest.point().plus(way.rotated(-0.15).times(0.35));
        Vec2 in = end.minus(arrival.times(0.3 * way.length()));
        int segments = Numbers.clamp((int) Math.round(way.length() / JOINT_SPACING), 2, MOST_SEGMENTS);
        String joint = sketch.socket("neck" + number, spine.chest(), chest.point(), layer, Role.NECK);
        double radius = Numbers.mix(slim, 0.8 * chest.radius(), 0.6);
        double root = radius;
        for (int i = 1; i <= segments; i++) {
            double t = (double) i / segments;
            Vec2 middle = out.toward(in, t);
            Vec2 point = chest.point().toward(out, t).toward(middle, t).toward(middle.toward(in.toward(end, t), t), t);
            Knot knot = Knot.at(point, Numbers.mix(slim, root, (1 - t) * (1 - t)));
            String name = i == segments ? "head" + number : "neck" + number + "_" + i;
            joint = sketch.smooth(
                    name, joint, radius, knot, spine.coat(), layer, i == segments ? Role.HEAD : Role.NECK);
            radius = knot.radius();
        }
        joint = sketch.smooth("skull" + number, joint, slim, skull, spine.coat().withPattern(0.45), layer, Role.HEAD);
        Pen pen = sketch.pen(joint, layer).moved(skull.point(), pitch, skull.radius());
        Coat face = spine.coat().withPattern(0);
        sketch.jointed("face" + number, joint, 0.9 * skull.radius(), pen.knot(0.3, 0, 0.68), 0, face, layer, Role.HEAD);
        return pen;
    }
}
