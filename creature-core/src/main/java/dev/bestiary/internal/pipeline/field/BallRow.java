package dev.bestiary.internal.pipeline.field;

import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Falloff;
import java.util.List;
import java.util.stream.IntStream;

/** A bone's metaballs under the usual falloff, for whoever must know where they are without building a field. */
public record BallRow(List<Knot> balls) {
    private static final int SAMPLES = 16;

    /** Places the balls between two joints. Only a row that starts at the root has a ball on its first joint. */
    public static BallRow of(Shape.Metaballs shape, Vec2 from, Vec2 to, boolean fromRoot) {
        return new BallRow(Metaballs.place(shape, from, to, !fromRoot, Kernel.of(Falloff.GAUSSIAN)));
    }

    /** Tells whether the densities add up to flesh all the way from its first ball to one of some others. */
    public boolean meltsInto(List<Knot> others) {
        Vec2 first = balls.get(0).point();
        return others.stream()
                .anyMatch(ball -> IntStream.range(1, SAMPLES)
                        .mapToObj(i -> first.toward(ball.point(), (double) i / SAMPLES))
                        .allMatch(point -> density(others, point) + density(balls, point) > 1));
    }

    private static double density(List<Knot> balls, Vec2 point) {
        return balls.stream()
                .mapToDouble(ball -> ball.point().distance(point) / ball.radius())
                .map(radii -> Kernel.of(Falloff.GAUSSIAN).density(radii * radii))
                .sum();
    }
}
