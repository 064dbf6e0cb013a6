/**
 * From a genome to a blueprint. {@code plans} chooses parts of the {@code catalogue}, and {@code growth} puts them on a
 * trunk. A part is a {@code drawing}, or code in {@code body}, {@code head} or {@code limbs}; either draws on a {@code
 * sketch}. Not API.
 */
@NullMarked
package dev.bestiary.internal.pipeline.anatomy;

import org.jspecify.annotations.NullMarked;
