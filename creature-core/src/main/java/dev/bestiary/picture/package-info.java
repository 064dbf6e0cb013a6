/**
 * Pictures of creatures without a display: a creature and a pose go in, and an anti-aliased bitmap comes out. The mesh
 * is skinned and its triangles are filled in software, with a depth buffer, as a graphics card would. Any thread may
 * draw.
 */
@NullMarked
package dev.bestiary.picture;

import org.jspecify.annotations.NullMarked;
