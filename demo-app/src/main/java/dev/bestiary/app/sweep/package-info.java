/** The performance test of Janno's thesis: a plain worm is timed while one thing varies. It needs no window. */
@NullMarked
package dev.bestiary.app.sweep;

import org.jspecify.annotations.NullMarked;
