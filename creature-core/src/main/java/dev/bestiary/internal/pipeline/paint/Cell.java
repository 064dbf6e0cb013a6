package dev.bestiary.internal.pipeline.paint;

/**
 * The texels between four nodes of a {@link Lattice}, and their bilinear channels. Texels are numbered in rows from the
 * bottom left. One cell is moved from place to place.
 */
final class Cell {
    /** A channel is {@code a + b u + c v + d u v}, for a texel u of the way across and v of the way up. */
    private static final int TERMS = 4;

    /** The number of texels. */
    final int size;

    /** The grid column and row of the first texel. */
    int left;

    int bottom;

    /** Whether some texels lie beyond the chart. */
    boolean clipped;

    private final int[] columns;
    private final int[] rows;
    private final float[] u;
    private final float[] v;
    private final float[] uv;
    /** The same three, in 256ths. */
    private final int[] u256;

    private final int[] v256;
    private final int[] uv256;
    private final float[] terms = new float[TERMS * NodeChannels.SIZE];
    private final int lastColumn;
    private final int lastRow;

    private NodeRow lower;
    private NodeRow upper;
    private int node;
    private float distance;
    private float distanceU;
    private float distanceV;
    private float distanceUv;
    private long color;
    private long colorU;
    private long colorV;
    private long colorUv;
    private long surface;
    private long surfaceU;
    private long surfaceV;
    private long surfaceUv;

    /** Makes a cell of {@code width} by {@code height} texels, of which none beyond the last column and row exists. */
    Cell(int width, int height, int lastColumn, int lastRow, NodeRow anyRow) {
        this.lastColumn = lastColumn;
        this.lastRow = lastRow;
        lower = anyRow;
        upper = anyRow;
        size = width * height;
        columns = new int[size];
        rows = new int[size];
        u = new float[size];
        v = new float[size];
        uv = new float[size];
        u256 = new int[size];
        v256 = new int[size];
        uv256 = new int[size];
        for (int texel = 0; texel < size; texel++) {
            columns[texel] = texel % width;
            rows[texel] = texel / width;
            u[texel] = (float) columns[texel] / width;
            v[texel] = (float) rows[texel] / height;
            uv[texel] = u[texel] * v[texel];
            u256[texel] = Math.round(256 * u[texel]);
            v256[texel] = Math.round(256 * v[texel]);
            // Rounded from the other two, so that no corner's weight is negative and no lane borrows from the next.
            uv256[texel] = (u256[texel] * v256[texel] + 128) >> 8;
        }
    }

    void moveToBand(NodeRow lowerRow, NodeRow upperRow, int bottomRow) {
        lower = lowerRow;
        upper = upperRow;
        bottom = bottomRow;
    }

    /** Moves along the band, to the cell whose left corners have this index. */
    void moveTo(int index, int leftColumn) {
        node = index;
        left = leftColumn;
        clipped = !exists(size - 1);
        distance = lower.distances[node];
        distanceU = lower.distances[node + 1] - distance;
        distanceV = upper.distances[node] - distance;
        distanceUv = upper.distances[node + 1] - upper.distances[node] - distanceU;
        color = Lanes.raised(lower.colors[node]);
        colorU = lower.colors[node + 1] - lower.colors[node];
        colorV = upper.colors[node] - lower.colors[node];
        colorUv = upper.colors[node + 1] - upper.colors[node] - colorU;
        surface = Lanes.raised(lower.surfaces[node]);
        surfaceU = lower.surfaces[node + 1] - lower.surfaces[node];
        surfaceV = upper.surfaces[node] - lower.surfaces[node];
        surfaceUv = upper.surfaces[node + 1] - upper.surfaces[node] - surfaceU;
    }

    /** Makes the channels from {@code first} to before {@code end} ready for {@link #get}. */
    void prepare(int first, int end) {
        for (int channel = first; channel < end; channel++) {
            int at = node * NodeChannels.SIZE + channel;
            float corner = lower.channels[at];
            float across = lower.channels[at + NodeChannels.SIZE] - corner;
            terms[TERMS * channel] = corner;
            terms[TERMS * channel + 1] = across;
            terms[TERMS * channel + 2] = upper.channels[at] - corner;
            terms[TERMS * channel + 3] = upper.channels[at + NodeChannels.SIZE] - upper.channels[at] - across;
        }
    }

    float get(int channel, int texel) {
        int at = TERMS * channel;
        return (terms[at] + terms[at + 1] * u[texel]) + (terms[at + 2] * v[texel] + terms[at + 3] * uv[texel]);
    }

    /** Tells whether a channel is at least this much at every texel, as it is if it is at the corners. */
    boolean isAtLeast(int channel, float least) {
        int at = node * NodeChannels.SIZE + channel;
        return lower.channels[at] >= least
                && lower.channels[at + NodeChannels.SIZE] >= least
                && upper.channels[at] >= least
                && upper.channels[at + NodeChannels.SIZE] >= least;
    }

    boolean isAtMost(int channel, float most) {
        int at = node * NodeChannels.SIZE + channel;
        return lower.channels[at] <= most
                && lower.channels[at + NodeChannels.SIZE] <= most
                && upper.channels[at] <= most
                && upper.channels[at + NodeChannels.SIZE] <= most;
    }

    /** Tells whether every texel lies more than {@code depth} inside the mass. */
    boolean liesBelow(float depth) {
        return lower.distances[node] < -depth
                && lower.distances[node + 1] < -depth
                && upper.distances[node] < -depth
                && upper.distances[node + 1] < -depth;
    }

    boolean isOpaque() {
        return Lanes.first(lower.colors[node] & lower.colors[node + 1] & upper.colors[node] & upper.colors[node + 1])
                == 0xFF;
    }

    boolean exists(int texel) {
        return left + columns[texel] <= lastColumn && bottom + rows[texel] <= lastRow;
    }

    /** Returns a texel's column within the cell. */
    int column(int texel) {
        return columns[texel];
    }

    int row(int texel) {
        return rows[texel];
    }

    float distance(int texel) {
        return (distance + distanceU * u[texel]) + (distanceV * v[texel] + distanceUv * uv[texel]);
    }

    /** Returns the colour, under a byte of opacity. */
    int color(int texel) {
        return Lanes.rounded(color + colorU * u256[texel] + colorV * v256[texel] + colorUv * uv256[texel]);
    }

    /** Returns bytes of normal X, normal Y, light, and the share of the ink line's full width. */
    int surface(int texel) {
        return Lanes.rounded(surface + surfaceU * u256[texel] + surfaceV * v256[texel] + surfaceUv * uv256[texel]);
    }
}
