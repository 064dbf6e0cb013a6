/**
 * Points and boxes of the plane, in world units. X runs right, Y up, and angles are radians, anticlockwise.
 */
@NullMarked
package dev.bestiary.geometry;

import org.jspecify.annotations.NullMarked;
