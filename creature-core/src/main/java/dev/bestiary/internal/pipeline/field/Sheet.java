package dev.bestiary.internal.pipeline.field;

import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;
import java.util.List;

/** A flat polygon, grown a little so that its corners are round. */
public final class Sheet implements Mass {
    private static final int EDGE = 5;
    private static final int RUN = 6;

    private final Attributes attributes;
    private final List<Vec2> corners;
    /** For each edge: its start, its extent in X and Y, and the inverse of its squared length. */
    private final double[] edges;

    /** The box of each run of a few edges. */
    private final Bounds[] runs;

    private final double rounding;
    private final double reach;
    private final Bounds bounds;
    private final double thickest;
    /** The box of the sheet itself. */
    final Bounds box;
    /** The distance from its first corner to the furthest. */
    final double span;

    final Tint start;
    final Tint end;

    Sheet(Attributes attributes, List<Vec2> corners, double rounding, double reach, Tint start, Tint end) {
        this.attributes = attributes;
        this.corners = corners;
        this.rounding = rounding;
        this.reach = reach;
        this.start = start;
        this.end = end;
        edges = new double[corners.size() * EDGE];
        runs = new Bounds[(corners.size() + RUN - 1) / RUN];
        Arrays.fill(runs, Bounds.EMPTY);
        Bounds all = Bounds.EMPTY;
        double perimeter = 0;
        double doubleArea = 0;
        double furthest = rounding;
        for (int i = 0; i < corners.size(); i++) {
            Vec2 from = corners.get(i);
            Vec2 edge = corners.get((i + 1) % corners.size()).minus(from);
            edges[i * EDGE] = from.x();
            edges[i * EDGE + 1] = from.y();
            edges[i * EDGE + 2] = edge.x();
            edges[i * EDGE + 3] = edge.y();
            edges[i * EDGE + 4] = edge.dot(edge) > 0 ? 1 / edge.dot(edge) : 0;
            all = all.union(Bounds.around(from.x(), from.y(), rounding));
            Vec2 to = corners.get((i + 1) % corners.size());
            runs[i / RUN] =
                    runs[i / RUN].union(Bounds.around(from.x(), from.y(), 0)).union(Bounds.around(to.x(), to.y(), 0));
            perimeter += edge.length();
            doubleArea += from.cross(edge);
            furthest = Math.max(furthest, from.distance(corners.get(0)));
        }
        box = all;
        bounds = box.grown(reach);
        thickest = rounding + (perimeter > 0 ? Math.abs(doubleArea) / perimeter : 0);
        span = furthest;
    }

    @Override
    public Attributes attributes() {
        return attributes;
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    @Override
    public double thickest() {
        return thickest;
    }

    @Override
    public void cover(double margin, Capsules out) {
        for (int i = 0; i < edges.length; i += EDGE) {
            out.add(edges[i], edges[i + 1], edges[i] + edges[i + 2], edges[i + 1] + edges[i + 3], rounding + margin);
        }
    }

    public List<Vec2> corners() {
        return corners;
    }

    /** Returns the radius of its corners. */
    public double rounding() {
        return rounding;
    }

    @Override
    public double distance(double x, double y) {
        // Any corner bounds the distance, and then most runs of edges are too far off to look into.
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < edges.length; i += RUN * EDGE) {
            double squared = (x - edges[i]) * (x - edges[i]) + (y - edges[i + 1]) * (y - edges[i + 1]);
            least = squared < least ? squared : least;
        }
        boolean inside = false;
        for (int run = 0; run < runs.length; run++) {
            Bounds box = runs[run];
            int first = run * RUN * EDGE;
            int end = Math.min(edges.length, first + RUN * EDGE);
            double gapX = x < box.minX() ? box.minX() - x : x > box.maxX() ? x - box.maxX() : 0;
            double gapY = y < box.minY() ? box.minY() - y : y > box.maxY() ? y - box.maxY() : 0;
            if (gapX * gapX + gapY * gapY >= least) {
                // A ray toward +X crosses the outline an odd number of times from inside. It crosses a run that lies
                // wholly to its right an odd number of times if the run's ends are on opposite sides of it.
                if (gapY > 0 || x > box.maxX()) {
                    continue;
                } else if (x < box.minX()) {
                    inside ^= (y < edges[first + 1]) != (y < edges[end < edges.length ? end + 1 : 1]);
                    continue;
                }
            }
            for (int i = first; i < end; i += EDGE) {
                double dx = x - edges[i];
                double dy = y - edges[i + 1];
                double edgeX = edges[i + 2];
                double edgeY = edges[i + 3];
                double t = Numbers.clamp((dx * edgeX + dy * edgeY) * edges[i + 4], 0, 1);
                double squared = (dx - edgeX * t) * (dx - edgeX * t) + (dy - edgeY * t) * (dy - edgeY * t);
                least = squared < least ? squared : least;
                boolean endAbove = y < edges[i + EDGE < edges.length ? i + EDGE + 1 : 1];
                inside ^= (dy < 0) != endAbove && (dx * edgeY < dy * edgeX) == endAbove;
            }
        }
        return (inside ? -Math.sqrt(least) : Math.sqrt(least)) - rounding;
    }

    @Override
    public double reach() {
        return reach;
    }

    @Override
    public Sheet reaching(double distance) {
        return distance <= reach ? this : new Sheet(attributes, corners, rounding, distance, start, end);
    }
}
