/**
 * The parts of {@link dev.bestiary.examples.Platformer}. For creatures, read {@code Cast}, {@code Hero}, which physics
 * moves, and {@code Enemy}, {@code Bird} and {@code Fish}, which steer themselves. The rest is level and scenery.
 */
@NullMarked
package dev.bestiary.examples.platformer;

import org.jspecify.annotations.NullMarked;
