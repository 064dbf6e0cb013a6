package dev.bestiary.internal.field;

/** The places of the channels that {@link Mass#sample} writes. */
public final class Sample {
    /** Signed distance to the skin: negative inside. */
    public static final int DISTANCE = 0;
    /** The X of the normal that the flesh would have if it were round; Y follows. */
    public static final int NORMAL = 1;
    /** Red, 0 to 1; green and blue follow. */
    public static final int COLOR = 3;
    /** Body coordinate: the distance along the chain, toward the head. */
    public static final int ALONG = 6;
    /** Body coordinate: the distance from the chain's axis, toward the back. */
    public static final int ACROSS = 7;
    /** The chain's radius here, so that {@code ACROSS / RADIUS} runs from -1 to 1. */
    public static final int RADIUS = 8;

    public static final int PATTERN = 9;
    public static final int BELLY = 10;
    /** The weight of the first base texture; three more follow. */
    public static final int TEXTURES = 11;

    public static final int SIZE = 15;

    private Sample() {}
}
