package dev.bestiary.internal.pipeline.anatomy.head;

import static dev.bestiary.blueprint.Detail.Placement.PAINT;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Fan;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;

/** A pair of ears, each on joints of its own. */
final class Ears {
    enum Kind {
        NONE,
        POINTED,
        ROUND,
        /** A hare's. */
        LONG,
        /** A deer's, held out backward. */
        LEAF,
        FLOPPY,
        /** An elephant's. */
        FLAP,
        /** A webbed fan. */
        FRILL
    }

    /**
     * An ear as a chain of three knots, in skull radii.
     *
     * @param x with {@code y}, where it grows from the skull
     * @param angle the direction in which it points
     * @param root with {@code middle} and {@code tip}, the radii of the knots
     * @param bow how far the middle knot lies to the side
     */
    private record Cut(
            double x, double y, double angle, double length, double root, double middle, double tip, double bow) {}

    private static final Cut POINTED = new Cut(-0.4, 0.62, 1.85, 1.15, 0.36, 0.27, 0.03, 0);
    private static final Cut ROUND = new Cut(-0.5, 0.62, 2.1, 0.5, 0.22, 0.33, 0.36, 0);
    private static final Cut LONG = new Cut(-0.38, 0.68, 1.95, 2.05, 0.18, 0.33, 0.09, -0.12);
    private static final Cut LEAF = new Cut(-0.55, 0.42, 2.65, 1.3, 0.17, 0.3, 0.03, -0.05);
    private static final Cut FLOPPY = new Cut(-0.42, 0.62, 4.25, 1.15, 0.22, 0.35, 0.27, -0.16);
    private static final Cut FLAP = new Cut(-0.35, 0.35, 3.6, 1.1, 0.22, 0.66, 0.66, -0.2);

    private static final Fan FRILL = new Fan(4, -0.55, 0.75, share -> 1.1 - 0.4 * share, -0.25);

    private Ears() {}

    static void draw(Sketch sketch, Pen skull) {
        Kind kind = sketch.traits.get("ears", Kind.class);
        for (Side side : Side.values()) {
            switch (kind) {
                case NONE -> {}
                case POINTED -> fleshy(sketch, skull, side, POINTED);
                case ROUND -> fleshy(sketch, skull, side, ROUND);
                case LONG -> fleshy(sketch, skull, side, LONG);
                case LEAF -> fleshy(sketch, skull, side, LEAF);
                case FLOPPY -> fleshy(sketch, skull, side, FLOPPY);
                case FLAP -> fleshy(sketch, skull, side, FLAP);
                case FRILL -> frill(sketch, skull, side);
            }
        }
    }

    private static void fleshy(Sketch sketch, Pen skull, Side side, Cut cut) {
        boolean hangs = cut.angle() > Math.PI;
        boolean floppy = sketch.traits.get("ears", Kind.class) == Kind.FLOPPY;
        if (hangs && side == Side.FAR) {
            return; // The head hides it.
        }
        double size = sketch.traits.get("earSize");
        double angle = cut.angle() + sketch.traits.dice("ears").range(-0.12, 0.2) - side.far(0.42);
        Pen pen = skull.moved(cut.x() + side.far(0.42), cut.y() + side.far(0.06), angle, size);
        double root = cut.root() / Math.max(1, Math.sqrt(size));
        double mid = cut.length() * 0.55;
        Coloring colors = sketch.colors;
        Coat coat = Coat.SKIN.withPattern(0);
        if (floppy || (!hangs && sketch.traits.markings("ears").chance(0.5))) {
            coat = coat.withTipColor(colors.dark());
        }
        Layer layer = side.limb("ear", Tier.EAR);
        String joint = sketch.chain(
                        side.of("ear"),
                        skull.joint(),
                        pen.placed(
                                new Knot(0, 0, root),
                                new Knot(mid, cut.bow(), cut.middle()),
                                new Knot(cut.length(), 0, cut.tip())),
                        coat,
                        layer,
                        Role.EAR)
                .get(0);
        if (side == Side.NEAR && !floppy) {
            Coat inside = Coat.of(Coloring.PINK.toward(colors.base(), hangs ? 0.55 : 0.15));
            double end = cut.length() - Math.max(0, 0.25 - cut.tip());
            pen.on(joint, layer)
                    .stroke(
                            PAINT,
                            inside,
                            new Knot(0.35 * mid + 0.1, cut.bow() / 2 - 0.03, 0.4 * root),
                            new Knot(mid, cut.bow() - 0.03, 0.52 * cut.middle()),
                            new Knot(end, -0.02, 0.58 * cut.tip()));
        }
    }

    private static void frill(Sketch sketch, Pen skull, Side side) {
        Pen pen = skull.moved(
                -0.5 + side.far(0.3), 0.12 + side.far(0.4), 2.75 - side.far(0.6), 1.1 * sketch.traits.get("earSize"));
        FRILL.draw(pen.hinged(side.of("ear"), side.piece("ear", Tier.EAR), Role.EAR), sketch.colors.accent());
    }
}
