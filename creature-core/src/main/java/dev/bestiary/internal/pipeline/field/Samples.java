package dev.bestiary.internal.pipeline.field;

import dev.bestiary.geometry.Bounds;
import dev.bestiary.internal.util.Numbers;

/**
 * A batch of nearby points in evenly spaced rows, and what one {@link Mass} is like at each. Every channel is an array
 * with a place for each point, so that a loop over the points does one small sum, which the JIT does many at a time.
 * Reused from batch to batch, by one thread.
 */
public final class Samples {
    /** The most rows, and the most points in a row. */
    public static final int SIDE = 32;

    /** The signed distance to the skin: negative inside. Beyond the mass's reach it is only some positive number. */
    public final float[] distance = channel();
    /** Above 0 where the mass is known. Elsewhere the channels below mean nothing. */
    public final float[] weight = channel();
    /** The normal that the flesh would have if it were round. */
    public final float[] normalX = channel();

    public final float[] normalY = channel();
    public final float[] red = channel();
    public final float[] green = channel();
    public final float[] blue = channel();

    // These five are written only for a mass whose attributes say that it is mapped.
    /** The distance along the chain, toward the head. */
    public final float[] along = channel();
    /** The distance from the chain's axis, toward the back. */
    public final float[] across = channel();
    /** The chain's radius here, so that {@code across / radius} runs from -1 to 1. */
    public final float[] radius = channel();

    public final float[] pattern = channel();
    public final float[] belly = channel();

    /** The weight of each base texture, written only for a textured mass. */
    public final float[][] textures = {channel(), channel(), channel(), channel()};

    /** The points, from the origin. A float is exact enough over the few texels that a batch spans. */
    final float[] x = channel();

    final float[] y = channel();
    double originX;
    double originY;
    int size;
    int rows;

    private final int[] rowStarts = new int[SIDE + 1];
    private double spacingX;
    private double spacingY;
    private int leftmost;
    private int rightmost;

    static float[] channel() {
        return new float[SIDE * SIDE];
    }

    /** Empties the batch, and sets the grid that its points will lie on. */
    public void start(double gridX, double gridY, double stepX, double stepY) {
        originX = gridX;
        originY = gridY;
        spacingX = stepX;
        spacingY = stepY;
        size = 0;
        rows = 0;
        leftmost = SIDE;
        rightmost = 0;
    }

    /** Adds the grid's next row, with its points from column {@code from} to before {@code to}. It may have none. */
    public void addRow(int from, int to) {
        for (int column = from; column < to; column++, size++) {
            x[size] = (float) (column * spacingX);
            y[size] = (float) (rows * spacingY);
        }
        if (from < to) {
            leftmost = Math.min(leftmost, from);
            rightmost = Math.max(rightmost, to - 1);
        }
        rowStarts[++rows] = size;
    }

    /** Takes the points of another batch. */
    public void startAs(Samples other) {
        start(other.originX, other.originY, other.spacingX, other.spacingY);
        size = other.size;
        rows = other.rows;
        leftmost = other.leftmost;
        rightmost = other.rightmost;
        System.arraycopy(other.x, 0, x, 0, size);
        System.arraycopy(other.y, 0, y, 0, size);
        System.arraycopy(other.rowStarts, 0, rowStarts, 0, rows + 1);
    }

    public int size() {
        return size;
    }

    public double worldX(int point) {
        return originX + x[point];
    }

    public double worldY(int point) {
        return originY + y[point];
    }

    /** Tells whether any point might lie in a box. */
    public boolean meets(Bounds box) {
        return box.maxX() >= originX + leftmost * spacingX
                && box.minX() <= originX + rightmost * spacingX
                && firstFrom(box.minY()) < firstFrom(box.maxY());
    }

    /** Tells whether any point might be less than a distance outside a source. */
    boolean comesWithin(double distance, Source source) {
        double halfWidth = (rightmost - leftmost) * spacingX / 2;
        double halfHeight = (rows - 1) * spacingY / 2;
        return source.distance(originX + leftmost * spacingX + halfWidth, originY + halfHeight)
                < distance + Numbers.length(halfWidth, halfHeight);
    }

    /** Returns the first point that lies above a height, or the size if none does. */
    int firstFrom(double height) {
        return rowStarts[Numbers.floor(Numbers.clamp((height - originY) / spacingY + 1, 0, rows))];
    }

    int rowStart(int row) {
        return rowStarts[row];
    }
}
