package dev.bestiary.internal.pipeline.anatomy.above;

import dev.bestiary.blueprint.Part;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.body.Centerline;
import dev.bestiary.internal.pipeline.anatomy.body.Landmarks;
import dev.bestiary.internal.pipeline.anatomy.body.Section;
import dev.bestiary.internal.pipeline.anatomy.body.Site;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Measures;
import dev.bestiary.internal.pipeline.anatomy.drawing.Drawing;
import dev.bestiary.internal.pipeline.anatomy.drawing.Piece;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/** Grows any part that has a view from above. */
public final class AboveParts {
    private static final Set<String> IN_A_ROW = Set.of("segments", "scutes", "beads", "thorax", "tufts");

    /** From one of a row to the next, in radii of the flesh, and the least and the most in the sketch's units. */
    private static final double ROW_STEP = 1.05;

    private static final double LEAST_STEP = 0.075;
    private static final double LONGEST_STEP = 0.14;
    private static final int LONGEST_ROW = 18;

    private static final double SHOULDER = 0.55;

    private AboveParts() {}

    public static boolean draws(Measures part) {
        return switch (part.part().kind()) {
            case LEG, EYE -> true;
            default ->
                part.entry().above() != null
                        || (part.part().kind() == Part.Kind.TAIL
                                && part.drawing().isEmpty());
        };
    }

    public static void grow(Site site) {
        switch (site.part().part().kind()) {
            case LEG -> AboveLeg.pair(site);
            case EYE -> Flank.of(site).forEach(flank -> AboveEyes.grow(site, flank));
            case TAIL -> AboveTail.grow(site);
            case CREST, DORSAL_FIN -> row(site, site.stretch().back());
            case COVERING -> covering(site);
            case ARM, WING, FIN ->
                draw(site, sign -> {
                    Site there = Flank.moved(site, sign);
                    return Flank.pen(there, shoulder(there, sign));
                });
            default -> onSkull(site);
        }
    }

    /** Draws the part's drawing, on a host for the left (1), the right (-1) and the midline (0). */
    static void draw(Site site, IntFunction<Pen> host) {
        draw(site, host, site.get("size"), site.colors(), name -> measure(site, name));
    }

    /** A drawing's own measure "chance" is a small accident of the part, from 0 to 1. */
    private static double measure(Site site, String name) {
        return name.equals("chance")
                ? site.part().dice(site.part().entry().name()).next()
                : site.get(name);
    }

    static void draw(
            Site site, IntFunction<Pen> host, double size, Coloring colors, ToDoubleFunction<String> measures) {
        Drawing drawing = site.part().entry().above();
        if (drawing == null) {
            return;
        }
        double scale = drawing.scale() * size;
        for (Piece piece : drawing.pieces()) {
            if (piece.position() != Piece.Position.PAIR) {
                piece.draw(host.apply(0), Side.NEAR, scale, 0, colors, measures);
                continue;
            }
            for (Flank flank : Flank.of(site)) {
                Pen pen = flank.outward(host.apply(flank.sign));
                piece.drawAt(
                        pen.on(pen.joint(), flank.layer(piece.joint(), piece.tier()))
                                .moved(piece.at(), piece.angle() + measures.applyAsDouble("turn"), scale),
                        flank.of(piece.joint()),
                        Side.NEAR,
                        colors,
                        measures);
            }
        }
    }

    /** A slim chest still bears limbs that suit the body. */
    private static Section shoulder(Site site, int sign) {
        Section chest = site.trunk(0.97, sign * SHOULDER);
        double least = Math.max(
                0.8 * Math.min(site.body().spine.girth(), 0.2),
                site.body().neck.skull().unit());
        return new Section(chest.joint(), chest.center(), Math.max(chest.radius(), least), chest.heading());
    }

    private static void onSkull(Site site) {
        Vec2 root = Objects.requireNonNull(site.part().entry().above()).root();
        boolean standsOut = EnumSet.of(Part.Kind.HORN, Part.Kind.EAR)
                .contains(site.part().part().kind());
        draw(site, sign -> Flank.moved(site, sign).skull(new Vec2(root.x(), sign * root.y()), standsOut && sign != 0));
    }

    /** A whole covering is drawn to fit: its measure "stretch" is half the length between the trunk's ends, in girths. */
    private static void covering(Site site) {
        Landmarks body = site.stretch();
        if (IN_A_ROW.contains(site.part().stem())) {
            row(site, body.back());
            return;
        }
        double girth = body.spine.girth();
        Section middle = body.trunk().at(0.5);
        double stretch = body.trunk().length() / 2 / girth;
        Pen pen = Flank.pen(site, new Section(middle.joint(), middle.center(), girth, middle.heading()));
        draw(
                site,
                sign -> pen,
                Numbers.clamp(Math.sqrt(site.get("size")), 0.95, 1.2),
                site.colors(),
                name -> name.equals("stretch") ? stretch : measure(site, name));
    }

    /** Repeats a drawing from the tail to the chest, in radii of the flesh. */
    private static void row(Site site, Centerline back) {
        double length = back.length();
        List<Section> places = new ArrayList<>();
        for (double along = length; along > 0; ) {
            Section place = back.at(along / length);
            places.add(0, place);
            along -= Math.max(length / LONGEST_ROW, Numbers.clamp(ROW_STEP * place.radius(), LEAST_STEP, LONGEST_STEP));
        }
        for (Section place : places) {
            if (place.radius() > LEAST_STEP / 3) {
                Pen pen = Flank.pen(site, place);
                draw(site, sign -> pen, 1, site.colors(), site::get);
            }
        }
    }
}
