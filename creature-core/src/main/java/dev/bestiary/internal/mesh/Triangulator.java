package dev.bestiary.internal.mesh;

import dev.bestiary.internal.util.Ints;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.tinfour.common.IConstraint;
import org.tinfour.common.IQuadEdge;
import org.tinfour.common.LinearConstraint;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;

/** Constrained Delaunay triangulation by Tinfour, cut to the inside of the outline. */
final class Triangulator {
    private Triangulator() {}

    /** Triangulates points, of which the first {@code next.length} form contours with the flesh on their left. */
    static Patch triangulate(double[] points, int[] next) {
        List<Vertex> vertices = new ArrayList<>(points.length / 2);
        for (int i = 0; i < points.length / 2; i++) {
            vertices.add(new Vertex(points[2 * i], points[2 * i + 1], 0, i));
        }
        // Tinfour scales its tolerances by this, and will not start from a triangle that is small beside it.
        double spacing = Numbers.length(points[2] - points[0], points[3] - points[1]) / 100;
        IncrementalTin tin = new IncrementalTin(spacing);
        tin.add(coarseToFine(vertices), null);

        // Nearly every edge of a well-spaced outline is Delaunay already; only the others need to be forced.
        IQuadEdge[] border = border(tin, next);
        List<IConstraint> missing = new ArrayList<>();
        for (int i = 0; i < next.length; i++) {
            if (border[i] == null) {
                missing.add(new LinearConstraint(vertices.get(i), vertices.get(next[i])));
            }
        }
        if (!missing.isEmpty()) {
            tin.addConstraints(missing, false);
            border = border(tin, next);
        }
        return withoutUnusedPoints(points, flood(border, next, tin.getMaximumEdgeAllocationIndex()));
    }

    /** Points of a curve, added in its order, cause long cascades of edge flips. A sparse pass first avoids them. */
    private static List<Vertex> coarseToFine(List<Vertex> vertices) {
        List<Vertex> order = new ArrayList<>(vertices.size());
        for (int i = 0; i < vertices.size(); i += 16) {
            order.add(vertices.get(i));
        }
        for (int i = 4; i < vertices.size(); i += i % 16 == 12 ? 8 : 4) {
            order.add(vertices.get(i));
        }
        for (int i = 0; i < vertices.size(); i++) {
            if (i % 4 != 0) {
                order.add(vertices.get(i));
            }
        }
        return order;
    }

    /** Returns, for each point of the outline, the edge to the next one, or null where there is none. */
    private static IQuadEdge[] border(IncrementalTin tin, int[] next) {
        IQuadEdge[] border = new IQuadEdge[next.length];
        for (IQuadEdge edge : tin.edges()) {
            if (follows(edge, next)) {
                border[edge.getA().getIndex()] = edge;
            } else if (follows(edge.getDual(), next)) {
                border[edge.getB().getIndex()] = edge.getDual();
            }
        }
        return border;
    }

    private static boolean follows(IQuadEdge edge, int[] next) {
        Vertex from = edge.getA();
        Vertex to = edge.getB();
        return from != null && to != null && from.getIndex() < next.length && next[from.getIndex()] == to.getIndex();
    }

    /** Gathers the triangles to the left of the outline, and all that can be reached from them without crossing it. */
    private static int[] flood(IQuadEdge[] border, int[] next, int highestEdge) {
        boolean[] visited = new boolean[highestEdge + 2];
        Deque<IQuadEdge> open = new ArrayDeque<>();
        Ints triangles = new Ints();
        for (IQuadEdge start : border) {
            if (start == null) {
                throw new IllegalStateException("the outline touches itself, so it cannot be triangulated");
            }
            open.push(start);
            while (!open.isEmpty()) {
                IQuadEdge edge = open.pop();
                for (int side = 0; side < 3 && !visited[edge.getIndex()]; side++, edge = edge.getForward()) {
                    visited[edge.getIndex()] = true;
                    triangles.add(edge.getA().getIndex());
                    if (!follows(edge, next) && !visited[edge.getDual().getIndex()]) {
                        open.push(edge.getDual());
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
