/**
 * Image files without {@code java.awt}, so that they work wherever the core does: pixels go in and PNG or GIF bytes come
 * out, and a PNG can be read back.
 */
@NullMarked
package dev.bestiary.internal.io.image;

import org.jspecify.annotations.NullMarked;
