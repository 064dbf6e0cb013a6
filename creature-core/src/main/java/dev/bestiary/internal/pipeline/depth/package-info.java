/**
 * Step 7, depth: the layers and their weights go in, and a z for each vertex comes out. Not API.
 *
 * <p>Two surfaces at one z flicker where they overlap. So each layer gets a band of z, and each limb a place in its band.
 */
@NullMarked
package dev.bestiary.internal.pipeline.depth;

import org.jspecify.annotations.NullMarked;
