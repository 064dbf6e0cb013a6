/**
 * What the catalogue says of a part: its kind, its name, and its measures with their ranges and meanings.
 */
@NullMarked
package dev.bestiary.part;

import org.jspecify.annotations.NullMarked;
