/**
 * Colours, palettes and ramps, as immutable values. One colour goes in, and the few that suit it come out. A colour is
 * stored as sRGB and chosen in OKLCH, where equal steps look equal.
 */
@NullMarked
package dev.bestiary.color;

import org.jspecify.annotations.NullMarked;
