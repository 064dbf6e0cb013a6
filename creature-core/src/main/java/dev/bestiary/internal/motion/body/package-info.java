/**
 * What every way of moving shares: the build of the body as motion sees it, where the creature is going, the ground
 * under it, and the small signs of life.
 */
@NullMarked
package dev.bestiary.internal.motion.body;

import org.jspecify.annotations.NullMarked;
