package dev.bestiary.internal.pipeline.anatomy.sketch;

import dev.bestiary.blueprint.Knot;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Finds the centre of mass and the lowest point of what has been drawn, so that legs can be put under it. */
public final class MassTally {
    /** The silhouette is weighed at points this far apart, so that parts which overlap count once. */
    private static final double GRAIN = 0.035;

    private interface Region {
        boolean holds(double x, double y);
    }

    private record Part(Bounds box, Region region) {}

    private final List<Part> parts = new ArrayList<>();
    private Bounds all = Bounds.EMPTY;

    public double centerX() {
        int firstColumn = index(all.minX());
        int firstRow = index(all.minY());
        int rows = index(all.maxY()) - firstRow;
        BitSet covered = new BitSet();
        long columns = 0;
        for (Part part : parts) {
            for (int column = index(part.box().minX());
                    column < index(part.box().maxX());
                    column++) {
                for (int row = index(part.box().minY()); row < index(part.box().maxY()); row++) {
                    int point = (column - firstColumn) * rows + row - firstRow;
                    if (!covered.get(point) && part.region().holds(column * GRAIN, row * GRAIN)) {
                        covered.set(point);
                        columns += column;
                    }
                }
            }
        }
        return GRAIN * columns / covered.cardinality();
    }

    public double lowest() {
        return all.minY();
    }

    /** Counts a stroke, as a cone with round ends from each knot to the next. */
    void add(List<Knot> knots) {
        for (int i = Math.min(1, knots.size() - 1); i < knots.size(); i++) {
            Knot from = knots.get(Math.max(0, i - 1));
            Knot to = knots.get(i);
            Bounds box =
                    Bounds.around(from.x(), from.y(), from.radius()).union(Bounds.around(to.x(), to.y(), to.radius()));
            add(new Part(box, (x, y) -> inCone(from, to, x, y)));
        }
    }

    void addPolygon(List<Vec2> corners) {
        Bounds box = Bounds.EMPTY;
        for (Vec2 corner : corners) {
            box = box.union(Bounds.around(corner.x(), corner.y(), 0));
        }
        add(new Part(box, (x, y) -> inPolygon(corners, x, y)));
    }

    private void add(Part part) {
        parts.add(part);
        all = all.union(part.box());
    }

    /** Returns the first point of the grid beyond a coordinate. */
    private static int index(double coordinate) {
        return Numbers.floor(coordinate / GRAIN) + 1;
    }

    private static boolean inCone(Knot from, Knot to, double x, double y) {
        double axisX = to.x() - from.x();
        double axisY = to.y() - from.y();
        double along =
                ((x - from.x()) * axisX + (y - from.y()) * axisY) / (axisX * axisX + axisY * axisY + Double.MIN_NORMAL);
        double share = Numbers.clamp(along, 0, 1);
        return Numbers.length(x - from.x() - share * axisX, y - from.y() - share * axisY)
                < Numbers.mix(from.radius(), to.radius(), share);
    }

    /** A ray toward +X crosses the outline an odd number of times from inside. */
    private static boolean inPolygon(List<Vec2> corners, double x, double y) {
        boolean inside = false;
        Vec2 from = corners.get(corners.size() - 1);
        for (Vec2 to : corners) {
            inside ^= (y < from.y()) != (y < to.y())
                    && x < Numbers.mix(from.x(), to.x(), (y - from.y()) / (to.y() - from.y()));
            from = to;
        }
        return inside;
    }
}
