package dev.bestiary.blueprint;

import dev.bestiary.geometry.Vec2;
import java.util.List;

/** The figure of a {@link Detail}. Its points are in units from the joint that carries it. */
public sealed interface Form {
    /**
     * A smooth, round stroke through its knots: a disc for one knot, a cone for two.
     *
     * @param knots 1 to 1,024. A radius of 0 is a point, and at least one must be more
     */
    record Stroke(List<Knot> knots) implements Form {
        public Stroke {
            knots = List.copyOf(knots);
        }
    }

    /**
     * A flat polygon with rounded corners: a fin, a membrane, a plate. Its colour runs from the first corner outward.
     * It bends with the nearest flesh in the layer of the bone that carries it, but is rigid on a head.
     *
     * @param corners 3 to 1,024, in order round it
     */
    record Sheet(List<Vec2> corners) implements Form {
        public Sheet {
            corners = List.copyOf(corners);
        }
    }
}
