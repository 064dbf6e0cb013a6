package dev.bestiary.internal.pipeline.outline;

import dev.bestiary.internal.util.Doubles;
import dev.bestiary.internal.util.Ints;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * Marching squares that follows contours of a signed distance. Grid node (column, row) lies at a multiple of the cell.
 * It is the plane form of Lorensen and Cline, "Marching Cubes: A High Resolution 3D Surface Construction Algorithm",
 * and walks along the contour as in Janno, "Procedural Generation of 2D Creatures", section 4.3.
 */
final class Tracer {
    /** Points keep this share of a cell away from the nodes, so that no two coincide. */
    private static final double CLEARANCE = 0.02;
    /** A hole of fewer points is a speck that the grid cannot resolve, and is filled. */
    private static final int SMALLEST_HOLE = 10;

    /** A walk across the flesh leaps this share of its depth, which cannot carry it over a gap. */
    private static final double SAFE_LEAP = 0.7;
    /** A walk ends at any multiple of this many columns that an earlier one has passed. */
    private static final int CHECKPOINT = 32;

    private final DoubleBinaryOperator distance;
    private final double cell;
    private final boolean interpolate;
    private final List<double[]> contours = new ArrayList<>();
    /** Inside nodes whose right-hand neighbour is outside, on contours already traced. */
    private final NodeSet exits = new NodeSet();
    /** Inside nodes from which the flesh has been crossed to the right. */
    private final NodeSet crossed = new NodeSet();
    /** Column and row of inside nodes still to cross from. */
    private final Ints pending = new Ints();

    private int stride;

    Tracer(DoubleBinaryOperator distance, double cell, boolean interpolate) {
        this.distance = distance;
        this.cell = cell;
        this.interpolate = interpolate;
    }

    /**
     * Finds every contour. Crossing the flesh from each seed finds each piece; crossing it again from every few rows of
     * a piece's left side finds each hole that is at least {@code holeSize} across.
     */
    List<double[]> trace(double[] seeds, double holeSize) {
        stride = Numbers.clamp((int) (holeSize / cell), 3, 6);
        for (int i = 0; i < seeds.length; i += 2) {
            int column = (int) Math.round(seeds[i] / cell);
            int row = (int) Math.round(seeds[i + 1] / cell);
            if (at(column, row) < 0) {
                cross(column, row);
            }
            while (pending.size() > 0) {
                row = pending.removeLast();
                cross(pending.removeLast(), row);
            }
        }
        return contours;
    }

    /** Walks right from an inside node to the skin, and traces the contour there if it is new. */
    private void cross(int start, int row) {
        int inside = start;
        double depth = 0;
        int next;
        while (true) {
            int checkpoint = Math.floorDiv(inside, CHECKPOINT) * CHECKPOINT + CHECKPOINT;
            next = Math.min(checkpoint, inside + Math.max(1, (int) (SAFE_LEAP * depth / cell)));
            depth = -at(next, row);
            if (depth <= 0) {
                break;
            } else if (next == checkpoint && !crossed.add(next, row)) {
                return;
            }
            inside = next;
        }
        while (inside + 1 < next && at(inside + 1, row) < 0) {
            inside++;
        }
        if (exits.add(inside, row)) {
            follow(inside, row);
        }
    }

    /**
     * Follows one contour. The walker always stands on a grid edge with an inside node to its left and an outside node
     * to its right, and looks at the two nodes ahead to choose the edge by which it leaves the cell.
     */
    private void follow(int startColumn, int startRow) {
        Doubles points = new Doubles();
        int column = startColumn;
        int row = startRow;
        int aheadX = 0;
        int aheadY = 1;
        double left = at(column, row);
        double right = at(column + 1, row);
        double doubleArea = 0;
        int highestEntryRow = Integer.MIN_VALUE;
        int highestEntryColumn = 0;
        do {
            int rightX = aheadY;
            int rightY = -aheadX;
            double share = interpolate ? Numbers.clamp(left / (left - right), CLEARANCE, 1 - CLEARANCE) : 0.5;
            points.add((column + rightX * share) * cell, (row + rightY * share) * cell);
            if (rightX > 0) {
                exits.add(column, row);
            } else if (rightX < 0 && row % stride == 0) {
                pending.add(column);
                pending.add(row);
            } else if (rightX < 0 && row > highestEntryRow) {
                highestEntryRow = row;
                highestEntryColumn = column;
            }
            doubleArea += rightX * (column + (rightX > 0 ? 1 : 0));

            double aheadLeft = at(column + aheadX, row + aheadY);
            double aheadRight = at(column + aheadX + rightX, row + aheadY + rightY);
            // At a saddle the flesh touches only at corners; the middle of the cell says whether it is joined.
            boolean turnRight = aheadRight < 0
                    && (aheadLeft < 0 || at(column + (aheadX + rightX) / 2.0, row + (aheadY + rightY) / 2.0) < 0);
            if (turnRight) {
                column += aheadX + rightX;
                row += aheadY + rightY;
                left = aheadRight;
                aheadX = rightX;
                aheadY = rightY;
            } else if (aheadLeft < 0) {
                column += aheadX;
                row += aheadY;
                left = aheadLeft;
                right = aheadRight;
            } else {
                right = aheadLeft;
                aheadX = -rightX;
                aheadY = -rightY;
            }
        } while (column != startColumn || row != startRow || aheadY != 1);

        boolean hole = doubleArea < 0;
        if (hole && highestEntryRow > Integer.MIN_VALUE) {
            // A small hole may be all that a seed found, so look beyond it too.
            pending.add(highestEntryColumn);
            pending.add(highestEntryRow);
        }
        if (!hole || points.size() / 2 >= SMALLEST_HOLE) {
            contours.add(points.toArray());
        }
    }

    private double at(double column, double row) {
        return distance.applyAsDouble(column * cell, row * cell);
    }
}
