/**
 * A creature as immutable data: bones with their flesh, details, eyes and a look. A body plan, a file or a game's code
 * makes one, and the pipeline takes it. Everything after a blueprint is a pure function of it and the options, so a
 * typed, an edited and a generated creature are the same kind of thing.
 *
 * <p>Lengths are world units, up to 10,000. Creatures lie in the XY plane and are seen from +Z; a side view faces +X.
 */
@NullMarked
package dev.bestiary.blueprint;

import org.jspecify.annotations.NullMarked;
