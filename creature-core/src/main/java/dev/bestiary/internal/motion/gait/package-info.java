/**
 * The ways of getting about: walking, slithering, crawling, flying, swimming and pulsing. Each is a
 * {@link dev.bestiary.internal.motion.gait.Locomotion}, which poses the trunk and the limbs that drive it.
 */
@NullMarked
package dev.bestiary.internal.motion.gait;

import org.jspecify.annotations.NullMarked;
