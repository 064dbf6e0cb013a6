package dev.bestiary.examples.plain;

import com.jme3.math.Vector2f;
import dev.bestiary.examples.plain.MarchingSquares.Edge;
import dev.bestiary.examples.plain.Metaballs.Ball;
import dev.bestiary.examples.plain.Metaballs.Box;
import java.util.ArrayList;
import java.util.List;

/**
 * Step 4: fill the outline with triangles (section 4.4 of the thesis).
 *
 * <p>Long, thin triangles look bad when they bend. A Delaunay triangulation avoids them as well as the points allow:
 * the circle through the corners of a triangle has no other point inside. Ours is "constrained", which means that no
 * triangle may cross the outline.
 *
 * <p>We build it from the outline inward, one triangle at a time. This method is called gift wrapping.
 */
final class Delaunay {
    /** The distance between the points that we add inside the outline. */
    private static final float SPACING = 0.12f;

    /** Three indices into the list of points, anticlockwise. */
    record Triangle(int a, int b, int c) {}

    record Triangulation(List<Vector2f> points, List<Triangle> triangles) {}

    private Delaunay() {}

    static Triangulation fill(List<Edge> outline, List<Ball> balls) {
        List<Vector2f> points = new ArrayList<>();
        for (Edge edge : outline) {
            points.add(edge.from());
        }
        points.addAll(innerPoints(balls));

        // The front is the border of the area that is still empty. Each of its edges needs a triangle on its left.
        List<Edge> front = new ArrayList<>(outline);
        List<Triangle> triangles = new ArrayList<>();
        while (!front.isEmpty()) {
            Edge edge = front.remove(front.size() - 1);
            Vector2f tip = bestTip(edge, points, front);
            triangles.add(new Triangle(points.indexOf(edge.from()), points.indexOf(edge.to()), points.indexOf(tip)));
            moveFront(front, edge.to(), tip);
            moveFront(front, tip, edge.from());
        }
        return new Triangulation(points, triangles);
    }

    /** Without points inside, each triangle would reach across the body, and the body would fold like paper. */
    private static List<Vector2f> innerPoints(List<Ball> balls) {
        Box box = Metaballs.box(balls);
        List<Vector2f> points = new ArrayList<>();
        for (int x = 0; x * SPACING < box.width(); x++) {
            for (int y = 0; y * SPACING < box.height(); y++) {
                Vector2f point = new Vector2f(box.left() + x * SPACING, box.bottom() + y * SPACING);
                if (Metaballs.density(balls, point) > 1.2f * Metaballs.SURFACE) { // Not too near the outline.
                    points.add(point);
                }
            }
        }
        return points;
    }

    /**
     * Finds the third corner for an edge. It is the point on the left where the triangle has the widest angle. Any
     * point inside that triangle's circle would give a wider angle, so the circle is empty.
     */
    private static Vector2f bestTip(Edge edge, List<Vector2f> points, List<Edge> front) {
        List<Vector2f> choices = new ArrayList<>(points);
        choices.removeIf(point -> side(edge, point) <= 0);
        while (!choices.isEmpty()) {
            Vector2f best = choices.get(0);
            for (Vector2f point : choices) {
                if (sharpness(edge, point) < sharpness(edge, best)) {
                    best = point;
                }
            }
            if (!crosses(new Edge(edge.from(), best), front) && !crosses(new Edge(edge.to(), best), front)) {
                return best;
            }
            choices.remove(best); // It is behind the front. Try the next best.
        }
        throw new IllegalArgumentException("the outline is not closed near " + edge.from());
    }

    /** A side of a new triangle either closes an edge of the front, or becomes a new one that faces the other way. */
    private static void moveFront(List<Edge> front, Vector2f from, Vector2f to) {
        if (!front.remove(new Edge(from, to))) {
            front.add(new Edge(to, from));
        }
    }

    /** The cotangent of the angle at the tip. The wider the angle is, the smaller this number is. */
    private static double sharpness(Edge edge, Vector2f tip) {
        return edge.from().subtract(tip).dot(edge.to().subtract(tip)) / side(edge, tip);
    }

    /** Two edges cross if each one has its ends on different sides of the other. */
    private static boolean crosses(Edge edge, List<Edge> others) {
        for (Edge other : others) {
            if (side(edge, other.from()) * side(edge, other.to()) < 0
                    && side(other, edge.from()) * side(other, edge.to()) < 0) {
                return true;
            }
        }
        return false;
    }

    /** The cross product: above 0 if the point is on the left of the edge, and below 0 if it is on the right. */
    private static double side(Edge edge, Vector2f point) {
        double x = edge.from().x; // Doubles, because a rounding error here could give the wrong side.
        double y = edge.from().y;
        return (edge.to().x - x) * (point.y - y) - (edge.to().y - y) * (point.x - x);
    }
}
