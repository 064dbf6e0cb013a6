/**
 * Named genes and their values. A seed draws a genome from a body plan's gene pool; games can lock genes before the
 * draw, and mutate, cross or blend genomes after it.
 */
@NullMarked
package dev.bestiary.genome;

import org.jspecify.annotations.NullMarked;
