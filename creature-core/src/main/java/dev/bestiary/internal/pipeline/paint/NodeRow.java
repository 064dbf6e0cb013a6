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
    /** All of each node's {@link NodeChannels}, if the brush needs more than the three above. */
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
        if (allChannels && channels.length < to * NodeChannels.SIZE) {
            channels = new float[3 * to / 2 * NodeChannels.SIZE];
        }
    }

    void set(int index, float[] node) {
        distances[index] = node[NodeChannels.DISTANCE];
        colors[index] = Lanes.of(
                GBuffer.toByte(node[NodeChannels.OPACITY]),
                GBuffer.toByte(node[NodeChannels.COLOR]),
                GBuffer.toByte(node[NodeChannels.COLOR + 1]),
                GBuffer.toByte(node[NodeChannels.COLOR + 2]));
        surfaces[index] = Lanes.of(
                GBuffer.signedByte(node[NodeChannels.NORMAL]),
                GBuffer.signedByte(node[NodeChannels.NORMAL + 1]),
                GBuffer.signedByte(node[NodeChannels.LIGHT]),
                GBuffer.toByte(node[NodeChannels.INK]));
        if (allChannels) {
            System.arraycopy(node, 0, channels, index * NodeChannels.SIZE, NodeChannels.SIZE);
        }
    }
}
