/**
 * A habitat and a camera go in, and textured quads come out: the sky, and each band's chunks near the view. Chunks are
 * painted on another thread and placed on whole pixels of the screen.
 */
@NullMarked
package dev.bestiary.jme.internal.scenery;

import org.jspecify.annotations.NullMarked;
