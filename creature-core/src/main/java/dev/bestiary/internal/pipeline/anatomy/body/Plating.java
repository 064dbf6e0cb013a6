package dev.bestiary.internal.pipeline.anatomy.body;

import static dev.bestiary.blueprint.Detail.Placement.OVER;
import static dev.bestiary.blueprint.Detail.Placement.PAINT;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import java.util.List;

/** Hard skin in a row of pieces along the body. Each piece is drawn in radii of the body there. */
final class Plating {
    private static final double SCUTE_WIDTH = 0.062;
    private static final int MOST_SCUTES = 36;
    /** The tip of the tail is too thin for this many. */
    private static final int BARE_SCUTES = 2;

    /** A ring's radius, in radii of the body, and its least. */
    private static final double RING = 1.1;

    private static final double LEAST_RING = 0.025;
    /** The step from one ring to the next, in its radii. */
    private static final double RING_STEP = 1.15;

    private static final int MOST_RINGS = 20;
    /** A ring of more than this radius has a spot. */
    private static final double SPOTTED = 0.06;

    private static final List<Knot> RING_SHAPE = List.of(new Knot(-0.03, 0, 1), new Knot(0.03, 0, 1));
    private static final Knot SPOT = new Knot(-0.38, 0.08, 0.2);

    /** Where the beads are, as shares of the trunk. */
    private static final List<Double> BEAD_PLACES = List.of(0.62, 1.0);

    private static final double BEAD = 1.12;
    private static final List<Knot> BEAD_SHAPE = List.of(new Knot(-0.1, 0, 1), new Knot(0.1, 0, 1));

    private Plating() {}

    /** Draws creases from the edge of the pale belly down to the outline. */
    static void scutes(Sketch sketch, Centerline run) {
        Coat crease = Coat.of(sketch.colors.belly().toward(sketch.colors.dark(), 0.42));
        Vec2 top = new Vec2(0, sketch.colors.look().bellyLine() - 0.06);
        Vec2 bottom = new Vec2(-0.06, -1.1);
        int count = Math.min(MOST_SCUTES, (int) (run.length() / SCUTE_WIDTH));
        for (int i = BARE_SCUTES; i < count; i++) {
            Section place = run.at((double) i / count);
            place.pen(sketch, Layer.BODY, place.radius()).line(crease, 0.75, top, bottom);
        }
    }

    /** Draws rings that are light and dark by turns. */
    static void segments(Sketch sketch, Centerline run) {
        Coloring colors = sketch.colors;
        Color darker = colors.base()
                .toward(colors.dark(), 0.25 + 0.3 * sketch.colors.look().coverage());
        double length = run.length();
        int index = 0;
        for (double along = 0; along < length; index++) {
            Section place = run.at(along / length);
            double radius = Math.max(LEAST_RING, place.radius() * RING);
            Pen pen = place.pen(sketch, Layer.BODY, radius);
            Color color = index % 2 == 0 ? colors.base() : darker;
            pen.stroke(OVER, Coat.of(color).withBelly(1).withFinish(Coat.Finish.GLOSSY), RING_SHAPE);
            if (radius > SPOTTED) {
                pen.stroke(PAINT, Coat.of(colors.accent()), SPOT);
            }
            along += Math.max(RING_STEP * radius, length / MOST_RINGS);
        }
    }

    static void beads(Sketch sketch, Centerline trunk) {
        Coat shell =
                Coat.of(sketch.colors.base().toward(sketch.colors.dark(), 0.55)).withFinish(Coat.Finish.GLOSSY);
        for (double share : BEAD_PLACES) {
            Section place = trunk.at(share);
            place.pen(sketch, Layer.BODY, BEAD * place.radius()).stroke(OVER, shell, BEAD_SHAPE);
        }
    }
}
