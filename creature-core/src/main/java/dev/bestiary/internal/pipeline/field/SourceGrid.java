package dev.bestiary.internal.pipeline.field;

import dev.bestiary.geometry.Bounds;
import dev.bestiary.internal.util.Ints;
import java.util.function.ToDoubleFunction;

/** Finds the few sources that reach a point, so that the cost of a sample does not grow with the creature. */
final class SourceGrid {
    private static final Source[] NONE = {};

    private static final int CELLS_PER_SOURCE = 14;

    final Bounds bounds;
    /** For each source, the box outside which it has no effect. */
    final Bounds[] boxes;

    /** How many places the sources take up in all cells. */
    final int size;

    private final double cellsPerUnit;
    private final int columns;
    private final Source[][] cells;

    /** Indexes sources, each of which matters up to {@code reach} outside its surface. Cells keep their order. Up to {@code few} sources share one cell. */
    SourceGrid(Source[] sources, ToDoubleFunction<Source> reach, int few) {
        boxes = new Bounds[sources.length];
        Bounds all = Bounds.EMPTY;
        for (int i = 0; i < sources.length; i++) {
            boxes[i] = sources[i].bounds().grown(reach.applyAsDouble(sources[i]));
            all = all.union(boxes[i]);
        }
        bounds = all;
        if (sources.length <= few) {
            cellsPerUnit = 0;
            columns = 1;
            size = sources.length;
            cells = new Source[][] {sources};
            return;
        }
        cellsPerUnit = Math.sqrt(CELLS_PER_SOURCE * sources.length / (all.width() * all.height()));
        columns = column(all.maxX()) + 1;
        cells = new Source[columns * (row(all.maxY()) + 1)][];

        Ints entries = new Ints();
        int[] counts = new int[cells.length];
        double halfDiagonal = Math.sqrt(0.5) / cellsPerUnit;
        for (int i = 0; i < sources.length; i++) {
            double limit = reach.applyAsDouble(sources[i]) + halfDiagonal;
            for (int row = row(boxes[i].minY()); row <= row(boxes[i].maxY()); row++) {
                double y = all.minY() + (row + 0.5) / cellsPerUnit;
                for (int column = column(boxes[i].minX()); column <= column(boxes[i].maxX()); column++) {
                    if (sources[i].distance(all.minX() + (column + 0.5) / cellsPerUnit, y) < limit) {
                        entries.add(i);
                        entries.add(row * columns + column);
                        counts[row * columns + column]++;
                        OverlapLimit.checkGrid(entries.size() / 2, counts[row * columns + column], sources[i]);
                    }
                }
            }
        }
        size = entries.size() / 2;
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = counts[cell] == 0 ? NONE : new Source[counts[cell]];
        }
        while (entries.size() > 0) {
            int cell = entries.removeLast();
            cells[cell][--counts[cell]] = sources[entries.removeLast()];
        }
    }

    Source[] near(double x, double y) {
        return bounds.contains(x, y) ? cells[row(y) * columns + column(x)] : NONE;
    }

    private int column(double x) {
        return (int) ((x - bounds.minX()) * cellsPerUnit);
    }

    private int row(double y) {
        return (int) ((y - bounds.minY()) * cellsPerUnit);
    }
}
