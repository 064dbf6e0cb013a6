package dev.bestiary.internal.pipeline.paint;

/** One row of a {@link Lattice}'s nodes. */
final class NodeRow {
    /** The distance of a node that is too far outside to be worked out. */
    static final float UNKNOWN = 1e30f;

    float[] distances = {};
    /** Opacity, red, green and blue, as {@link Lanes}. */
    long[] colors = {};
    /** Normal X, normal Y, light and ink, as {@link Lanes}. */
    long[] surfaces = {};
    /** All of each node's {@link Node} channels, if the brush needs more than the three above. */
    float[] channels = {};

    /** The run of nodes that the row holds. */
    int from;

    int to;

    private boolean allChannels;

    void reset(int first, int end, boolean withChannels) {
        from = first;
        to = end;
        allChannels = withChannels;
        if (distances.length < to) {
            distances = new float[2 * to];
            colors = new long[2 * to];
            surfaces = new long[2 * to];
        }
        if (allChannels && channels.length < to * Node.SIZE) {
            channels = new float[3 * to / 2 * Node.SIZE];
        }
    }

    void set(int index, float[] node) {
        distances[index] = node[Node.DISTANCE];
        colors[index] = Lanes.of(
                Canvas.toByte(node[Node.OPACITY]),
                Canvas.toByte(node[Node.COLOR]),
                Canvas.toByte(node[Node.COLOR + 1]),
                Canvas.toByte(node[Node.COLOR + 2]));
        surfaces[index] = Lanes.of(
                Canvas.signedByte(node[Node.NORMAL]),
                Canvas.signedByte(node[Node.NORMAL + 1]),
                Canvas.signedByte(node[Node.LIGHT]),
                Canvas.toByte(node[Node.INK]));
        if (allChannels) {
            System.arraycopy(node, 0, channels, index * Node.SIZE, Node.SIZE);
        }
    }
}
