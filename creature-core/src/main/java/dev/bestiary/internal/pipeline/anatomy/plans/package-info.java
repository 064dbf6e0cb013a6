/**
 * The three side-view plans. A table says which gene sets which measure of which part; the archetypes, which are
 * tables of likely values, decide what animals come out. Not API.
 */
@NullMarked
package dev.bestiary.internal.pipeline.anatomy.plans;

import org.jspecify.annotations.NullMarked;
