/**
 * Pictures of creatures without a display: a creature and a pose go in, and an anti-aliased bitmap comes out.
 */
@NullMarked
package dev.bestiary.picture;

import org.jspecify.annotations.NullMarked;
