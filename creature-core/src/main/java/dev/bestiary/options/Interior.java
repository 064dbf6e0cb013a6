package dev.bestiary.options;

/** Where the mesh gets points inside its outline. */
public enum Interior {
    /** Nowhere: long, thin triangles that fold like an accordion. */
    NONE,
    /** At the centre of each ball, and along the axis of other flesh. */
    BALL_CENTERS,
    /** On a uniform grid, as in the thesis. */
    GRID,
    /** Close together near fine parts of the outline and further apart inside, so that no triangle is thin. */
    GRADED
}
