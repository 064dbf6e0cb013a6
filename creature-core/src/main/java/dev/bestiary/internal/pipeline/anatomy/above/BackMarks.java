package dev.bestiary.internal.pipeline.anatomy.above;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.color.Color;
import dev.bestiary.internal.pipeline.anatomy.body.Centerline;
import dev.bestiary.internal.pipeline.anatomy.body.Section;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Measures;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Contour;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.List;

/** The bold marks down the middle of a back. Each is drawn in radii of the flesh, with +X toward the head. */
final class BackMarks {
    private static final Detail.Placement PAINT = Detail.Placement.PAINT;

    /** On a coat that is darker than this, dark marks would not show. */
    private static final double DARK_COAT = 0.48;

    private static final Color WARNING = Color.oklch(0.62, 0.2, 30);
    private static final int MOST = 9;

    private BackMarks() {}

    static void paint(Sketch sketch, Measures trunk, Centerline back) {
        String kind = trunk.choice("marks");
        Coloring colors = sketch.colors;
        Dice dice = trunk.markings("back");
        boolean darkCoat = colors.base().lightness() < DARK_COAT;
        Coat dark = Coat.of(colors.dark().shifted(-0.1, 0, 0));
        Coat light = Coat.of(dice.chance(darkCoat ? 0.75 : 0.35) ? colors.accent() : colors.belly());
        Coat coat = darkCoat || (!kind.equals("dots") && dice.chance(0.45)) ? light : dark;
        double weight = dice.range(0.75, 1.3);
        // The marks run on into the round ends.
        double whole =
                back.length() + 0.55 * back.first().radius() + 0.2 * back.last().radius();
        double girth = back.knots().stream().mapToDouble(Knot::radius).max().orElseThrow();
        int count = (int) Numbers.clamp(Math.rint(whole / girth * dice.range(1.1, 1.7)) + 1, 3, MOST);
        List<Pen> row = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double along = whole * i / (count - 1) - 0.55 * back.first().radius();
            double inside = Numbers.clamp(along, 0, back.length());
            Section place = back.at(inside / back.length());
            double beyond = (along - inside) / place.radius();
            row.add(sketch.pen(place.joint(), Layer.BODY)
                    .moved(place.center(), place.heading().angle(), place.radius())
                    .moved(beyond, 0, 0, Math.sqrt(1 - beyond * beyond)));
        }
        Pen middle = row.get(count / 2);
        switch (kind) {
            case "stripe" -> stripe(row, coat, 0, 0.2 * weight);
            case "lines" -> List.of(-0.48, 0.48).forEach(across -> stripe(row, coat, across, 0.12 * weight));
            case "hourglass" ->
                middle.sheet(
                        PAINT,
                        darkCoat ? Coat.of(WARNING) : coat,
                        new Contour()
                                .corner(0.5, 0.36)
                                .corner(-0.05, 0.08)
                                .corner(-0.6, 0.36)
                                .corner(-0.6, -0.36)
                                .corner(-0.05, -0.08)
                                .corner(0.5, -0.36));
            case "eyespots" -> {
                for (Pen pen : List.of(middle, middle.mirrored())) {
                    pen.disc(PAINT, light, -0.1, 0.46, 0.3 + 0.05 * weight);
                    pen.disc(PAINT, dark, -0.06, 0.44, 0.18 * weight);
                }
            }
            default -> {
                double step = Math.min(1, whole / (count - 1) / girth);
                for (int i = 0; i < count; i++) {
                    motif(kind, row.get(i), coat, weight * step, i % 2 == 0);
                }
            }
        }
    }

    private static void stripe(List<Pen> row, Coat coat, double across, double radius) {
        List<Knot> knots = new ArrayList<>();
        for (int i = 0; i < row.size(); i++) {
            knots.add(row.get(i).knot(0, across, i == 0 ? 0.3 * radius : radius));
        }
        row.get(0).placedStroke(PAINT, coat, knots);
    }

    private static void motif(String kind, Pen pen, Coat coat, double size, boolean even) {
        switch (kind) {
            case "dots" -> {
                for (int sign = -1; sign <= 1; sign += 2) {
                    pen.disc(PAINT, coat, 0, sign * (even ? 0.36 : 0.62), 0.08 + (even ? 0.14 : 0.2) * size);
                }
            }
            case "chevrons" ->
                pen.sheet(
                        PAINT,
                        coat,
                        new Contour()
                                .corner(0.2 + 0.2 * size, 0)
                                .corner(-0.3, 0.72)
                                .corner(0.2 - 0.25 * size, 0)
                                .corner(-0.3, -0.72));
            case "bands" ->
                pen.stroke(
                        PAINT,
                        coat,
                        new Knot(0.16, 1.3, 0.16 * size),
                        new Knot(-0.08, 0, 0.24 * size),
                        new Knot(0.16, -1.3, 0.16 * size));
            case "diamonds" ->
                pen.sheet(
                        PAINT,
                        coat,
                        new Contour()
                                .corner(0.5 * size, 0)
                                .corner(0, 0.45)
                                .corner(-0.5 * size, 0)
                                .corner(0, -0.45));
            default -> {}
        }
    }
}
