package dev.bestiary.internal.pipeline.paint;

import dev.bestiary.geometry.Bounds;
import dev.bestiary.internal.pipeline.field.Mass;
import dev.bestiary.internal.pipeline.field.Samples;
import dev.bestiary.internal.util.Numbers;

/** Samples a mass every few texels, a block of nodes at a time, and hands the cells between the nodes to a brush. */
final class Lattice {
    /** A circle of radius R is off by about h² / 8R between nodes h apart, so h may grow as the root of R. */
    private static final double STEP_IN_ROOT_RADII = 0.8;
    /** Nodes are at least this close, as a share of the mass's reach, so that every cell on the skin is known. */
    private static final double STEP_IN_REACH = 0.42;
    /** Allows for a distance that is only about right. */
    private static final double SLACK = 1.1;

    /** The one cell, which is moved over the mass. */
    final Cell cell;

    private final Chart chart;
    private final Surface surface;
    private final int stepX;
    private final int stepY;
    private final int firstColumn;
    private final int lastColumn;
    private final int firstRow;
    private final int lastRow;
    private final int nodeColumns;
    private final int nodeRows;
    private final float beyond;
    /** A node further outside than this belongs to no cell that is painted. */
    private final float furthest;

    private final Spans spans;
    private final Scratch scratch;
    private final float[] node = new float[NodeChannels.SIZE];

    /**
     * Prepares to paint every texel that is inside the mass, or less than {@code beyond} outside it.
     *
     * @param widestStep the most texels from one node to the next
     */
    Lattice(Chart chart, Mass mass, Surface surface, double beyond, int widestStep, Scratch scratch) {
        this.scratch = scratch;
        this.chart = chart;
        this.surface = surface;
        this.beyond = (float) beyond;
        stepX = Math.min(widestStep, step(mass, chart.texelX()));
        stepY = Math.min(widestStep, step(mass, chart.texelY()));
        furthest = (float) (beyond + SLACK * Numbers.length(stepX * chart.texelX(), stepY * chart.texelY()));
        Bounds box = mass.bounds().grown(Math.min(0, Math.max(beyond, mass.swell()) - mass.reach()));
        firstColumn = Math.max(chart.firstColumn(), Numbers.floor(box.minX() / chart.texelX()));
        lastColumn = Math.min(chart.firstColumn() + chart.width() - 1, Numbers.floor(box.maxX() / chart.texelX()));
        firstRow = Math.max(chart.firstRow(), Numbers.floor(box.minY() / chart.texelY()));
        lastRow = Math.min(chart.firstRow() + chart.height() - 1, Numbers.floor(box.maxY() / chart.texelY()));
        nodeColumns = Math.max(0, lastColumn - firstColumn) / stepX + 2;
        nodeRows = Math.max(0, lastRow - firstRow) / stepY + 2;
        spans = new Spans(
                chart.worldX(firstColumn),
                chart.worldY(firstRow),
                stepX * chart.texelX(),
                stepY * chart.texelY(),
                nodeColumns,
                nodeRows);
        mass.cover(furthest, spans);
        cell = new Cell(stepX, stepY, lastColumn, lastRow, scratch.row(0));
    }

    private static int step(Mass mass, double texel) {
        double forShape = STEP_IN_ROOT_RADII * Math.sqrt(mass.thickest() / texel);
        return Math.max(1, (int) Math.round(Math.min(forShape, STEP_IN_REACH * mass.reach() / texel)));
    }

    /**
     * Has the brush paint each cell. A cell comes after those to its left and below it.
     *
     * @param allChannels whether cells need more of a node than its distance, colour and surface
     */
    void paint(Brush brush, boolean allChannels) {
        for (int first = 0; first < nodeRows; first += Samples.SIDE) {
            int end = Math.min(nodeRows, first + Samples.SIDE);
            int from = nodeColumns;
            int to = 0;
            for (int row = first; row < end; row++) {
                scratch.row(row).reset(spans.from(row), spans.to(row), allChannels);
                from = Math.min(from, spans.from(row));
                to = Math.max(to, spans.to(row));
            }
            for (int left = from; left < to; left += Samples.SIDE) {
                sample(left, first, end);
            }
            for (int row = Math.max(1, first); row < end; row++) {
                cell.moveToBand(scratch.row(row - 1), scratch.row(row), firstRow + (row - 1) * stepY);
                paintBand(scratch.row(row - 1), scratch.row(row), brush);
            }
        }
    }

    /** Works out the block of nodes that starts at one column, for the rows from {@code first} to before {@code end}. */
    private void sample(int left, int first, int end) {
        Samples batch = scratch.own;
        batch.start(
                chart.worldX(firstColumn + left * stepX),
                chart.worldY(firstRow + first * stepY),
                stepX * chart.texelX(),
                stepY * chart.texelY());
        for (int row = first; row < end; row++) {
            NodeRow nodes = scratch.row(row);
            batch.addRow(Math.max(0, nodes.from - left), Math.min(Samples.SIDE, nodes.to - left));
        }
        surface.sample();
        int point = 0;
        for (int row = first; row < end; row++) {
            NodeRow nodes = scratch.row(row);
            for (int i = Math.max(left, nodes.from), stop = Math.min(left + Samples.SIDE, nodes.to);
                    i < stop;
                    i++, point++) {
                if (batch.weight[point] > 0 && batch.distance[point] <= furthest) {
                    surface.at(point, node);
                    nodes.set(i, node);
                } else {
                    nodes.distances[i] = NodeRow.UNKNOWN;
                }
            }
        }
    }

    private void paintBand(NodeRow lower, NodeRow upper, Brush brush) {
        float[] below = lower.distances;
        float[] above = upper.distances;
        int end = Math.min(lower.to, upper.to) - 1;
        for (int i = Math.max(lower.from, upper.from); i < end; i++) {
            boolean known = below[i] + below[i + 1] + above[i] + above[i + 1] < NodeRow.UNKNOWN / 2;
            if (known && (below[i] < beyond || below[i + 1] < beyond || above[i] < beyond || above[i + 1] < beyond)) {
                cell.moveTo(i, firstColumn + i * stepX);
                brush.paint();
            }
        }
    }
}
