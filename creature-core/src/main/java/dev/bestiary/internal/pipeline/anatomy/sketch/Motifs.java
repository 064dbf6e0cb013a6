package dev.bestiary.internal.pipeline.anatomy.sketch;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail.Placement;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.geometry.Vec2;
import java.util.ArrayList;
import java.util.List;

/** Small figures that several parts draw. */
public final class Motifs {
    private Motifs() {}

    /** Draws a feather from (0, 0) to (1, 0), widest near its blunt tip. */
    public static void feather(Pen pen, Placement placement, Coat coat, double width) {
        pen.stroke(
                placement,
                coat,
                new Knot(0, 0, 0.6 * width),
                new Knot(0.68, 0, width),
                new Knot(1 - 0.4 * width, 0, 0.4 * width));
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
        pen.sheet(placement, coat, Contour.scallopedRing(rim, 0.5));
    }

    /** Draws a ring of pointed locks round the origin, out to a radius of 1, each swept clockwise by {@code sweep}. */
    public static void ruff(Pen pen, Placement placement, Coat coat, int locks, double sweep) {
        Contour outline = new Contour();
        for (int i = 0; i < locks; i++) {
            double step = 2 * Math.PI / locks;
            double angle = step * i;
            // Locks fall backward on both the upper and the lower side.
            double fall = sweep * StrictMath.sin(angle + step / 2);
            outline = outline.corner(Vec2.polar(0.8, angle))
                    .bend(Vec2.polar(0.94, angle + step * (0.2 + 0.2 * fall)))
                    .corner(Vec2.polar(1.04, angle + step * (0.5 + 0.6 * fall)));
        }
        pen.sheet(placement, coat, outline);
    }

    /** Paints everything within 1 behind the origin, up to a ragged edge: the tip of a brush. */
    public static void zigzagCap(Pen pen, Coat coat) {
        Contour outline = new Contour().corner(0.3, -0.9).corner(0.3, 0.9);
        for (int i = 0; i <= 8; i++) {
            outline = outline.corner(i % 2 == 0 ? -1.05 : -0.8, 0.9 - 0.225 * i);
        }
        pen.sheet(Placement.PAINT, coat, outline);
    }
}
