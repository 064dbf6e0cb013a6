/**
 * A posed mesh and a ray, a circle or another mesh go in, and the place where they meet comes out. Most tests are flat:
 * they are made in the creature's plane, on boxes round a few triangles each and then on the triangles.
 */
@NullMarked
package dev.bestiary.jme.internal.hit;

import org.jspecify.annotations.NullMarked;
