package dev.bestiary.internal.pipeline.mesh;

import dev.bestiary.internal.util.Ints;
import java.util.Arrays;

/** Joins an outline and the points inside it by a constrained Delaunay triangulation, cut to that inside. */
final class Triangulator {
    /** Each pass over the points takes this many times as many as the one before. */
    private static final int REFINEMENT = 4;

    private Triangulator() {}

    /**
     * Triangulates points, of which the first {@code next.length} form contours with the flesh on their left. Any other
     * point that lies on or outside the contours, or on an earlier point, is left out.
     */
    static Patch triangulate(double[] points, int[] next) {
        Delaunay delaunay = new Delaunay(points, next);
        for (int point : coarseToFine(0, next.length)) {
            if (!delaunay.add(point)) {
                throw Delaunay.touching();
            }
        }
        delaunay.closeOutline();
        for (int point : coarseToFine(next.length, points.length / 2)) {
            delaunay.add(point);
        }
        return withoutUnusedPoints(points, flood(delaunay, next, points.length / 2));
    }

    /** Points of a curve, added in its order, cause long cascades of edge flips. Sparse passes first avoid them. */
    private static int[] coarseToFine(int from, int to) {
        int[] order = new int[to - from];
        int widest = 1;
        while (widest * REFINEMENT < order.length) {
            widest *= REFINEMENT;
        }
        int count = 0;
        for (int stride = widest; stride > 0; stride /= REFINEMENT) {
            for (int i = 0; i < order.length; i += stride) {
                if (stride == widest || i % (stride * REFINEMENT) != 0) {
                    order[count++] = from + i;
                }
            }
        }
        return order;
    }

    /** Gathers the triangles to the left of the outline, and all that can be reached from them without crossing it. */
    private static int[] flood(Delaunay delaunay, int[] next, int pointCount) {
        HalfEdges edges = delaunay.edges;
        boolean[] visited = new boolean[edges.size() / 3];
        Ints open = new Ints();
        Ints triangles = new Ints();
        for (int point = 0; point < next.length; point++) {
            open.add(edges.between(point, next[point]));
            while (open.size() > 0) {
                int edge = open.removeLast();
                if (visited[edge / 3]) {
                    continue;
                }
                visited[edge / 3] = true;
                for (int side = 0; side < 3; side++, edge = HalfEdges.next(edge)) {
                    if (edges.start(edge) >= pointCount) {
                        throw new IllegalStateException("the outline is inside out, so it cannot be triangulated");
                    }
                    triangles.add(edges.start(edge));
                    if (!delaunay.isOutline(edge)) {
                        open.add(edges.twin(edge));
                    }
                }
            }
        }
        return triangles.toArray();
    }

    /** An interior point is inside the true surface, but a coarse outline may have cut it off. */
    private static Patch withoutUnusedPoints(double[] points, int[] triangles) {
        boolean[] used = new boolean[points.length / 2];
        for (int point : triangles) {
            used[point] = true;
        }
        int[] renumbered = new int[used.length];
        double[] kept = new double[points.length];
        int count = 0;
        for (int i = 0; i < used.length; i++) {
            if (used[i]) {
                kept[2 * count] = points[2 * i];
                kept[2 * count + 1] = points[2 * i + 1];
                renumbered[i] = count++;
            }
        }
        Arrays.setAll(triangles, corner -> renumbered[triangles[corner]]);
        return new Patch(Arrays.copyOf(kept, 2 * count), triangles);
    }
}
