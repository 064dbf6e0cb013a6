/**
 * A sound blueprint goes in, and doubts come out: what in it will look or move otherwise than its author is likely to
 * have meant, and how to mend that.
 */
@NullMarked
package dev.bestiary.internal.io.review;

import org.jspecify.annotations.NullMarked;
