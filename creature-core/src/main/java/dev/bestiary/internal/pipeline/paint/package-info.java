/**
 * Step 6, texture: the field and an atlas of its layers go in, and a colour map and a normal map come out. Not API.
 *
 * <p>Each mass is sampled on a lattice a few texels wide, which holds everything that changes smoothly: distance, normal,
 * colour, body coordinates. The texels of each cell between the nodes then interpolate those, and the {@code Brush} makes
 * the sharp decisions: ink or not, mark or not. Light is added last, by the style.
 */
@NullMarked
package dev.bestiary.internal.pipeline.paint;

import org.jspecify.annotations.NullMarked;
