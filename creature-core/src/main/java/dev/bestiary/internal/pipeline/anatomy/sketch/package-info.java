/**
 * The drawing board of the side-view plans: a sketch that collects bones and details in absolute coordinates, and a pen
 * that draws on it in the local units of one body part. A part is data: strokes through knots, and contours. Not API.
 */
@NullMarked
package dev.bestiary.internal.pipeline.anatomy.sketch;

import org.jspecify.annotations.NullMarked;
