package dev.bestiary.internal.paint;

import dev.bestiary.geometry.Bounds;
import dev.bestiary.internal.field.Mass;
import dev.bestiary.internal.util.Argb;
import dev.bestiary.internal.util.Numbers;

/**
 * Samples a mass every few texels, one band of rows at a time, and walks over the texels between. At each, it is also
 * the way to read that texel's interpolated {@link Node} channels.
 */
final class Lattice {
    /** A circle of radius R is off by about h² / 8R between nodes h apart, so h may grow as the root of R. */
    private static final double STEP_IN_ROOT_RADII = 0.8;
    /** Nodes are at least this close, as a share of the mass's reach, so that every cell on the skin is known. */
    private static final double STEP_IN_REACH = 0.42;

    private static final float UNKNOWN = 1e30f;

    private final Chart chart;
    private final Surface surface;
    private final int stepX;
    private final int stepY;
    private final int firstColumn;
    private final int lastColumn;
    private final int firstRow;
    private final int lastRow;
    private final int nodes;
    private final float beyond;
    /** A node further outside than this belongs to no cell that is painted. */
    private final double furthest;
    /** Two rows of nodes, woven together so that the four corners of a cell lie side by side. */
    private final float[] band;

    private final float[] node = new float[Node.SIZE];

    /** For each node of the band, its colour and its surface as bytes, which interpolate four at a time. */
    private final int[] packed;

    /** The cells of the band whose four corners are known. */
    private final int[] cells;

    /** The channels that vary within a skin, at the current row, on the left and the right side of the current cell. */
    private float[] leftSide = new float[Node.SIZE];

    private float[] rightSide = new float[Node.SIZE];
    /** How far the current texel is from the left side to the right. */
    private float run;

    /** Prepares to walk over every texel that is inside the mass, or less than {@code beyond} outside it. */
    Lattice(Chart chart, Mass mass, Surface surface, double beyond) {
        this.chart = chart;
        this.surface = surface;
        this.beyond = (float) beyond;
        stepX = step(mass, chart.texelX());
        stepY = step(mass, chart.texelY());
        furthest = beyond + 1.1 * Numbers.length(stepX * chart.texelX(), stepY * chart.texelY());
        Bounds box = mass.bounds().grown(Math.min(0, beyond - mass.reach()));
        firstColumn = Math.max(chart.firstColumn(), Numbers.floor(box.minX() / chart.texelX()));
        lastColumn = Math.min(chart.firstColumn() + chart.width() - 1, Numbers.floor(box.maxX() / chart.texelX()));
        firstRow = Math.max(chart.firstRow(), Numbers.floor(box.minY() / chart.texelY()));
        lastRow = Math.min(chart.firstRow() + chart.height() - 1, Numbers.floor(box.maxY() / chart.texelY()));
        nodes = Math.max(0, lastColumn - firstColumn) / stepX + 2;
        band = new float[2 * nodes * Node.SIZE];
        packed = new int[4 * nodes];
        cells = new int[nodes];
    }

    private static int step(Mass mass, double texel) {
        double forShape = STEP_IN_ROOT_RADII * Math.sqrt(mass.thickest() / texel);
        return Math.max(1, (int) Math.round(Math.min(forShape, STEP_IN_REACH * mass.reach() / texel)));
    }

    /** Returns a channel at the current texel, if the brush asked for it. */
    float get(int channel) {
        return Numbers.mix(leftSide[channel], rightSide[channel], run);
    }

    /** Hands each texel to the brush. A texel comes after those to its left and below it. */
    void paint(Brush brush) {
        sampleRow(firstRow, 0);
        int upper = 1;
        float up = 1f / stepY;
        for (int bottom = firstRow; bottom <= lastRow; bottom += stepY, upper ^= 1) {
            sampleRow(bottom + stepY, upper);
            int count = 0;
            for (int i = 0; i + 1 < nodes; i++) {
                int at = 2 * i * Node.SIZE;
                if (band[at] + band[at + Node.SIZE] + band[at + 2 * Node.SIZE] + band[at + 3 * Node.SIZE]
                        < UNKNOWN / 2) {
                    cells[count++] = i;
                }
            }
            for (int row = 0; row < stepY && bottom + row <= lastRow; row++) {
                paintRow(brush, count, bottom + row, upper == 1 ? row * up : 1 - row * up);
            }
        }
    }

    /** Walks along one row of texels, {@code odd} of the way to the odd row of nodes. Neighbouring cells share a side. */
    private void paintRow(Brush brush, int count, int row, float odd) {
        int rise = (int) (256 * odd);
        float across = 1f / stepX;
        int channels = brush.channelsEnd();
        int rowStart = brush.rowStart(row);
        int shared = -1;
        int rightColor = 0;
        int rightSurface = 0;
        for (int k = 0; k < count; k++) {
            int cell = cells[k];
            int at = 2 * cell * Node.SIZE;
            float leftDistance = Numbers.mix(band[at], band[at + Node.SIZE], odd);
            float rightDistance = Numbers.mix(band[at + 2 * Node.SIZE], band[at + 3 * Node.SIZE], odd);
            if (leftDistance >= beyond && rightDistance >= beyond) {
                continue;
            }
            if (shared != cell) {
                rightColor = Argb.mix(packed[4 * cell], packed[4 * cell + 2], rise);
                rightSurface = Argb.mix(packed[4 * cell + 1], packed[4 * cell + 3], rise);
                nextSide(at, channels, odd);
            }
            int leftColor = rightColor;
            int leftSurface = rightSurface;
            rightColor = Argb.mix(packed[4 * cell + 4], packed[4 * cell + 6], rise);
            rightSurface = Argb.mix(packed[4 * cell + 5], packed[4 * cell + 7], rise);
            nextSide(at + 2 * Node.SIZE, channels, odd);
            shared = cell + 1;

            int left = firstColumn + cell * stepX;
            int columns = Math.min(stepX, lastColumn - left + 1);
            for (int column = 0; column < columns; column++) {
                float part = column * across;
                float distance = Numbers.mix(leftDistance, rightDistance, part);
                if (distance < beyond) {
                    int share = (int) (256 * part);
                    int color = Argb.mix(leftColor, rightColor, share);
                    int shape = Argb.mix(leftSurface, rightSurface, share);
                    if (channels == 0) {
                        brush.paintPlain(rowStart + left + column, distance, color, shape);
                    } else {
                        run = part;
                        brush.paint(rowStart + left + column, left + column, row, distance, color, shape, this);
                    }
                }
            }
        }
    }

    /** Makes the right side the left, and works out a new right one from a pair of nodes. */
    private void nextSide(int at, int channels, float odd) {
        if (channels > 0) {
            float[] side = leftSide;
            leftSide = rightSide;
            rightSide = side;
            for (int channel = Node.TILE; channel < channels; channel++) {
                side[channel] = Numbers.mix(band[at + channel], band[at + Node.SIZE + channel], odd);
            }
        }
    }

    /** Far outside, the distance says how many nodes can be passed over unseen. */
    private void sampleRow(int row, int parity) {
        double y = chart.worldY(row);
        double spacing = stepX * chart.texelX();
        double clear = 0;
        for (int i = 0; i < nodes; i++, clear -= spacing) {
            int at = (2 * i + parity) * Node.SIZE;
            if (clear > 0) {
                band[at] = UNKNOWN;
            } else if (surface.at(chart.worldX(firstColumn + i * stepX), y, furthest, node)) {
                System.arraycopy(node, 0, band, at, Node.SIZE);
                packed[2 * (2 * i + parity)] =
                        Canvas.color(node[Node.OPACITY], node[Node.COLOR], node[Node.COLOR + 1], node[Node.COLOR + 2]);
                packed[2 * (2 * i + parity) + 1] =
                        Canvas.surface(node[Node.NORMAL], node[Node.NORMAL + 1], node[Node.LIGHT], node[Node.INK]);
            } else {
                band[at] = UNKNOWN;
                clear = node[Node.DISTANCE] - furthest;
            }
        }
    }
}
