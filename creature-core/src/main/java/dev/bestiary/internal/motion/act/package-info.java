/**
 * An action goes in, and a posture comes out on every step. Each action is a script of keyed curves, in a table. The
 * build of the body chooses among the scripts, and a director starts, mixes and ends them.
 */
@NullMarked
package dev.bestiary.internal.motion.act;

import org.jspecify.annotations.NullMarked;
