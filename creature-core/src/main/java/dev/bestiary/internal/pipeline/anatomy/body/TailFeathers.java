package dev.bestiary.internal.pipeline.anatomy.body;

import static dev.bestiary.blueprint.Detail.Placement.OVER;
import static dev.bestiary.blueprint.Detail.Placement.ROOTED;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Motifs;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.util.Numbers;

/** A bird's tail: feathers that spread from one socket, and two coverts over their roots. */
final class TailFeathers {
    /**
     * One kind of feather.
     *
     * @param length how far it reaches past the rump, and {@code growth} more for each unit of the tail's length
     * @param spread the radians from one feather to the next
     */
    private record Cut(double length, double growth, double halfWidth, double spread) {}

    private static final Cut FAN = new Cut(0.28, 0.3, 0.058, -0.21);
    private static final Cut PLUME = new Cut(0.38, 0.55, 0.055, -0.27);
    private static final int PLUMES = 3;
    /** How far the tail may point above straight back, in radians: the least in the air and on land, and the most. */
    private static final double LOWEST_IN_FLIGHT = -0.7;

    private static final double LOWEST = 0.1;
    private static final double HIGHEST = 0.8;
    /** The socket lies this share of the rump's radius from its centre, which leaves the rest to reach through. */
    private static final double SOCKET = 0.6;

    private static final double BURIED = 0.4;
    /** A feather is shorter by this share for each radian that it lies off the middle. */
    private static final double SHORTENING = 0.35;

    private static final double COVERT_LENGTH = 0.17;

    private final Coloring colors;
    private final Cut cut;
    /** Its unit is the length of the middle feather. */
    private final Pen pen;

    private final double halfWidth;
    private final double covertLength;

    private TailFeathers(Site site, Section rump, Cut cut) {
        Sketch sketch = site.sketch();
        this.cut = cut;
        colors = sketch.colors;

        double wanted = 0.5 * site.get("angle") - 0.6 * rump.heading().angle();
        double lift = Numbers.clamp(wanted, site.body().stands() ? LOWEST : LOWEST_IN_FLIGHT, HIGHEST);
        Vec2 root = rump.center().plus(Tail.back(lift).times(SOCKET * rump.radius()));
        double reach = BURIED * rump.radius() + (cut.length() + cut.growth() * site.get("length"));
        Layer layer = Tier.MIDLINE.behind("tail");
        pen = sketch.pen(sketch.socket("tail", rump.joint(), root, layer, Role.TAIL), layer)
                .moved(root, Math.PI - lift, reach);
        halfWidth = cut.halfWidth() / reach;
        covertLength = (BURIED * rump.radius() + COVERT_LENGTH) / reach;
    }

    static void fan(Site site, Section rump) {
        new TailFeathers(site, rump, FAN).fan(site.part().dice("tail").between(4, 6));
    }

    static void plumes(Site site, Section rump) {
        new TailFeathers(site, rump, PLUME).plumes();
    }

    private void fan(int count) {
        for (int i = 0; i < count; i++) {
            Coat coat = Coat.of(colors.dark()).withTipColor(i % 2 == 0 ? colors.accent() : colors.base());
            Motifs.feather(feather(angle(i, count)), OVER, coat, halfWidth);
        }
        coverts();
    }

    /** A plume narrows, swells again, and curls at its point. */
    private void plumes() {
        Coat coat = Coat.of(colors.base()).withTipColor(colors.accent());
        for (int i = 0; i < PLUMES; i++) {
            double angle = angle(i, PLUMES);
            feather(angle)
                    .stroke(
                            OVER,
                            coat,
                            new Knot(0, 0, halfWidth),
                            new Knot(0.45, -0.05, 0.7 * halfWidth),
                            new Knot(0.82, 0.03 - 0.3 * angle, 1.15 * halfWidth),
                            new Knot(1, 0.12 - 0.55 * angle, 0));
        }
        coverts();
    }

    private void coverts() {
        for (int side = -1; side <= 1; side += 2) {
            Pen covert = pen.moved(0, 0, -0.16 * side, covertLength);
            covert.stroke(
                    ROOTED,
                    Coat.of(colors.base()),
                    new Knot(0, 0, 0.3),
                    new Knot(0.5, 0, 0.22),
                    new Knot(1, -0.08 * side, 0));
        }
    }

    private double angle(int index, int count) {
        return (index - (count - 1) / 2.0) * cut.spread();
    }

    private Pen feather(double angle) {
        return pen.moved(0, 0, angle, 1 - SHORTENING * Math.abs(angle));
    }
}
