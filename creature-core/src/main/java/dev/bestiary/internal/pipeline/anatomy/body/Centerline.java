package dev.bestiary.internal.pipeline.anatomy.body;

import dev.bestiary.blueprint.Knot;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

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

    /** Returns the place at a share of the length. Each 1 beyond an end is one radius of the flesh there. */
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
        double radius = Numbers.mix(knots.get(i).radius(), knots.get(i + 1).radius(), t);
        Vec2 heading = before.toward(after, t).unit();
        Vec2 center = knots.get(i).point().toward(knots.get(i + 1).point(), t);
        return new Section(
                movers.get(i),
                center.plus(heading.times(radius * (share - Numbers.clamp(share, 0, 1)))),
                radius,
                heading);
    }

    /** Returns the share of the length at which the axis is nearest to a point. */
    public double nearest(Vec2 point) {
        double best = 0;
        double least = Double.POSITIVE_INFINITY;
        double along = 0;
        for (int i = 0; i < movers.size(); i++) {
            Vec2 out = point.minus(knots.get(i).point());
            double into = Numbers.clamp(out.dot(span(i).unit()), 0, span(i).length());
            double distance = out.distance(span(i).unit().times(into));
            best = distance < least ? along + into : best;
            least = Math.min(least, distance);
            along += span(i).length();
        }
        return best / along;
    }

    /** Returns the stretch between two shares. */
    Centerline between(double from, double to) {
        List<Section> places = IntStream.rangeClosed(0, movers.size())
                .mapToObj(i -> at(Numbers.mix(from, to, (double) i / movers.size())))
                .toList();
        return new Centerline(
                places.stream()
                        .map(place -> Knot.at(place.center(), place.radius()))
                        .toList(),
                places.stream().skip(1).map(Section::joint).toList());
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
