package dev.bestiary.internal.pipeline.field;

import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.geometry.Vec2;
import java.util.ArrayList;
import java.util.List;

/**
 * Covers a bone with balls, by the rule of Janno, "Procedural Generation of 2D Creatures", section 4.2.
 */
final class Metaballs {
    private Metaballs() {}

    /**
     * Places the balls of the segment between two joints.
     *
     * @param shifted whether the first ball moves half a spacing along, so that it does not double the parent's last
     */
    static List<Knot> place(Shape.Metaballs shape, Vec2 from, Vec2 to, boolean shifted, Kernel kernel) {
        int gaps = (int) Math.ceil(shape.smoothness() * from.distance(to) / (kernel.spacing * shape.thickness()));
        double smoothness = shape.smoothness();
        double radius = shape.thickness() * smoothness / Math.sqrt(1 + 4 * StrictMath.log(smoothness));
        List<Knot> balls = new ArrayList<>(gaps + 1);
        for (int i = 0; i <= gaps; i++) {
            double place = i == 0 && shifted ? 0.5 : i;
            balls.add(Knot.at(from.toward(to, gaps == 0 ? 0 : place / gaps), radius));
        }
        return balls;
    }
}
