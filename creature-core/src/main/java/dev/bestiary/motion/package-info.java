/**
 * Motion without an engine: a blueprint, time and intent in, and a pose out. An {@link dev.bestiary.motion.Animator}
 * moves a creature live, a {@link dev.bestiary.motion.Clip} is the same motion as a loop, and
 * {@link dev.bestiary.motion.Ik} poses one limb by hand.
 */
@NullMarked
package dev.bestiary.motion;

import org.jspecify.annotations.NullMarked;
