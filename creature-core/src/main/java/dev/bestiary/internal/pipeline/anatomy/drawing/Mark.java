package dev.bestiary.internal.pipeline.anatomy.drawing;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Contour;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One shape of a {@link Piece}.
 *
 * @param curves for each point of a sheet, whether the edge only bends toward it
 * @param coat all of the coat but its colours
 * @param weight of a line, as a multiple of the usual
 * @param on which of the piece's joints carries it, counted from 0
 * @param only the one side of a pair on which it is drawn, or null for both
 * @param needs the least value of some measures at which it is drawn
 */
public record Mark(
        Type type,
        ShapeKeys points,
        List<Boolean> curves,
        Detail.Placement placement,
        Coat coat,
        @Nullable Paint color,
        @Nullable Paint tipColor,
        double weight,
        int on,
        @Nullable Side only,
        Map<String, Double> needs) {
    /** What its points are. */
    public enum Type {
        /** A chain of bones with flesh. */
        JOINTS,
        STROKE,
        SHEET,
        /** A thin line of paint. */
        LINE
    }

    /** Returns the mean of its points. */
    public Vec2 middle(ToDoubleFunction<String> measures) {
        List<Knot> knots = points.at(measures);
        return knots.stream().map(Knot::point).reduce(Vec2.ZERO, Vec2::plus).times(1.0 / knots.size());
    }

    Mark through(List<Knot> knots) {
        ShapeKeys fixed = new ShapeKeys(knots, Collections.emptySortedMap());
        return new Mark(type, fixed, curves, placement, coat, color, tipColor, weight, on, only, needs);
    }

    boolean shows(Side side, ToDoubleFunction<String> measures) {
        return (only == null || only == side)
                && needs.entrySet().stream().allMatch(need -> measures.applyAsDouble(need.getKey()) >= need.getValue());
    }

    Coat coat(Coloring colors, ToDoubleFunction<String> measures) {
        Color start = color == null ? null : color.in(colors, measures);
        Color tip = tipColor == null ? null : tipColor.in(colors, measures);
        boolean even = Objects.requireNonNullElse(start, colors.base()).equals(tip);
        return coat.withColor(start).withTipColor(even ? null : tip);
    }

    /** Draws one that is not of joints. */
    void draw(Pen pen, Coloring colors, ToDoubleFunction<String> measures) {
        List<Knot> knots = points.at(measures);
        if (type == Type.LINE) {
            pen.line(
                    coat(colors, measures),
                    weight,
                    knots.stream().map(Knot::point).toArray(Vec2[]::new));
        } else if (type == Type.SHEET) {
            List<Vec2> controls = new ArrayList<>();
            for (int i = 0; i < knots.size(); i++) {
                controls.addAll(
                        Collections.nCopies(curves.get(i) ? 1 : 2, knots.get(i).point()));
            }
            pen.sheet(placement, coat(colors, measures), new Contour().bends(controls));
        } else {
            pen.stroke(placement, coat(colors, measures), knots);
        }
    }
}
