/**
 * Pixel art: a creature and a pose go in, and pixels of a few colours come out, on the picture's own grid. The pose is
 * snapped to whole pixels, each pixel takes the part and the colour that cover most of it, and then lines and eyes are
 * drawn as an artist would, one pixel wide at any size.
 */
@NullMarked
package dev.bestiary.internal.pipeline.pixel;

import org.jspecify.annotations.NullMarked;
