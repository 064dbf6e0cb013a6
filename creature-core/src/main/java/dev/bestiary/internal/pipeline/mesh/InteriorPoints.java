package dev.bestiary.internal.pipeline.mesh;

import dev.bestiary.geometry.Bounds;
import dev.bestiary.internal.pipeline.field.Flesh;
import dev.bestiary.internal.pipeline.field.LayerField;
import dev.bestiary.internal.pipeline.field.Mass;
import dev.bestiary.internal.pipeline.field.Source;
import dev.bestiary.internal.pipeline.outline.Outline;
import dev.bestiary.internal.util.Doubles;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.internal.util.PointGrid;
import java.util.ArrayList;
import java.util.List;

/** Collects a layer's points: those of its outline, then others inside it that keep their distance. */
final class InteriorPoints {
    /** The height of an equilateral triangle, in edges. */
    private static final double RISE = Math.sqrt(0.75);
    /** How much further apart each ring of graded points is than the last. */
    private static final double GROWTH = 1.45;
    /** No two graded points are closer than this share of their spacing. */
    private static final double ELBOW_ROOM = 0.72;
    /** Graded points are no further apart than this share of the thickest flesh's radius, so that joints can bend. */
    private static final double WIDEST_IN_RADII = 0.55;
    /** Offers are taken in order of spacing, in classes that differ by this factor. */
    private static final double CLASS_RATIO = 1.3;

    private static final int OFFER_SIZE = 5;
    private static final int MOST_GRID_POINTS = 2_000_000;

    private final LayerField layer;
    private final double spacing;
    private final Doubles points = new Doubles();
    private final int[] next;
    private final PointGrid grid;
    /** Offered points by class of spacing: x, y, the direction away from the outline, and the spacing. */
    private final List<Doubles> offers = new ArrayList<>();

    private double shortestEdge = Double.POSITIVE_INFINITY;
    private double longestEdge;

    InteriorPoints(Outline outline, LayerField layer, double spacing) {
        this.layer = layer;
        this.spacing = spacing;
        next = new int
                [outline.contours().stream()
                        .mapToInt(contour -> contour.length / 2)
                        .sum()];
        for (double[] contour : outline.contours()) {
            int first = points.size() / 2;
            int count = contour.length / 2;
            for (int i = 0; i < count; i++) {
                points.add((float) contour[2 * i], (float) contour[2 * i + 1]);
                next[first + i] = first + (i + 1) % count;
            }
        }
        for (int i = 0; i < next.length; i++) {
            double length = Numbers.length(x(next[i]) - x(i), y(next[i]) - y(i));
            shortestEdge = Math.min(shortestEdge, length);
            longestEdge = Math.max(longestEdge, length);
        }
        grid = new PointGrid(longestEdge, 2 * next.length);
        for (int i = 0; i < next.length; i++) {
            grid.add(x(i), y(i));
        }
    }

    double[] coordinates() {
        return points.toArray();
    }

    /** Returns, for each point of the outline, the next one along its contour. */
    int[] nextOnOutline() {
        return next;
    }

    void addCenters() {
        Flesh flesh = layer.flesh();
        for (Source source : flesh == null ? List.<Source>of() : flesh.sources()) {
            addIfClear(source.x, source.y, source.radius / 4);
        }
    }

    void addGrid(Bounds bounds) {
        if (bounds.width() * bounds.height() > MOST_GRID_POINTS * spacing * spacing) {
            throw new IllegalArgumentException(
                    "an interior spacing of " + spacing + " would put more than " + MOST_GRID_POINTS
                            + " grid points on layer \"" + layer.layer().name() + "\"");
        }
        for (int row = Numbers.floor(bounds.minY() / spacing); row * spacing < bounds.maxY(); row++) {
            for (int column = Numbers.floor(bounds.minX() / spacing); column * spacing < bounds.maxX(); column++) {
                addIfClear(column * spacing, row * spacing, Math.min(spacing, longestEdge) / 4);
            }
        }
    }

    /**
     * Advances a front inward. Each edge of the outline offers the tip of an equilateral triangle, and each point that
     * finds room offers three more beyond it, further apart. Small spacings choose first.
     */
    void addGraded() {
        double thickest =
                layer.solids().stream().mapToDouble(Mass::thickest).max().orElse(0);
        double widest = Math.min(spacing, Math.max(longestEdge, WIDEST_IN_RADII * thickest));
        for (int i = 0; i < next.length; i++) {
            double dx = x(next[i]) - x(i);
            double dy = y(next[i]) - y(i);
            double length = Numbers.length(dx, dy);
            double size = Math.min(Math.max(length, widest / 64) * 1.12, Math.max(length, widest));
            offer(x(i) + dx / 2, y(i) + dy / 2, -dy / length, dx / length, RISE * size, size);
        }
        for (int sizeClass = 0; sizeClass < offers.size(); sizeClass++) {
            Doubles queue = offers.get(sizeClass);
            for (int at = 0; at < queue.size(); at += OFFER_SIZE) {
                double x = queue.get(at);
                double y = queue.get(at + 1);
                double size = queue.get(at + 4);
                if (addIfClear(x, y, ELBOW_ROOM * size)) {
                    double inX = queue.get(at + 2);
                    double inY = queue.get(at + 3);
                    double grown = Math.max(size, Math.min(widest, size * GROWTH));
                    double stride = (size + grown) / 2;
                    offer(x, y, inX, inY, stride, grown);
                    offer(x, y, inX / 2 - inY * RISE, inY / 2 + inX * RISE, stride, grown);
                    offer(x, y, inX / 2 + inY * RISE, inY / 2 - inX * RISE, stride, grown);
                }
            }
        }
    }

    private void offer(double fromX, double fromY, double inX, double inY, double stride, double size) {
        int sizeClass = 0;
        for (double limit = shortestEdge * CLASS_RATIO; size > limit && limit > 0; limit *= CLASS_RATIO) {
            sizeClass++;
        }
        while (offers.size() <= sizeClass) {
            offers.add(new Doubles());
        }
        Doubles queue = offers.get(sizeClass);
        queue.add(fromX + inX * stride, fromY + inY * stride);
        queue.add(inX, inY);
        queue.add(size);
    }

    private boolean addIfClear(double x, double y, double room) {
        for (int row = grid.cellOf(y - room); row <= grid.cellOf(y + room); row++) {
            for (int column = grid.cellOf(x - room); column <= grid.cellOf(x + room); column++) {
                for (int i = grid.first(column, row); i >= 0; i = grid.next(i)) {
                    if ((x(i) - x) * (x(i) - x) + (y(i) - y) * (y(i) - y) < room * room) {
                        return false;
                    }
                }
            }
        }
        if (layer.distance(x, y) > -room / 2) {
            return false;
        }
        points.add((float) x, (float) y);
        grid.add(x, y);
        return true;
    }

    private double x(int point) {
        return points.get(2 * point);
    }

    private double y(int point) {
        return points.get(2 * point + 1);
    }
}
