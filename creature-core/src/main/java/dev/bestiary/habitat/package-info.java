/**
 * An endless world seen from the side: a seed and some biomes in, and the ground's height and pictures of any stretch
 * out. Every pixel is a pure function of its place, so chunks may be made in any order, on any thread, and still meet.
 */
@NullMarked
package dev.bestiary.habitat;

import org.jspecify.annotations.NullMarked;
