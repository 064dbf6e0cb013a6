/**
 * Time and intent in, a pose out. {@link dev.bestiary.internal.motion.Mover} is one step on one screen: steer, pose the
 * trunk, turn the head, solve the legs, and let what is loose trail behind. The roles of a blueprint's bones choose the
 * parts, so nothing here knows a body plan.
 *
 * <p>{@code body} holds where the creature is and how it is built, {@code act} decides what it is doing, {@code gait}
 * poses its trunk and limbs, and {@code kinematics} solves the joints.
 */
@NullMarked
package dev.bestiary.internal.motion;

import org.jspecify.annotations.NullMarked;
