/**
 * The one immutable value that carries every setting of the pipeline, and the choices in it. It goes in beside a
 * blueprint, and says how the creature is made but not what it is. Most choices other than the defaults are there to
 * teach.
 */
@NullMarked
package dev.bestiary.options;

import org.jspecify.annotations.NullMarked;
