package dev.bestiary.internal.anatomy.sketch;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail.Placement;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Vec2;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A thin skin on rays, with a scalloped edge: a fin, a sail, a frill. */
public final class Web {
    private Web() {}

    /**
     * Draws a web whose rays run from each root to its tip, listed anticlockwise.
     *
     * @param bulge how far the edge bows out between two tips, as a share of their distance; below 0 it sags in
     */
    public static void draw(Pen pen, Color color, List<Vec2> roots, List<Vec2> tips, double bulge) {
        int last = tips.size() - 1;
        List<Vec2> outline = new ArrayList<>(Collections.nCopies(2, roots.get(0)));
        outline.add(bowed(roots.get(0), tips.get(0), 0.1));
        outline.addAll(Figures.scalloped(tips, bulge));
        outline.add(bowed(roots.get(last), tips.get(last), -0.06));
        for (int i = last; i > 0; i--) {
            if (!roots.get(i).equals(roots.get(i - 1))) {
                outline.addAll(Collections.nCopies(2, roots.get(i)));
            }
        }
        pen.blob(
                Placement.OVER,
                Coat.of(color.shifted(-0.05, 0.01, -8)).withTipColor(color.shifted(0.1, -0.02, 14)),
                outline);
        Coat ray = Coat.of(color.shifted(-0.2, 0, -14));
        for (int i = 1; i < last; i++) {
            Vec2 from = roots.get(i).toward(tips.get(i), 0.15);
            Vec2 middle = bowed(from, tips.get(i), 0.05 - 0.08 * i / last);
            pen.line(
                    ray,
                    0.9,
                    from.x(),
                    from.y(),
                    middle.x(),
                    middle.y(),
                    tips.get(i).x(),
                    tips.get(i).y());
        }
    }

    /** Draws a fan of rays from the pen's origin, between two angles, with the length that a function gives each. */
    public static void fan(
            Pen pen, Color color, int rays, double from, double to, DoubleUnaryOperator length, double bulge) {
        List<Vec2> roots = new ArrayList<>();
        List<Vec2> tips = new ArrayList<>();
        for (int i = 0; i < rays; i++) {
            double share = i / (rays - 1.0);
            roots.add(new Vec2(0, 0.16 * (share - 0.5)));
            tips.add(Vec2.polar(length.applyAsDouble(share), from + (to - from) * share));
        }
        draw(pen, color, roots, tips, bulge);
    }

    private static Vec2 bowed(Vec2 from, Vec2 to, double toTheRight) {
        return from.toward(to, 0.5).minus(to.minus(from).left().times(toTheRight));
    }
}
