package dev.bestiary.internal.pipeline.anatomy.limbs;

import static dev.bestiary.blueprint.Detail.Placement.OVER;
import static dev.bestiary.blueprint.Detail.Placement.PAINT;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Role;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Contour;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.List;

/** Stiff wings of one piece, a fore and a hind wing on each side. Each is drawn from its root out along +X to 1. */
final class InsectWings {
    private static final Color GLASS = Color.oklch(0.94, 0.035, 220);

    /** The parts into which veins divide a painted wing. */
    private static final int CELLS = 4;

    private InsectWings() {}

    static void painted(Sketch sketch, Side side, Pen shoulder) {
        double width = Numbers.mix(0.3, 0.44, sketch.traits.get("wingWidth"));
        Dice build = sketch.traits.dice("wings");
        double bulge = build.pick(List.of(0.45, 0.0, 0.0));
        double peak = build.range(0.95, 1.15);
        Pen hind = socket(side, "hindwing", Tier.HIND_WING, shoulder.moved(0, 0, 0.78, 0.74));
        if (build.chance(0.4)) {
            hind.stroke(
                    OVER,
                    Coat.of(sketch.colors.dark()),
                    new Knot(0.85, 0.05, 0.09),
                    new Knot(1.12, 0.06, 0.035),
                    new Knot(1.32, 0.14, 0.06));
        }
        lobe(sketch, hind, width, 0.85, bulge, true);
        lobe(sketch, socket(side, "wing", Tier.WING, shoulder.moved(0, 0, -0.2, 0.92)), width, peak, 0, false);
    }

    /** A dark wing with bright cells between its veins, and dots along its edge. */
    private static void lobe(Sketch sketch, Pen pen, double width, double peak, double bulge, boolean hind) {
        Coloring colors = sketch.colors;
        Dice markings = sketch.traits.markings("wings");
        boolean celled = markings.chance(0.5);
        boolean eyed = !celled || markings.chance(0.3);
        Color bright = hind && markings.chance(0.5) ? colors.base().shifted(0.05, 0.02, 0) : colors.accent();
        List<Vec2> rim = new ArrayList<>();
        for (int i = 0; i <= CELLS; i++) {
            double share = (double) i / CELLS;
            rim.add(Vec2.polar(
                    Numbers.mix(peak, 0.76, share) + 0.12 * StrictMath.sin(Math.PI * share),
                    1.2 * width * (2 * share - 1)));
        }
        pen.sheet(OVER, Coat.of(colors.dark().shifted(-0.05, 0, 0)), wedge(rim, 1, bulge));
        Coat paint = Coat.of(bright.shifted(0.14, -0.02, 25)).withTipColor(bright.shifted(-0.04, 0.01, -8));
        if (celled) {
            for (int i = 0; i < CELLS; i++) {
                Vec2 end = rim.get(i).toward(rim.get(i + 1), 0.5).times(0.72);
                pen.stroke(
                        PAINT,
                        paint,
                        new Knot(0.2 * end.x(), 0.2 * end.y(), 0.012),
                        new Knot(end.x(), end.y(), 0.2 * width));
            }
        } else {
            pen.sheet(PAINT, paint, wedge(rim, 0.82, 0));
        }
        for (int i = 0; i < CELLS; i++) {
            Vec2 dot = rim.get(i).toward(rim.get(i + 1), 0.5).times(0.9);
            pen.disc(PAINT, Coat.of(colors.belly()), dot.x(), dot.y(), 0.022);
        }
        if (eyed) {
            pen.disc(PAINT, Coat.of(colors.dark()), 0.6, 0, 0.36 * width);
            pen.disc(PAINT, Coat.of(colors.belly()), 0.6, 0, 0.26 * width);
            pen.disc(PAINT, Coat.of(colors.ink()), 0.61, 0, 0.14 * width);
        }
    }

    private static Contour wedge(List<Vec2> rim, double scale, double bulge) {
        List<Vec2> scaled = rim.stream().map(point -> point.times(scale)).toList();
        Vec2 leading = scaled.get(0);
        Vec2 trailing = scaled.get(CELLS);
        List<Vec2> between = scaled.subList(1, CELLS);
        // The outer corners are round; between them the edge may be scalloped.
        Contour start = new Contour()
                .corner(0.6 * (1 - scale) - 0.03, 0)
                .bend(leading.times(0.55).plus(-0.05, -0.1 * scale))
                .bend(leading.times(1.08));
        return (bulge == 0 ? start.bends(between) : start.scallops(between, bulge))
                .bend(trailing.times(1.1))
                .bend(trailing.times(0.6).plus(-0.04, 0.07 * scale));
    }

    static void clear(Sketch sketch, Side side, Pen shoulder) {
        double width = Numbers.mix(0.13, 0.27, sketch.traits.get("wingWidth"));
        // Narrow wings are a dragonfly's, whose hind pair is as long as the fore.
        vein(sketch, socket(side, "hindwing", Tier.HIND_WING, shoulder.moved(0, 0, 0.58, 1.1 - 2 * width)), width);
        vein(sketch, socket(side, "wing", Tier.WING, shoulder.moved(0, 0, 0.05, 0.9)), width);
    }

    private static void vein(Sketch sketch, Pen pen, double width) {
        Color tint = GLASS.toward(sketch.colors.accent(), 0.14);
        pen.sheet(
                OVER,
                Coat.of(tint.shifted(-0.1, 0.03, 0)).withTipColor(tint).withFinish(Coat.Finish.GLOSSY),
                new Contour()
                        .corner(-0.02, 0)
                        .bend(0.45, -0.7 * width)
                        .bend(1, -0.8 * width)
                        .bend(1.02, 0.9 * width)
                        .bend(0.45, 1.1 * width));
        Coat vein = Coat.of(tint.shifted(-0.25, 0.03, 10));
        pen.line(vein, 0.75, new Vec2(0.05, 0), new Vec2(0.5, -0.22 * width), new Vec2(0.95, -0.2 * width));
        pen.line(vein, 0.65, new Vec2(0.25, -0.1 * width), new Vec2(0.55, 0.3 * width), new Vec2(0.9, 0.55 * width));
        pen.line(vein, 0.6, new Vec2(0.42, 0.15 * width), new Vec2(0.58, 0.95 * width));
        pen.line(vein, 0.6, new Vec2(0.66, -0.22 * width), new Vec2(0.72, 0.42 * width));
        pen.stroke(
                PAINT,
                Coat.of(sketch.colors.accent()),
                new Knot(0.72, -0.6 * width, 0.022),
                new Knot(0.83, -0.56 * width, 0.022));
    }

    private static Pen socket(Side side, String part, Tier tier, Pen pen) {
        return pen.hinged(side.of(part), side.piece(part, tier), Role.INSECT_WING);
    }
}
