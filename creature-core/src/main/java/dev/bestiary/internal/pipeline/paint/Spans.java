package dev.bestiary.internal.pipeline.paint;

import dev.bestiary.internal.pipeline.field.Mass;
import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;

/** For each row of a grid, the run of nodes outside which no capsule lies. It spares a slanting mass most of its box. */
final class Spans implements Mass.Capsules {
    private final double originX;
    private final double originY;
    private final double columnsPerUnit;
    private final double rowsPerUnit;
    private final double spacingY;
    private final int columns;
    private final double[] lefts;
    private final double[] rights;

    Spans(double originX, double originY, double spacingX, double spacingY, int columns, int rows) {
        this.originX = originX;
        this.originY = originY;
        this.spacingY = spacingY;
        this.columns = columns;
        columnsPerUnit = 1 / spacingX;
        rowsPerUnit = 1 / spacingY;
        lefts = new double[rows];
        rights = new double[rows];
        Arrays.fill(lefts, Double.POSITIVE_INFINITY);
        Arrays.fill(rights, Double.NEGATIVE_INFINITY);
    }

    /** A capsule's side is one of its two end circles, or its axis shifted sideways between them. */
    @Override
    public void add(double startX, double startY, double endX, double endY, double radius) {
        int first = Math.max(0, Numbers.floor((Math.min(startY, endY) - radius - originY) * rowsPerUnit) + 1);
        int last = Math.min(lefts.length - 1, Numbers.floor((Math.max(startY, endY) + radius - originY) * rowsPerUnit));
        double length = Numbers.length(endX - startX, endY - startY);
        double run = endY == startY ? 0 : (endX - startX) / (endY - startY);
        double halfWidth = endY == startY ? 0 : radius * length / Math.abs(endY - startY);
        // How much higher than its point of the axis lies a point of the left side.
        double lift = endY == startY ? 0 : radius * run * Math.abs(endY - startY) / length;
        for (int row = first; row <= last; row++) {
            double y = originY + row * spacingY;
            addCircle(row, startX, y - startY, radius);
            addCircle(row, endX, y - endY, radius);
            double axis = startX + run * (y - startY);
            if ((y - lift < startY) != (y - lift < endY)) {
                widen(row, axis - halfWidth, axis - halfWidth);
            }
            if ((y + lift < startY) != (y + lift < endY)) {
                widen(row, axis + halfWidth, axis + halfWidth);
            }
        }
    }

    private void addCircle(int row, double x, double above, double radius) {
        double squared = radius * radius - above * above;
        if (squared > 0) {
            double half = Math.sqrt(squared);
            widen(row, x - half, x + half);
        }
    }

    private void widen(int row, double left, double right) {
        lefts[row] = Math.min(lefts[row], left);
        rights[row] = Math.max(rights[row], right);
    }

    /** Returns the first node of a row's run. */
    int from(int row) {
        return firstRightOf(lefts[row]);
    }

    /** Returns the node after the last. It is no greater than {@link #from} if the run is empty. */
    int to(int row) {
        return firstRightOf(rights[row]);
    }

    private int firstRightOf(double x) {
        return (int) Numbers.clamp((x - originX) * columnsPerUnit + 1, 0, columns);
    }
}
