package dev.bestiary.internal.pipeline.anatomy.sketch;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail.Placement;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Vec2;
import java.util.List;

/** A thin skin on rays, with a scalloped edge: a fin, a sail, a frill. */
public final class Web {
    /** How far its first and last edges bow, as shares of their length. */
    private static final double LEADING_BOW = 0.1;

    private static final double TRAILING_BOW = -0.06;

    private Web() {}

    /**
     * Draws a web whose rays run from each root to its tip, listed anticlockwise.
     *
     * @param bulge how far the edge bows out between two tips, as a share of their distance; below 0 it sags in
     */
    public static void draw(Pen pen, Color color, List<Vec2> roots, List<Vec2> tips, double bulge) {
        int last = tips.size() - 1;
        Contour outline = new Contour()
                .corner(roots.get(0))
                .bend(Contour.bowed(roots.get(0), tips.get(0), LEADING_BOW))
                .scallops(tips, bulge)
                .bend(Contour.bowed(roots.get(last), tips.get(last), TRAILING_BOW));
        for (int i = last; i > 0; i--) {
            if (!roots.get(i).equals(roots.get(i - 1))) {
                outline = outline.corner(roots.get(i));
            }
        }
        pen.sheet(
                Placement.OVER,
                Coat.of(color.shifted(-0.05, 0.01, -8)).withTipColor(color.shifted(0.1, -0.02, 14)),
                outline);
        Coat ray = Coat.of(color.shifted(-0.2, 0, -14));
        for (int i = 1; i < last; i++) {
            Vec2 from = roots.get(i).toward(tips.get(i), 0.15);
            Vec2 middle = Contour.bowed(from, tips.get(i), 0.05 - 0.08 * i / last);
            pen.line(ray, 0.9, from, middle, tips.get(i));
        }
    }
}
