package dev.bestiary.internal.pipeline.anatomy.body;

import dev.bestiary.blueprint.Knot;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.List;

/**
 * A stretch of the body's axis, from tail toward head.
 *
 * @param movers for each span between two knots, the joint that moves it
 */
public record Centerline(List<Knot> knots, List<String> movers) {
    public Knot first() {
        return knots.get(0);
    }

    public Knot last() {
        return knots.get(knots.size() - 1);
    }

    public double length() {
        double length = 0;
        for (int i = 0; i < movers.size(); i++) {
            length += span(i).length();
        }
        return length;
    }

    /** Returns the place at a share of the length. */
    public Section at(double share) {
        double left = Numbers.clamp(share, 0, 1) * length();
        int i = 0;
        for (; i + 1 < movers.size() && left > span(i).length(); i++) {
            left -= span(i).length();
        }
        double t = Math.min(1, left / span(i).length());
        Vec2 before = span(Math.max(0, i - 1)).unit().plus(span(i).unit());
        Vec2 after =
                span(i).unit().plus(span(Math.min(movers.size() - 1, i + 1)).unit());
        return new Section(
                movers.get(i),
                knots.get(i).point().toward(knots.get(i + 1).point(), t),
                Numbers.mix(knots.get(i).radius(), knots.get(i + 1).radius(), t),
                before.toward(after, t).unit());
    }

    /** Returns the share, between two others, at which the body is widest. */
    public double widest(double from, double to) {
        double best = from;
        for (int i = 1; i <= 4; i++) {
            double share = Numbers.mix(from, to, i / 4.0);
            best = at(share).radius() > at(best).radius() ? share : best;
        }
        return best;
    }

    /** Returns this run followed by another that starts where this one ends. */
    public Centerline then(Centerline next) {
        List<Knot> allKnots = new ArrayList<>(knots);
        allKnots.addAll(next.knots.subList(1, next.knots.size()));
        List<String> allMovers = new ArrayList<>(movers);
        allMovers.addAll(next.movers);
        return new Centerline(allKnots, allMovers);
    }

    private Vec2 span(int index) {
        return knots.get(index + 1).point().minus(knots.get(index).point());
    }
}
