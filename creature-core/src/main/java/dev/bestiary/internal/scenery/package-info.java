/**
 * Tools for painting scenery in whole pixels: a canvas, noise along a line, and ranges of mountains.
 * {@code sprite} draws trees, plants and rocks with them, and the public {@code habitat} package lays those out. Not API.
 */
@NullMarked
package dev.bestiary.internal.scenery;

import org.jspecify.annotations.NullMarked;
