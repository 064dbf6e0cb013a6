package dev.bestiary.internal.pipeline.anatomy.body;

import static dev.bestiary.blueprint.Detail.Placement.OVER;
import static dev.bestiary.blueprint.Detail.Placement.PAINT;
import static dev.bestiary.blueprint.Detail.Placement.UNDER;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Contour;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import java.util.List;

/** A tortoise's dome, with its plates and its rim. Lengths are in girths, from the middle of the trunk. */
final class Carapace {
    /** How far it reaches past the centres of the rump and the chest. */
    private static final double REAR_OVERHANG = 1.05;

    private static final double FRONT_OVERHANG = 0.62;
    private static final double HEIGHT = 1.25;
    private static final double HEIGHT_FOR_SIZE = 0.45;
    private static final int SPIKES = 4;
    private static final List<Knot> SPIKE = List.of(new Knot(0, 0, 0.22), new Knot(0.55, 0, 0));

    /**
     * An arch of plates, measured as if the dome were a half circle of radius 1.
     *
     * @param gap the share of the half circle between two plates
     * @param crown how far the middle of a plate's outer edge is pulled out, as a multiple of {@code outer}
     */
    private record Rank(int plates, double gap, double inner, double outer, double crown) {}

    private static final List<Rank> RANKS =
            List.of(new Rank(2, 0.07, 0.1, 0.52, 1.15), new Rank(4, 0.03, 0.56, 0.92, 1.05));
    /** The share of the half circle over which a plate's corner is rounded. */
    private static final double ROUNDING = 0.01;

    private final Pen pen;
    private final Color horn;
    private final double back;
    private final double front;
    private final double top;

    private Carapace(Site site, Spine spine) {
        Sketch sketch = site.sketch();
        pen = spine.pen(sketch, Tier.SHELL.front("shell"));
        horn = sketch.colors.accent().shifted(-0.1, -0.04, 0);
        back = -spine.halfLength() - REAR_OVERHANG;
        front = spine.halfLength() + FRONT_OVERHANG;
        top = HEIGHT + HEIGHT_FOR_SIZE * site.get("size");
    }

    static void draw(Site site, Spine spine) {
        Carapace shell = new Carapace(site, spine);
        if (site.get("spikes") >= 0.5) {
            shell.spikes();
        }
        shell.dome();
        RANKS.forEach(shell::plates);
        shell.rim();
    }

    private void spikes() {
        for (int i = 0; i < SPIKES; i++) {
            Vec2 out = Vec2.polar(1, Math.PI * (0.22 + 0.19 * i));
            Vec2 root = new Vec2((back + front) / 2 + out.x() * (front - back) * 0.44, out.y() * top * 0.88);
            pen.moved(root, out.angle(), 1).stroke(UNDER, Coat.of(Coloring.IVORY), SPIKE);
        }
    }

    private void dome() {
        Contour dome = new Contour()
                .corner(back, -0.25)
                .corner(front, -0.15)
                .bend(front - 0.1, top)
                .bend(back + 0.1, top);
        pen.sheet(OVER, Coat.of(horn.shifted(-0.14, 0, -10)).withFinish(Coat.Finish.GLOSSY), dome);
    }

    private void plates(Rank rank) {
        double margin = rank.gap() * rank.plates() / 2;
        for (int i = 0; i < rank.plates(); i++) {
            double from = (i + margin) / rank.plates();
            double to = (i + 1 - margin) / rank.plates();
            Contour plate = new Contour()
                    .bend(onDome(from, rank.inner()))
                    .bend(onDome(from, rank.outer()))
                    .bend(onDome(from + ROUNDING, rank.outer()))
                    .bend(onDome((from + to) / 2, rank.outer() * rank.crown()))
                    .bend(onDome(to - ROUNDING, rank.outer()))
                    .bend(onDome(to, rank.outer()))
                    .bend(onDome(to, rank.inner()))
                    .bend(onDome(to - ROUNDING, rank.inner()))
                    .bend(onDome(from + ROUNDING, rank.inner()));
            pen.sheet(PAINT, Coat.of(horn).withTipColor(horn.shifted(0.08, 0, 8)), plate);
        }
    }

    private void rim() {
        Coat pale = Coat.of(horn.shifted(0.16, -0.02, 12));
        pen.stroke(
                OVER,
                pale,
                new Knot(back, -0.25, 0.14),
                new Knot((back + front) / 2, -0.36, 0.17),
                new Knot(front, -0.12, 0.14));
    }

    /** Returns the point at a share of the way over the dome from the front, and a share of the way out to it. */
    private Vec2 onDome(double over, double out) {
        Vec2 point = Vec2.polar(out, Math.PI * over);
        return new Vec2((back + front + point.x() * (front - back)) / 2, -0.12 + point.y() * (top + 0.1));
    }
}
