/**
 * Ways out of the library: a creature goes in, and the bytes of a glTF model, a PNG, a sprite sheet or a GIF come out.
 * None needs an engine or a display, and any thread may call them.
 */
@NullMarked
package dev.bestiary.export;

import org.jspecify.annotations.NullMarked;
