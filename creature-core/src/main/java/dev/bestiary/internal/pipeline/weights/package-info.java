/**
 * Step 5, weights: the field and the triangles of each layer go in, and four joints with weights for each vertex come
 * out. Not API.
 *
 * <p>A vertex first takes each joint's share of the density at its place. Those shares change abruptly between a thick
 * bone and a thin one, which folds the mesh when it bends. So by default they are then spread over the surface, like heat
 * for a moment. Heat cannot jump a gap, so one limb never pulls at the next.
 */
@NullMarked
package dev.bestiary.internal.pipeline.weights;

import org.jspecify.annotations.NullMarked;
