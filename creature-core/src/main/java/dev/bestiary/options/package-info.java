/**
 * The one value that carries every setting of the pipeline, and the choices in it.
 */
@NullMarked
package dev.bestiary.options;

import org.jspecify.annotations.NullMarked;
