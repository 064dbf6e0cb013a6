package dev.bestiary.internal.pipeline.mesh;

import static dev.bestiary.internal.pipeline.mesh.HalfEdges.NONE;
import static dev.bestiary.internal.pipeline.mesh.HalfEdges.next;
import static dev.bestiary.internal.pipeline.mesh.HalfEdges.previous;

import dev.bestiary.internal.util.Ints;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;

/**
 * A constrained Delaunay triangulation that grows a point at a time, inside one triangle that holds them all. An edge
 * is flipped whenever the circle of one of its triangles holds the other's far corner, unless it is an edge of the
 * outline. Points go in as in Lawson, "Software for C1 Surface Interpolation", and the outline as in Sloan, "A Fast
 * Algorithm for Generating Constrained Delaunay Triangulations".
 */
final class Delaunay {
    /** How far the first triangle's corners lie from the origin, as a multiple of the largest coordinate. */
    private static final double ROOM = 8;

    private record Crossing(int from, int to) {}

    final HalfEdges edges;

    private final double[] points;
    private final int[] nextOnOutline;
    private final Ints doubtful = new Ints();
    /** A walk that always tried a triangle's edges in one order could go round in a circle. */
    private final SplittableRandom wander = new SplittableRandom(0);

    private int latest;

    /** Starts with none of the points added. The first {@code nextOnOutline.length} of them are the outline's. */
    Delaunay(double[] given, int[] nextOnOutline) {
        this.nextOnOutline = nextOnOutline;
        double far = 0;
        for (double coordinate : given) {
            far = Math.max(far, ROOM * Math.abs(coordinate));
        }
        points = Arrays.copyOf(given, given.length + 6);
        System.arraycopy(new double[] {-far, -far, far, -far, 0, far}, 0, points, given.length, 6);
        edges = new HalfEdges(points.length / 2);
        latest = given.length / 2;
    }

    static IllegalStateException touching() {
        return new IllegalStateException("the outline touches itself, so it cannot be triangulated");
    }

    /** Adds a point and returns true, unless it lies on another point or on an edge of the outline. */
    boolean add(int point) {
        int edge = locate(point);
        int touched = NONE;
        for (int i = 0; i < 3; i++, edge = next(edge)) {
            if (side(edge, point) == 0) {
                if (touched != NONE || isOutline(edge)) {
                    return false;
                }
                touched = edge;
            }
        }
        if (touched == NONE) {
            edges.splitTriangle(edge, point);
        } else {
            edges.splitEdge(touched, point);
        }
        settleRound(point);
        latest = point;
        return true;
    }

    /** Makes every edge of the outline, whose points must all have been added. Nearly all are there already. */
    void closeOutline() {
        boolean unsettled = false;
        for (int point = 0; point < nextOnOutline.length; point++) {
            if (edges.between(point, nextOnOutline[point]) == NONE) {
                force(point, nextOnOutline[point]);
                unsettled = true;
            }
        }
        while (unsettled) {
            unsettled = false;
            for (int edge = 0; edge < edges.size(); edge++) {
                if (edge < edges.twin(edge) && wantsFlip(edge)) {
                    edges.flip(edge);
                    unsettled = true;
                }
            }
        }
    }

    /** Tells whether an edge is one of the outline's, in either direction. */
    boolean isOutline(int edge) {
        int a = edges.start(edge);
        int b = edges.end(edge);
        return a < nextOnOutline.length && b < nextOnOutline.length && (nextOnOutline[a] == b || nextOnOutline[b] == a);
    }

    /** Walks from the latest point toward another, and returns an edge of the triangle that holds it. */
    private int locate(int point) {
        int entry = edges.leaving(latest);
        if (side(entry, point) < 0) {
            entry = edges.twin(entry);
        }
        while (true) {
            boolean forward = wander.nextBoolean();
            int exit = forward ? next(entry) : previous(entry);
            if (side(exit, point) >= 0) {
                exit = forward ? previous(entry) : next(entry);
                if (side(exit, point) >= 0) {
                    return entry;
                }
            }
            entry = edges.twin(exit);
        }
    }

    /** Only an edge that faces a new point can be wrong, and each flip uncovers two more. */
    private void settleRound(int point) {
        int spoke = edges.leaving(point);
        do {
            doubtful.add(next(spoke));
            spoke = edges.turned(spoke);
        } while (spoke != edges.leaving(point));
        while (doubtful.size() > 0) {
            int edge = doubtful.removeLast();
            int twin = edges.twin(edge);
            if (twin != NONE && wantsFlip(edge)) {
                edges.flip(edge);
                doubtful.add(edge - edge % 3);
                doubtful.add(twin - twin % 3);
            }
        }
    }

    private boolean wantsFlip(int edge) {
        int far = edges.apex(edges.twin(edge));
        return Predicates.inCircle(points, edges.start(edge), edges.end(edge), edges.apex(edge), far)
                && !isOutline(edge);
    }

    /** Flips away the edges that cross from a to b. One of them can always be flipped without a fold. */
    private void force(int a, int b) {
        Deque<Crossing> crossings = crossings(a, b);
        while (!crossings.isEmpty()) {
            Crossing crossing = crossings.remove();
            // The lower number is never a corner of the first triangle.
            int edge = edges.between(Math.min(crossing.from, crossing.to), Math.max(crossing.from, crossing.to));
            if (isOutline(edge)) {
                throw touching();
            }
            int near = edges.apex(edge);
            int far = edges.apex(edges.twin(edge));
            if (separates(near, far, crossing.from, crossing.to)) {
                edges.flip(edge);
                if (separates(a, b, near, far)) {
                    crossings.add(new Crossing(near, far));
                }
            } else {
                crossings.add(crossing);
            }
        }
    }

    private Deque<Crossing> crossings(int a, int b) {
        int spoke = edges.leaving(a);
        while (side(spoke, b) <= 0 || side(previous(spoke), b) <= 0) {
            spoke = edges.turned(spoke);
            if (spoke == edges.leaving(a)) {
                throw touching();
            }
        }
        Deque<Crossing> crossings = new ArrayDeque<>();
        int edge = next(spoke);
        while (true) {
            crossings.add(new Crossing(edges.start(edge), edges.end(edge)));
            int twin = edges.twin(edge);
            if (edges.apex(twin) == b) {
                return crossings;
            }
            int side = Predicates.side(points, a, b, edges.apex(twin));
            if (side == 0) {
                throw touching();
            }
            edge = side > 0 ? next(twin) : previous(twin);
        }
    }

    /** Tells whether the line through a and b has c on one side and d on the other. */
    private boolean separates(int a, int b, int c, int d) {
        return Predicates.side(points, a, b, c) * Predicates.side(points, a, b, d) < 0;
    }

    private int side(int edge, int point) {
        return Predicates.side(points, edges.start(edge), edges.end(edge), point);
    }
}
