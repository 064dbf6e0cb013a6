/**
 * Time and intent in, a pose out. {@link dev.bestiary.internal.motion.Mover} is one step on one screen: steer, pose the
 * trunk, turn the head, solve the legs, and let what is loose trail behind. The roles of a blueprint's bones choose the
 * parts, so nothing here knows a body plan.
 */
@NullMarked
package dev.bestiary.internal.motion;

import org.jspecify.annotations.NullMarked;
