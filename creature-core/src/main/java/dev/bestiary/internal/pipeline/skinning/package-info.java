/**
 * A mesh and a pose go in, and posed vertices come out. Each of a vertex's joints says where it alone would carry the
 * vertex, and the three methods are three ways to take the mean of that.
 */
@NullMarked
package dev.bestiary.internal.pipeline.skinning;

import org.jspecify.annotations.NullMarked;
