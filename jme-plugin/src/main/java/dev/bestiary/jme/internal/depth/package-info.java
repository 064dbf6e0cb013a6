/**
 * The creatures of a scene go in, and a slab of depth for each comes out. Those that overlap are squeezed and lined up
 * inside the depth that each had anyway, so the scenery round them sees no change.
 */
@NullMarked
package dev.bestiary.jme.internal.depth;

import org.jspecify.annotations.NullMarked;
