package dev.bestiary.options;

/** How a vertex that several joints share follows them. A vertex of one joint goes to the same place by every method. */
public enum Skinning {
    /** To the weighted mean of where each joint would carry it. Every engine has this, but a sharp bend grows thin. */
    LINEAR,
    /**
     * By the mean of the joints' motions, after Kavan, Collins, Žára and O'Sullivan, "Skinning with Dual Quaternions"
     * (2007). A bend keeps its thickness, and its outside swells round.
     */
    DUAL_QUATERNION,
    /**
     * By the mean turn, about a centre that is found for each vertex, after Le and Hodgins, "Real-time Skeletal Skinning
     * with Optimized Centers of Rotation" (2016). A bend keeps its thickness, and swells less.
     */
    ROTATION_CENTERS
}
