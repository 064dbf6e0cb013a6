package dev.bestiary.internal.pipeline.anatomy.sketch;

import dev.bestiary.color.Color;
import dev.bestiary.geometry.Vec2;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A {@link Web} whose rays spread from a pen's origin.
 *
 * @param from the direction of the first ray, in radians, and {@code to} that of the last
 * @param length the length of a ray, at a share of the way from the first to the last
 * @param bulge how far the edge bows out between two tips, as a share of their distance; below 0 it sags in
 */
public record Fan(int rays, double from, double to, DoubleUnaryOperator length, double bulge) {
    /** The length of the row of roots. */
    private static final double BASE = 0.16;

    public void draw(Pen pen, Color color) {
        List<Vec2> roots = new ArrayList<>();
        List<Vec2> tips = new ArrayList<>();
        for (int i = 0; i < rays; i++) {
            double share = i / (rays - 1.0);
            roots.add(new Vec2(0, BASE * (share - 0.5)));
            tips.add(Vec2.polar(length.applyAsDouble(share), from + (to - from) * share));
        }
        Web.draw(pen, color, roots, tips, bulge);
    }
}
