/**
 * Step 2, flesh: a blueprint goes in, and a field comes out that can say of any point how far it is from the skin, which
 * joints it belongs to and how it is coated. Not API.
 *
 * <p>Each bone becomes a few {@code Source}s: balls, or cones with round ends. Balls add their densities up, and the
 * surface is where the sum is 1. Cones of one chain join exactly, so flesh keeps its thickness round a joint, and
 * different chains meet in a fillet. Weights and colours follow each source's share of the density.
 *
 * <p>The outline and the weights ask about one point at a time. The texture asks about many more, so the {@code Sampler}
 * answers for a batch of points at once.
 */
@NullMarked
package dev.bestiary.internal.pipeline.field;

import org.jspecify.annotations.NullMarked;
