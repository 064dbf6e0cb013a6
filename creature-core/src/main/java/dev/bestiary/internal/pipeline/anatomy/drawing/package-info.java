/**
 * The parts that are data. A drawing is a few pieces of strokes and sheets, whose points follow the part's measures
 * by shape keys. Not API.
 */
@NullMarked
package dev.bestiary.internal.pipeline.anatomy.drawing;

import org.jspecify.annotations.NullMarked;
