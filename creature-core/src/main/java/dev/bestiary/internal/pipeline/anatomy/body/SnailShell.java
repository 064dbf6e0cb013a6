package dev.bestiary.internal.pipeline.anatomy.body;

import static dev.bestiary.blueprint.Detail.Placement.OVER;
import static dev.bestiary.blueprint.Detail.Placement.PAINT;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;
import java.util.List;

/** A coil of whorls, each a disc. Lengths are in radii of the shell. */
final class SnailShell {
    private static final double LARGEST = 0.42;
    /** Where it sits, as a share of the trunk, and how high its centre is above the axis. */
    private static final double SEAT = 0.42;

    private static final double RISE = 0.8;
    private static final int WHORLS = 4;
    /** Each whorl is this share of the size of the last. */
    private static final double COIL_SHRINK = 0.63;

    private static final double SPIRE_SHRINK = 0.68;
    /** The size of a spire's widest whorl, and how far its point is from the centre for each unit of that. */
    private static final double SPIRE_BASE = 0.9;

    private static final double SPIRE_LENGTH = 2.1;
    private static final int SPOKES = 9;
    private static final List<Knot> LIP =
            List.of(new Knot(0.98, -0.3, 0.14), new Knot(0.78, -0.62, 0.2), new Knot(0.2, -0.84, 0.14));
    private static final List<Knot> RIB = List.of(new Knot(0.5, 0.04, 0.02), new Knot(0.9, 0, 0.08));
    private static final Knot SPOT = new Knot(0.76, 0, 0.08);

    private final Pen pen;
    private final Coloring colors;
    private final boolean ribbed;

    private SnailShell(Site site, Spine spine) {
        Sketch sketch = site.sketch();
        double radius = Numbers.clamp(0.3 * spine.trunk().length() + 0.1, 1.5 * spine.girth(), LARGEST)
                * Math.sqrt(site.get("size"));
        Section seat = spine.trunk().at(SEAT);
        pen = sketch.pen(seat.joint(), Tier.SHELL.front("shell"))
                .moved(seat.center().plus(0, RISE * radius), 0, radius);
        colors = sketch.colors;
        ribbed = site.part().markings("coil").chance(0.5);
    }

    static void draw(Site site, Spine spine) {
        SnailShell shell = new SnailShell(site, spine);
        shell.pen.stroke(OVER, Coat.of(site.colors().accent().shifted(0.1, -0.04, 10)), LIP);
        Dice dice = site.part().dice("coil");
        if (dice.chance(0.5)) {
            shell.spire(dice.range(2.2, 2.9));
        } else {
            shell.flatCoil();
        }
    }

    /** A spire points up and back, in a direction in radians, and each whorl lies behind the next larger. */
    private void spire(double direction) {
        for (int turn = WHORLS - 1; turn >= 0; turn--) {
            double size = StrictMath.pow(SPIRE_SHRINK, turn) * SPIRE_BASE;
            whorl(turn, Vec2.polar(SPIRE_LENGTH * (SPIRE_BASE - size), direction), size);
        }
    }

    /** A flat coil is seen whorl on whorl, each a little off the centre of the last. */
    private void flatCoil() {
        Vec2 center = Vec2.ZERO;
        for (int turn = 0; turn < WHORLS; turn++) {
            double size = StrictMath.pow(COIL_SHRINK, turn);
            whorl(turn, center, size);
            center = center.plus(Vec2.polar(0.22 * size, 4.2 - 1.3 * turn));
        }
    }

    /** Turn 0 is the largest, and has the markings. */
    private void whorl(int turn, Vec2 center, double size) {
        Coat coat = Coat.of(colors.accent().shifted(0.05 * turn - 0.06, 0, 9 * turn))
                .withFinish(Coat.Finish.GLOSSY);
        pen.stroke(OVER, coat, Knot.at(center, size));
        for (int i = 0; i < SPOKES && turn == 0; i++) {
            Pen spoke = pen.moved(0, 0, 2 * Math.PI * i / SPOKES, size);
            if (ribbed) {
                spoke.stroke(PAINT, Coat.of(colors.accent().shifted(-0.2, 0, -15)), RIB);
            } else {
                spoke.stroke(PAINT, Coat.of(colors.belly()), SPOT);
            }
        }
    }
}
