package dev.bestiary.internal.pipeline.anatomy.drawing;

import dev.bestiary.blueprint.Knot;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;

/**
 * Points that follow a part's measures. A key gives the same points at one value of one measure. Between two keys they
 * are interpolated, beyond the last they hold, and the changes of different measures add up.
 *
 * @param base the points at the usual measures
 * @param keys for each measure, the points at some of its values, among them the usual one
 */
public record ShapeKeys(List<Knot> base, SortedMap<String, NavigableMap<Double, List<Knot>>> keys) {
    List<Knot> at(ToDoubleFunction<String> measures) {
        List<Knot> points = new ArrayList<>(base);
        keys.forEach((measure, stations) -> {
            double value = Numbers.clamp(measures.applyAsDouble(measure), stations.firstKey(), stations.lastKey());
            Map.Entry<Double, List<Knot>> below = Objects.requireNonNull(stations.floorEntry(value + 0.0));
            Map.Entry<Double, List<Knot>> above = Objects.requireNonNull(stations.ceilingEntry(value + 0.0));
            double share = below.getKey().equals(above.getKey())
                    ? 0
                    : (value - below.getKey()) / (above.getKey() - below.getKey());
            for (int i = 0; i < points.size(); i++) {
                Knot from = below.getValue().get(i);
                Knot to = above.getValue().get(i);
                Vec2 move =
                        from.point().toward(to.point(), share).minus(base.get(i).point());
                double growth = Numbers.mix(from.radius(), to.radius(), share)
                        - base.get(i).radius();
                points.set(
                        i,
                        Knot.at(
                                points.get(i).point().plus(move),
                                Math.max(0, points.get(i).radius() + growth)));
            }
        });
        return points;
    }
}
