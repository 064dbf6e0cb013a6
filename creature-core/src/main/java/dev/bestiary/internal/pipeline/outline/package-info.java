/**
 * Step 3, outline: a layer's field goes in, and closed contours come out. Not API.
 *
 * <p>Marching squares follows each contour from cell to cell, so the field is only sampled along its edge. The grid is
 * fine enough for the thinnest flesh. The traced points are then spaced out again: close together where the outline
 * curves or the flesh is thin, and up to the outline step apart elsewhere.
 */
@NullMarked
package dev.bestiary.internal.pipeline.outline;

import org.jspecify.annotations.NullMarked;
