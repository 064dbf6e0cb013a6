package dev.bestiary.internal.paint;

/** The places of the channels at a node of a {@link Lattice}. A mass stores only as many as it needs. */
final class Node {
    static final int DISTANCE = 0;
    static final int OPACITY = 1;
    /** Red; green and blue follow. */
    static final int COLOR = 2;
    /** The channels of paint. */
    static final int PAINT_SIZE = 5;

    /** X; Y follows. */
    static final int NORMAL = 5;
    /** How squarely the light falls, -1 to 1. */
    static final int LIGHT = 7;
    /** The width of the ink line. */
    static final int INK = 8;
    /** The channels of a plain solid. */
    static final int SOLID_SIZE = 9;

    /** The place in the skin's tile: along; across follows. */
    static final int TILE = 9;
    /** How much marks are shrunk here. */
    static final int BIAS = 11;
    /** The distance into the pale underside, negative outside it. */
    static final int BELLY = 12;
    /** The strength of the skin's relief. */
    static final int RELIEF = 13;
    /** The channels of a solid that shows the skin. */
    static final int SKINNED_SIZE = 14;

    /** How far a seamless limb has become itself, 0 to 1. */
    static final int OWN = 14;
    /** The place in the tile of the body beneath: along; across follows. */
    static final int HOST_TILE = 15;
    /** The channels of a seamless limb. */
    static final int ROOTED_SIZE = 17;

    /** The weight of the first base texture; three more follow. */
    static final int TEXTURES = 17;

    static final int SIZE = 21;

    private Node() {}
}
