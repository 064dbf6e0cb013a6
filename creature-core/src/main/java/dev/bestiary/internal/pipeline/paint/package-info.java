/**
 * Step 6, texture: the field and an atlas of its layers go in, and a colour map and a normal map come out. Not API.
 *
 * <p>The {@code GeometryPass} samples each mass on a lattice a few texels wide, which holds everything that changes
 * smoothly: distance, normal, colour, body coordinates. The texels of each cell between the nodes interpolate those, and
 * then make the sharp decisions: mark or not, ink or not. The {@code ShadingPass} adds the light. Whatever differs from
 * style to style is in a {@code StylePainter}.
 */
@NullMarked
package dev.bestiary.internal.pipeline.paint;

import org.jspecify.annotations.NullMarked;
