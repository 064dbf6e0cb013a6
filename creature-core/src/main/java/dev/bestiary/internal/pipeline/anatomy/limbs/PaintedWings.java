package dev.bestiary.internal.pipeline.anatomy.limbs;

import static dev.bestiary.blueprint.Detail.Placement.OVER;
import static dev.bestiary.blueprint.Detail.Placement.PAINT;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Role;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.body.Site;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Contour;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A butterfly's fore and hind wing. Each is a dark wedge from its root out along +X to about 1, with a bright field or
 * bright cells on it, a row of dots along its rim, and perhaps an eye spot.
 */
final class PaintedWings {
    /** The parts into which veins divide a wing. */
    private static final int CELLS = 4;

    /** The half-width of the narrowest wing and of the widest. */
    private static final double NARROWEST = 0.3;

    private static final double WIDEST = 0.44;
    /** The rim spans this many radians each way for each unit of half-width. */
    private static final double SPREAD = 1.2;
    /** The length of the trailing edge, and how far the rim bows out between the two edges. */
    private static final double TRAILING_EDGE = 0.76;

    private static final double BOW = 0.12;
    /** How far out, as shares of the rim, the bright field, the cells and the dots reach. */
    private static final double FIELD = 0.82;

    private static final double CELL = 0.72;
    private static final double DOT = 0.9;
    private static final double DOT_RADIUS = 0.022;
    private static final double EYE_SPOT = 0.6;

    private static final double SWALLOWTAIL_CHANCE = 0.4;
    private static final List<Knot> SWALLOWTAIL =
            List.of(new Knot(0.85, 0.05, 0.09), new Knot(1.12, 0.06, 0.035), new Knot(1.32, 0.14, 0.06));

    /**
     * One of the two wings.
     *
     * @param angle with {@code length}, how it lies in the pen of {@link Wings}
     */
    private record Lobe(String name, Tier tier, double angle, double length) {}

    private static final Lobe HIND = new Lobe("hindwing", Tier.HIND_WING, 0.78, 0.74);
    private static final Lobe FORE = new Lobe("wing", Tier.WING, -0.2, 0.92);
    private static final double HIND_LEADING_EDGE = 0.85;

    private final Coloring colors;
    private final Pen pen;
    private final double width;
    /** The ends of the veins, from the leading edge to the trailing. */
    private final List<Vec2> rim = new ArrayList<>();

    private PaintedWings(Site site, Side side, Pen shoulder, Lobe lobe, double leadingEdge) {
        colors = site.colors();
        pen = shoulder.moved(0, 0, lobe.angle(), lobe.length())
                .hinged(side.of(lobe.name()), side.piece(lobe.name(), lobe.tier()), Role.INSECT_WING);
        width = Numbers.mix(NARROWEST, WIDEST, site.get("width"));
        for (int i = 0; i <= CELLS; i++) {
            double share = (double) i / CELLS;
            double length = Numbers.mix(leadingEdge, TRAILING_EDGE, share) + BOW * StrictMath.sin(Math.PI * share);
            rim.add(Vec2.polar(length, SPREAD * width * (2 * share - 1)));
        }
    }

    static void grow(Site site, Side side, Pen shoulder) {
        Dice build = site.part().dice("wings");
        double scallops = build.pick(List.of(0.45, 0.0, 0.0));
        double leadingEdge = build.range(0.95, 1.15);
        Dice markings = site.part().markings("wings");
        boolean celled = markings.chance(0.5);
        boolean eyed = !celled || markings.chance(0.3);
        Coloring colors = site.colors();

        PaintedWings hind = new PaintedWings(site, side, shoulder, HIND, HIND_LEADING_EDGE);
        if (build.chance(SWALLOWTAIL_CHANCE)) {
            hind.pen.stroke(OVER, Coat.of(colors.dark()), SWALLOWTAIL);
        }
        hind.draw(
                markings.chance(0.5) ? colors.base().shifted(0.05, 0.02, 0) : colors.accent(), scallops, celled, eyed);
        new PaintedWings(site, side, shoulder, FORE, leadingEdge).draw(colors.accent(), 0, celled, eyed);
    }

    private void draw(Color bright, double scallops, boolean celled, boolean eyed) {
        pen.sheet(OVER, Coat.of(colors.dark().shifted(-0.05, 0, 0)), wedge(1, scallops));
        Coat paint = Coat.of(bright.shifted(0.14, -0.02, 25)).withTipColor(bright.shifted(-0.04, 0.01, -8));
        if (celled) {
            cells().forEach(end -> pen.stroke(
                    PAINT, paint, Knot.at(end.times(0.2 * CELL), 0.012), Knot.at(end.times(CELL), 0.2 * width)));
        } else {
            pen.sheet(PAINT, paint, wedge(FIELD, 0));
        }
        cells().forEach(end -> pen.stroke(PAINT, Coat.of(colors.belly()), Knot.at(end.times(DOT), DOT_RADIUS)));
        if (eyed) {
            pen.disc(PAINT, Coat.of(colors.dark()), EYE_SPOT, 0, 0.36 * width);
            pen.disc(PAINT, Coat.of(colors.belly()), EYE_SPOT, 0, 0.26 * width);
            pen.disc(PAINT, Coat.of(colors.ink()), EYE_SPOT + 0.01, 0, 0.14 * width);
        }
    }

    /** Returns the point of the rim in the middle of each cell. */
    private Stream<Vec2> cells() {
        return IntStream.range(0, CELLS).mapToObj(i -> rim.get(i).toward(rim.get(i + 1), 0.5));
    }

    /** Returns the wing's outline, or a smaller one inside it. The outer corners are round, and the edges bow outward. */
    private Contour wedge(double scale, double scallops) {
        List<Vec2> scaled = rim.stream().map(point -> point.times(scale)).toList();
        Vec2 leading = scaled.get(0);
        Vec2 trailing = scaled.get(CELLS);
        List<Vec2> between = scaled.subList(1, CELLS);
        Contour start = new Contour()
                .corner(0.6 * (1 - scale) - 0.03, 0)
                .bend(leading.times(0.55).plus(-0.05, -0.1 * scale))
                .bend(leading.times(1.08));
        return (scallops == 0 ? start.bends(between) : start.scallops(between, scallops))
                .bend(trailing.times(1.1))
                .bend(trailing.times(0.6).plus(-0.04, 0.07 * scale));
    }
}
