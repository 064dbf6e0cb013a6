/**
 * Scenery as pixel art: a size and a seed go in, and a picture comes out. A sprite is a function and not an image, so
 * no two trees need be alike, and each is drawn at the size at which it shows.
 */
@NullMarked
package dev.bestiary.sprite;

import org.jspecify.annotations.NullMarked;
