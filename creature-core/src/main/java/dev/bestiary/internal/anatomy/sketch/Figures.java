package dev.bestiary.internal.anatomy.sketch;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail.Placement;
import dev.bestiary.geometry.Vec2;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Small figures that several parts draw. */
public final class Figures {
    private Figures() {}

    /** Draws a feather from (0, 0) to (1, 0), widest near its blunt tip. */
    public static void feather(Pen pen, Placement placement, Coat coat, double width) {
        pen.stroke(placement, coat, 0, 0, 0.6 * width, 0.68, 0, width, 1 - 0.4 * width, 0, 0.4 * width);
    }

    /** Draws a fluffy ball of height 2 and width 2 × {@code stretch} round the origin. */
    public static void cloud(Pen pen, Placement placement, Coat coat, int lobes, double stretch) {
        List<Vec2> rim = new ArrayList<>();
        for (int i = 0; i < lobes; i++) {
            Vec2 point = Vec2.polar(0.88, 2 * Math.PI * i / lobes);
            rim.add(new Vec2(
                    point.x() + Math.signum(point.x()) * (stretch - 1) * Math.min(1, 1.6 * Math.abs(point.x())),
                    point.y()));
        }
        rim.add(rim.get(0));
        List<Vec2> outline = scalloped(rim, 0.5);
        pen.blob(placement, coat, outline.subList(0, outline.size() - 2));
    }

    /** Draws a ring of pointed locks round the origin, out to a radius of 1, each swept clockwise by {@code sweep}. */
    public static void ruff(Pen pen, Placement placement, Coat coat, int locks, double sweep) {
        List<Vec2> outline = new ArrayList<>();
        for (int i = 0; i < locks; i++) {
            double step = 2 * Math.PI / locks;
            double angle = step * i;
            // Locks fall backward on both the upper and the lower side.
            double fall = sweep * StrictMath.sin(angle + step / 2);
            outline.addAll(Collections.nCopies(2, Vec2.polar(0.8, angle)));
            outline.add(Vec2.polar(0.94, angle + step * (0.2 + 0.2 * fall)));
            outline.addAll(Collections.nCopies(2, Vec2.polar(1.04, angle + step * (0.5 + 0.6 * fall))));
        }
        pen.blob(placement, coat, outline);
    }

    /** Paints everything within 1 behind the origin, up to a ragged edge: the tip of a brush. */
    public static void zigzagCap(Pen pen, Coat coat) {
        List<Vec2> outline = new ArrayList<>(
                List.of(new Vec2(0.3, -0.9), new Vec2(0.3, -0.9), new Vec2(0.3, 0.9), new Vec2(0.3, 0.9)));
        for (int i = 0; i <= 8; i++) {
            outline.addAll(Collections.nCopies(2, new Vec2(i % 2 == 0 ? -1.05 : -0.8, 0.9 - 0.225 * i)));
        }
        pen.blob(Placement.PAINT, coat, outline);
    }

    /**
     * Returns an edge for {@link Pen#blob} with a corner at each point and a bow between. A bow goes to the right of
     * the way by {@code bulge} times its length, so it is outward on an anticlockwise outline.
     */
    public static List<Vec2> scalloped(List<Vec2> points, double bulge) {
        List<Vec2> edge = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            if (i > 0) {
                Vec2 span = points.get(i).minus(points.get(i - 1));
                edge.add(points.get(i - 1)
                        .plus(span.times(0.5))
                        .minus(span.left().times(bulge)));
            }
            edge.addAll(Collections.nCopies(2, points.get(i)));
        }
        return edge;
    }
}
