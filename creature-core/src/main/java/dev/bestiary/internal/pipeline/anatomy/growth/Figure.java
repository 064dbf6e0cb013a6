package dev.bestiary.internal.pipeline.anatomy.growth;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.body.Landmarks;
import dev.bestiary.internal.pipeline.anatomy.body.Survey;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Measures;
import dev.bestiary.internal.pipeline.anatomy.drawing.Piece;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.util.Numbers;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * An upright trunk without a head, such as a slime or a stump. It is a drawing in girths, standing on y = 0, which its
 * measures stretch and bend. The drawing's own measures are rolled by chance.
 *
 * <p>The first piece is the spine. The pieces {@code face} and {@code chest} are not drawn: each is one disc, which says
 * where that is. A piece called {@code lid} carries the face.
 */
final class Figure {
    /** Those that float, unless they are given legs. */
    private static final Set<String> FLOATING = Set.of("ghost", "wraith", "wisp", "flame", "orb");

    /** The measures of a drawing that hold it to the ground, and so are 0 on legs. */
    private static final Set<String> PLANTED = Set.of("roots", "pot", "puddle", "moss", "coins");

    private static final double LEAST_GIRTH = 0.2;

    /** At the ends of their ranges: the share by which it widens, and the girths by which it leans and wanders. */
    private static final double TAPER = 0.2;

    private static final double LEAN = 0.3;
    private static final double WANDER = 0.07;

    private final Sketch sketch;
    private final Measures trunk;
    private final List<Piece> pieces;
    private final boolean legged;
    private final double height;
    private final double phase;

    Figure(Sketch sketch, Measures trunk, boolean legged) {
        this.legged = legged;
        this.sketch = sketch;
        this.trunk = trunk;
        pieces = trunk.drawing().orElseThrow().pieces();
        Knot face = guide("face");
        height = face.y() + face.radius();
        phase = trunk.dice("wander").range(0, 2 * Math.PI);
    }

    boolean floats() {
        return FLOATING.contains(trunk.entry().name());
    }

    /** Draws it, and returns its landmarks as they would be found again on the finished body. */
    Landmarks grow(List<Measures> parts) {
        double stature = trunk.get("stature");
        double unit = Math.max(LEAST_GIRTH, trunk.get("girth")) / Math.sqrt(Math.max(stature, 1 / stature));
        Knot foot = warp(pieces.get(0).marks().get(0).points().base().get(0));
        Pen pen = sketch.pen(sketch.root(foot.point().times(unit)), Layer.BODY).moved(0, 0, 0, unit);
        List<Pen> spine = draw(pieces.get(0).withRole(Role.SPINE), pen);
        Function<Vec2, Pen> nearest = point -> Collections.min(
                spine,
                Comparator.comparingDouble(
                        joint -> sketch.position(joint.joint()).distance(point.times(unit))));

        // A taller figure has its face as near the top as before.
        Knot disc = guide("face");
        Vec2 up = new Vec2(0, disc.radius() * Math.min(1, warp(disc).radius() / disc.radius()));
        Vec2 center = warp(Knot.at(disc.point(), 0))
                .point()
                .plus(0, Math.max(0, stature - 1) * disc.radius() + disc.radius() - up.y());
        // Jelly is squashed in a way that would skew whatever it bore, so its parts hang from the root.
        boolean jelly =
                !legged && !floats() && pieces.get(0).marks().get(0).coat().finish() == Coat.Finish.GLOSSY;
        Pen bearer = jelly ? pen : nearest.apply(center);
        Role role = Role.SPINE;
        for (Piece piece : pieces.subList(1, pieces.size() - 2)) {
            Pen host = jelly ? pen : nearest.apply(warp(Knot.at(piece.at(), 0)).point());
            Pen drawn = draw(piece, pen.on(host.joint(), Layer.BODY)).get(0);
            if (piece.joint().equals("lid")) {
                bearer = drawn;
                role = piece.role();
                center = warp(disc).point().plus(0, Math.max(0, stature - 1) * disc.radius() / 2);
            }
        }
        sketch.socket("skull", bearer.joint(), center.times(unit), bearer.layer(), role);
        sketch.socket("crown", "skull", center.plus(up).times(unit), bearer.layer(), role);
        Knot chest = guide("chest");
        String shoulders = nearest.apply(warp(chest).point()).joint();
        double flank = warp(Knot.at(chest.point().plus(chest.radius(), 0), 0)).x()
                - warp(chest).x();
        sketch.socket("chest", jelly ? pen.joint() : shoulders, sketch.position(shoulders), Layer.BODY, Role.SPINE);
        sketch.socket("flank", "chest", sketch.position(shoulders).plus(flank * unit, 0), Layer.BODY, Role.NONE);
        Blueprint bare = sketch.finish(trunk.entry().name(), new Movement(Movement.Kind.FLY, 1), Vec2.ZERO);
        return new Survey(sketch, bare, parts).body;
    }

    private List<Pen> draw(Piece piece, Pen host) {
        ToDoubleFunction<String> rolls =
                name -> legged && PLANTED.contains(name) ? 0 : trunk.dice(name).next();
        return piece.warped(rolls, this::warp).draw(host, Side.NEAR, 1, 0, sketch.colors, rolls);
    }

    private Knot guide(String name) {
        return pieces.stream()
                .filter(piece -> piece.joint().equals(name))
                .map(piece -> piece.marks().get(0).points().base().get(0))
                .findFirst()
                .orElseThrow();
    }

    /** It only ever stretches the drawing, so flesh that was hidden stays so. */
    private Knot warp(Knot knot) {
        double stature = trunk.get("stature");
        double share = Numbers.clamp(knot.y() / height, 0, 1);
        double width = 1 + TAPER * trunk.get("taper") * (2 * share - 1);
        double wander = trunk.entry().measure("warp").isEmpty() ? 0 : WANDER * trunk.get("warp");
        double shift = LEAN * trunk.get("lean") * share * share + wander * StrictMath.sin(5 * share + phase);
        return new Knot(
                knot.x() * width / Math.min(1, stature) + shift,
                knot.y() * Math.max(1, stature),
                knot.radius() * Math.min(1, width));
    }
}
