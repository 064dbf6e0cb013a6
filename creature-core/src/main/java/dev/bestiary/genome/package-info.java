/**
 * Named genes and their values: a body plan's gene pool and a seed go in, and a genome comes out. Each gene has a
 * random stream of its own, so locking one leaves the draws of the others alone, unless it steers them. A genome can then be mutated, crossed
 * or blended.
 */
@NullMarked
package dev.bestiary.genome;

import org.jspecify.annotations.NullMarked;
