/**
 * Scenery as pixel art: a few measures and colour ramps in, and a picture of any size out. Trees and rocks follow
 * Ashton Woollard's generators: a simple solid, and then sprays of lighter and lighter colour toward the light.
 */
@NullMarked
package dev.bestiary.internal.scenery.sprite;

import org.jspecify.annotations.NullMarked;
