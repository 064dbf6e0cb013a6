/**
 * The three side-view plans. Each puts the shared parts together in its own way, for any value of its genes; the
 * archetypes, which are tables of likely values, decide what animals come out. Not API.
 */
@NullMarked
package dev.bestiary.internal.pipeline.anatomy.plans;

import org.jspecify.annotations.NullMarked;
