/**
 * Animation without an engine: a rig and a time go in, and a pose comes out.
 */
@NullMarked
package dev.bestiary.motion;

import org.jspecify.annotations.NullMarked;
