/**
 * Points and boxes of the plane, as the immutable values that all other packages take and give. X runs right, Y up, and
 * angles are radians, anticlockwise. They only do arithmetic: what takes one checks it.
 */
@NullMarked
package dev.bestiary.geometry;

import org.jspecify.annotations.NullMarked;
