/**
 * Colours and palettes. A colour is stored as sRGB and chosen in OKLCH, where equal steps look equal.
 */
@NullMarked
package dev.bestiary.color;

import org.jspecify.annotations.NullMarked;
