/**
 * A game's ground goes in, as a function or a spatial anywhere in the 3D scene. What comes out is what the core's
 * animator wants: a height for each x of the plane that the creature moves in.
 */
@NullMarked
package dev.bestiary.jme.internal.ground;

import org.jspecify.annotations.NullMarked;
