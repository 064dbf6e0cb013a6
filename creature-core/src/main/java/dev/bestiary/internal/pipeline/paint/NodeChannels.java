package dev.bestiary.internal.pipeline.paint;

/** The places of the channels at a node of a {@link Lattice}. */
final class NodeChannels {
    static final int DISTANCE = 0;
    static final int OPACITY = 1;
    /** Red; green and blue follow. */
    static final int COLOR = 2;
    /** X; Y follows. */
    static final int NORMAL = 5;
    /** How squarely the light falls, -1 to 1. */
    static final int LIGHT = 7;
    /** The share of the ink line's full width, 0 to 1. */
    static final int INK = 8;
    /** The place in the skin's tile: along; across follows. */
    static final int TILE = 9;
    /** How much marks are shrunk here. */
    static final int BIAS = 11;
    /** The distance into the pale underside, negative outside it. */
    static final int BELLY = 12;
    /** The strength of the skin's relief. */
    static final int RELIEF = 13;
    /** How far a seamless limb has become itself, 0 to 1. */
    static final int OWN = 14;
    /** The place in the tile of the body beneath a seamless limb: along; across follows. */
    static final int HOST_TILE = 15;
    /** The weight of the first base texture; three more follow. */
    static final int TEXTURES = 17;

    static final int SIZE = 21;

    private NodeChannels() {}
}
