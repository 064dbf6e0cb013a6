package dev.bestiary.internal.paint;

import dev.bestiary.geometry.Bounds;
import dev.bestiary.internal.field.Mass;
import dev.bestiary.internal.util.Numbers;

/** Samples a mass every few texels, one band of rows at a time, and hands each texel's interpolated channels on. */
final class Lattice {
    /** Takes one texel of the chart's grid, with its {@link Node} channels. */
    interface Visitor {
        void visit(int column, int row, float[] channels);
    }

    /** A circle of radius R is off by about h² / 8R between nodes h apart, so h may grow as the root of R. */
    private static final double STEP_IN_ROOT_RADII = 0.62;
    /** Nodes are at least this close, as a share of the field's reach, so that every cell on the skin is known. */
    private static final double STEP_IN_REACH = 0.36;

    private static final float UNKNOWN = Float.POSITIVE_INFINITY;

    private final Chart chart;
    private final Surface surface;
    private final int channels;
    private final int stepX;
    private final int stepY;
    private final int firstColumn;
    private final int lastColumn;
    private final int firstRow;
    private final int lastRow;
    private final int nodes;
    private final float[] node = new float[Node.SIZE];

    Lattice(Chart chart, Mass mass, Surface surface, double reach) {
        this.chart = chart;
        this.surface = surface;
        channels = surface.channels;
        stepX = step(mass, chart.texelX(), reach);
        stepY = step(mass, chart.texelY(), reach);
        Bounds box = mass.bounds().grown(channels == Node.PAINT_SIZE ? Math.min(0, chart.texel() - reach) : 0);
        firstColumn = Math.max(chart.firstColumn(), Numbers.floor(box.minX() / chart.texelX()));
        lastColumn = Math.min(chart.firstColumn() + chart.width() - 1, Numbers.floor(box.maxX() / chart.texelX()));
        firstRow = Math.max(chart.firstRow(), Numbers.floor(box.minY() / chart.texelY()));
        lastRow = Math.min(chart.firstRow() + chart.height() - 1, Numbers.floor(box.maxY() / chart.texelY()));
        nodes = Math.max(0, lastColumn - firstColumn) / stepX + 2;
    }

    private static int step(Mass mass, double texel, double reach) {
        double forShape = STEP_IN_ROOT_RADII * Math.sqrt(mass.thickest() / texel);
        return Math.max(1, (int) Math.min(forShape, STEP_IN_REACH * reach / texel));
    }

    /** Visits, row by row, every texel that is inside the mass or less than {@code beyond} outside it. */
    void forEachTexel(float beyond, Visitor visitor) {
        if (firstColumn > lastColumn || firstRow > lastRow) {
            return;
        }
        float[] below = new float[nodes * channels];
        float[] above = new float[nodes * channels];
        float[] left = new float[channels];
        float[] change = new float[channels];
        float[] texel = new float[Node.SIZE];
        sampleRow(firstRow, above);
        for (int band = firstRow; band <= lastRow; band += stepY) {
            float[] swap = below;
            below = above;
            above = swap;
            sampleRow(band + stepY, above);
            for (int row = band; row < band + stepY && row <= lastRow; row++) {
                float rise = (float) (row - band) / stepY;
                for (int cell = 0; cell + 1 < nodes; cell++) {
                    int at = cell * channels;
                    float start = Numbers.mix(below[at], row == band ? below[at] : above[at], rise);
                    float end = stepX == 1
                            ? start
                            : Numbers.mix(
                                    below[at + channels],
                                    row == band ? below[at + channels] : above[at + channels],
                                    rise);
                    if (!(start + end < UNKNOWN) || (start >= beyond && end >= beyond)) {
                        continue;
                    }
                    for (int i = 0; i < channels; i++) {
                        left[i] = Numbers.mix(below[at + i], above[at + i], rise);
                        change[i] = Numbers.mix(below[at + channels + i], above[at + channels + i], rise) - left[i];
                    }
                    left[Node.DISTANCE] = start;
                    change[Node.DISTANCE] = end - start;
                    int column = firstColumn + cell * stepX;
                    for (int offset = 0; offset < stepX && column + offset <= lastColumn; offset++) {
                        float run = (float) offset / stepX;
                        for (int i = 0; i < channels; i++) {
                            texel[i] = left[i] + change[i] * run;
                        }
                        if (texel[Node.DISTANCE] < beyond) {
                            visitor.visit(column + offset, row, texel);
                        }
                    }
                }
            }
        }
    }

    private void sampleRow(int row, float[] out) {
        double y = chart.worldY(row);
        for (int i = 0; i < nodes; i++) {
            if (surface.at(chart.worldX(firstColumn + i * stepX), y, node)) {
                System.arraycopy(node, 0, out, i * channels, channels);
            } else {
                out[i * channels] = UNKNOWN;
            }
        }
    }
}
