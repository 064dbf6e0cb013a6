package dev.bestiary.internal.pipeline.anatomy.head;

import static dev.bestiary.blueprint.Detail.Placement.OVER;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Contour;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import java.util.List;

/** The teeth that hang from the upper lip of a {@link Muzzle}, in front of the lower jaw. */
final class Teeth {
    enum Kind {
        NONE,
        FANGS,
        ROW,
        BUCK,
        TUSKS,
        SABRES
    }

    private static final Coat ENAMEL =
            Coat.of(Coloring.IVORY.shifted(0.04, -0.015, 0)).withFinish(Coat.Finish.FLAT);
    private static final Contour FANG = pointed(0.2, 0.32);
    private static final Contour SABRE = new Contour()
            .corner(-0.14, 0)
            .bend(-0.08, -0.5)
            .corner(-0.24, -0.95)
            .bend(0.2, -0.5)
            .corner(0.14, 0.02);
    private static final Contour BUCK =
            new Contour().corner(-0.1, 0).bend(-0.13, -0.3).bend(0.13, -0.3).corner(0.1, 0.02);
    /** A pointed tooth is rooted this far below the lip. */
    private static final double GUM = 0.01;

    private static final double ROW_WIDTH = 0.17;
    private static final double ROW_SPACING = 0.25;
    /** A row ends this far before the corner of the mouth. */
    private static final double ROW_END = 0.4;

    /** A tusk's length, and the direction in which it sets off, in radians. */
    private record Tusk(double length, double angle) {}

    private static final Tusk BOAR = new Tusk(0.6, 0.45);
    private static final Tusk ELEPHANT = new Tusk(1.25, -0.55);

    private Teeth() {}

    /** Takes the muzzle's round end, and the X of the corner of the mouth. */
    static void draw(Sketch sketch, Pen skull, Knot tip, double hinge, boolean underATrunk) {
        Pen pen = skull.on(skull.joint(), Tier.TEETH.front("teeth"));
        double front = tip.x() + 0.25 * tip.radius() - 0.16;
        switch (sketch.traits.get("teeth", Kind.class)) {
            case NONE -> {}
            case FANGS -> tooth(pen, front - 0.08, Muzzle.LIP - GUM, FANG);
            case SABRES -> tooth(pen, front - 0.12, Muzzle.LIP, SABRE);
            case BUCK -> tooth(pen, front, Muzzle.LIP, BUCK);
            case TUSKS -> tusk(pen, front - 0.28, underATrunk ? ELEPHANT : BOAR);
            case ROW -> {
                for (double x = front; x > hinge + ROW_END; x -= ROW_SPACING) {
                    tooth(pen, x, Muzzle.LIP - GUM, pointed(ROW_WIDTH, 0.14 + 0.08 * x / front));
                }
            }
        }
    }

    private static void tooth(Pen pen, double x, double y, Contour shape) {
        pen.moved(x, y, 0, 1).sheet(OVER, ENAMEL, shape);
    }

    /** A tusk is as thick whatever its length. */
    private static void tusk(Pen pen, double x, Tusk tusk) {
        List<Knot> knots = List.of(
                new Knot(0, 0, 0.13 / tusk.length()), new Knot(0.55, 0.08, 0.11 / tusk.length()), new Knot(1, 0.55, 0));
        pen.moved(x, Muzzle.LIP - 0.06, tusk.angle(), tusk.length()).stroke(OVER, Coat.of(Coloring.IVORY), knots);
    }

    private static Contour pointed(double width, double length) {
        return new Contour()
                .corner(-width / 2, 0)
                .corner(-0.02, -length)
                .bend(width / 2, -length / 2)
                .corner(width / 2, 0.01);
    }
}
