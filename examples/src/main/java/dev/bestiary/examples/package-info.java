/**
 * Five small games, in the order to read them: {@link dev.bestiary.examples.FirstCreature}, {@link
 * dev.bestiary.examples.PlayerWalker}, {@link dev.bestiary.examples.CustomPlan}, {@link
 * dev.bestiary.examples.Platformer} and {@link dev.bestiary.examples.Meadow}. They use only what any game can.
 * Beside them, {@code viewer} is a viewer in Lemur, and {@code plain} is the method without the library.
 */
@NullMarked
package dev.bestiary.examples;

import org.jspecify.annotations.NullMarked;
