package dev.bestiary.internal.pipeline.anatomy.head;

import static dev.bestiary.blueprint.Detail.Placement.MERGED;
import static dev.bestiary.blueprint.Detail.Placement.OVER;
import static dev.bestiary.blueprint.Detail.Placement.PAINT;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Contour;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import java.util.List;

/** What a {@link Muzzle} ends in. It is placed in radii of the muzzle's round end. */
final class Nose {
    enum Kind {
        NONE,
        NOSTRIL,
        /** Round, dark and wet. */
        BUTTON,
        /** Small and pink, with whiskers. */
        WHISKERED,
        /** A pig's flat disc. */
        DISC
    }

    /** A nose's size, in radii of the skull. */
    private static final double SIZE = 0.2;

    private static final Contour CAT =
            new Contour().bend(-1.1, 0.6).bend(0.8, 0.75).bend(0.65, -0.4).bend(0.15, -0.85);
    private static final int WHISKERS = 2;
    private static final List<Knot> DISC = List.of(new Knot(0.75, 0.62, 0.36), new Knot(0.85, -0.22, 0.36));
    private static final List<Knot> DISC_NOSTRIL = List.of(new Knot(0.84, 0.36, 0.1), new Knot(0.87, 0.08, 0.1));

    private Nose() {}

    static void draw(Sketch sketch, Pen skull, Knot tip) {
        Coloring colors = sketch.colors;
        Pen pen = skull.moved(tip.point(), 0, tip.radius());
        double size = SIZE / tip.radius();
        Coat wet = Coat.of(colors.keratin()).withFinish(Coat.Finish.GLOSSY);
        Coat ink = Coat.of(colors.ink());
        switch (sketch.traits.get("nose", Kind.class)) {
            case NONE -> {}
            case NOSTRIL -> {
                pen.disc(MERGED, Coat.SKIN.withPattern(0), 0.15, 1 - 0.75 * size, 0.85 * size);
                pen.stroke(
                        PAINT, ink, new Knot(0.35 - 0.55 * size, 0.58, 0.12 * size), new Knot(0.4, 0.46, 0.3 * size));
            }
            case BUTTON ->
                pen.stroke(OVER, wet, new Knot(0.72 - 0.5 * size, 0.66, 0.7 * size), new Knot(0.76, 0.5, 0.85 * size));
            case WHISKERED -> {
                pen.moved(0.74, 0.56, -0.25, size).sheet(OVER, wet.withColor(Coloring.PINK.shifted(-0.1, 0, 0)), CAT);
                whiskers(skull, ink, tip.x());
            }
            case DISC -> {
                pen.stroke(OVER, Coat.of(Coloring.PINK.toward(colors.base(), 0.3)), DISC);
                pen.stroke(PAINT, ink, DISC_NOSTRIL);
            }
        }
    }

    /** Grows an elephant's trunk, with a crease at each joint. */
    static void trunk(Sketch sketch, Pen skull, Knot tip) {
        double curl = sketch.traits.dice("trunk").range(-0.4, 1);
        Pen base = skull.moved(tip.point().plus(-0.1, 0.12), 0, 0.8 + 0.4 * sketch.traits.get("snoutLength"));
        List<Knot> knots = base.placed(
                new Knot(0, 0, 0.4),
                new Knot(0.55, -0.3, 0.3),
                new Knot(0.85 + 0.1 * curl, -0.9, 0.22),
                new Knot(1.1 + 0.35 * curl, -1.4 + 0.15 * curl, 0.17),
                new Knot(1.55 + 0.35 * curl, -1.45 + 0.6 * curl, 0.16));
        List<String> joints =
                sketch.chain("trunk", skull.joint(), knots, Coat.SKIN.withPattern(0), skull.layer(), Role.TENTACLE);
        Coat crease = Coat.of(sketch.colors.dark());
        for (int i = 1; i < knots.size() - 1; i++) {
            sketch.pen(joints.get(i), skull.layer())
                    .along(knots, i)
                    .line(crease, 0.8, new Vec2(0, 1), new Vec2(0.12, 0.5), new Vec2(0.05, 0));
        }
    }

    /** They fan out backward, each below the last. */
    private static void whiskers(Pen skull, Coat ink, double x) {
        for (int i = 0; i < WHISKERS; i++) {
            skull.line(
                    ink,
                    0.6,
                    new Vec2(x - 0.02, Muzzle.LIP + 0.27 - 0.11 * i),
                    new Vec2(x - 0.22, Muzzle.LIP + 0.27 - 0.13 * i),
                    new Vec2(x - 0.4, Muzzle.LIP + 0.24 - 0.16 * i));
        }
    }
}
