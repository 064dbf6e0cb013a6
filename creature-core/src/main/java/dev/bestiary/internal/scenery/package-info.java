/**
 * Tools for painting scenery in whole pixels: a canvas, noise along a line, and ranges of mountains.
 */
@NullMarked
package dev.bestiary.internal.scenery;

import org.jspecify.annotations.NullMarked;
