/**
 * The table of the stock kinds, variants and measures, and a part as the code that grows it reads it. Not API.
 */
@NullMarked
package dev.bestiary.internal.pipeline.anatomy.catalogue;

import org.jspecify.annotations.NullMarked;
