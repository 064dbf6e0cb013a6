/**
 * Changes that were made to a creature by hand, as plain data. They lie on top of the genes: a file stores them beside its
 * genome, and {@code dev.bestiary.sculpt} replays them on whatever that genome, or a relative's, grows.
 */
@NullMarked
package dev.bestiary.edit;

import org.jspecify.annotations.NullMarked;
