/**
 * A texture network: named nodes go in, seamless tiles come out.
 *
 * <p>Generators draw a pattern or a noise on the unit square, filters change one picture, and a blend joins two. Every
 * node treats the square as a torus, so whatever is built from them tiles. Start at {@link dev.bestiary.texture.Network}.
 */
@NullMarked
package dev.bestiary.texture;

import org.jspecify.annotations.NullMarked;
