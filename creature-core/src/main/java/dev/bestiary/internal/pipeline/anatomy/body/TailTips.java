package dev.bestiary.internal.pipeline.anatomy.body;

import static dev.bestiary.blueprint.Detail.Placement.OVER;
import static dev.bestiary.blueprint.Detail.Placement.UNDER;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.color.Color;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Contour;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import java.util.List;

/** What a tail ends in. Each is drawn with a pen at the tail's last joint, whose +X runs on from the tail. */
final class TailTips {
    /** The unit of that pen. */
    static final double UNIT = 0.1;

    private static final Coat IVORY = Coat.of(Coloring.IVORY);

    private static final Knot CLUB = new Knot(0.3, 0, 0.75);
    private static final List<Knot> STUD = List.of(new Knot(0.5, 0, 0.32), new Knot(1.35, 0, 0));
    /** The radians from one stud of a club to the next. */
    private static final double STUD_SPREAD = 1.15;

    /** A pair of spikes: where along the tail it is, and the radians by which each points out. */
    private record Pair(double x, double splay) {}

    private static final List<Pair> SPIKE_PAIRS = List.of(new Pair(-0.1, 0.55), new Pair(-1, 1));
    private static final List<Knot> SPIKE = List.of(new Knot(0, 0, 0.36), new Knot(1.8, 0, 0));
    private static final List<Knot> BARB =
            List.of(new Knot(0.9, 0, 0.42), new Knot(1.7, -0.2, 0.26), new Knot(2.2, -0.95, 0));
    private static final List<Knot> BULB = List.of(new Knot(0.45, 0, 0.68), new Knot(0.95, -0.03, 0.52));
    private static final Contour SPADE = new Contour()
            .corner(-0.1, 0)
            .corner(-0.55, 0.8)
            .bend(0.6, 0.7)
            .corner(1.6, 0)
            .bend(0.6, -0.7)
            .corner(-0.55, -0.8);
    private static final Contour TUFT = new Contour()
            .bend(-0.45, 0)
            .bend(-0.2, 0.55)
            .bend(0.6, 0.62)
            .corner(1.15, 0.42)
            .corner(0.85, 0.22)
            .bend(1.3, 0.1)
            .corner(1.65, -0.3)
            .bend(0.7, -0.62)
            .bend(-0.2, -0.52);

    private TailTips() {}

    static void club(Pen pen, Coloring colors) {
        for (int i = -1; i <= 1; i++) {
            pen.moved(CLUB.point(), STUD_SPREAD * i, 1).stroke(UNDER, IVORY, STUD);
        }
        pen.stroke(OVER, hard(colors.dark()), CLUB);
    }

    static void spade(Pen pen, Coloring colors) {
        pen.sheet(OVER, hard(colors.accent()), SPADE);
    }

    static void spikes(Pen pen) {
        for (Pair pair : SPIKE_PAIRS) {
            pen.moved(pair.x(), 0, pair.splay(), 1).stroke(UNDER, IVORY, SPIKE);
            pen.moved(pair.x(), 0, -pair.splay(), 1).stroke(UNDER, IVORY, SPIKE);
        }
    }

    static void sting(Pen pen, Coloring colors) {
        pen.stroke(UNDER, IVORY, BARB);
        pen.stroke(OVER, hard(colors.accent()), BULB);
    }

    static void tuft(Pen pen, Coloring colors) {
        pen.sheet(OVER, Coat.of(colors.dark()), TUFT);
    }

    private static Coat hard(Color color) {
        return Coat.of(color).withFinish(Coat.Finish.GLOSSY);
    }
}
