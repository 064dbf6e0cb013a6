/**
 * The core's bitmaps go in, and jME's images come out, on its stock materials.
 */
@NullMarked
package dev.bestiary.jme.internal.texture;

import org.jspecify.annotations.NullMarked;
