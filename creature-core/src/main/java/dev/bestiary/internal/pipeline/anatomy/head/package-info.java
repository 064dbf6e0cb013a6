/**
 * Heads: muzzles, beaks, jaws, teeth, noses, eyes, ears and horns. All are drawn with a pen whose origin is the centre of
 * the skull, whose unit is its radius, and whose +X points to the snout. Not API.
 */
@NullMarked
package dev.bestiary.internal.pipeline.anatomy.head;

import org.jspecify.annotations.NullMarked;
