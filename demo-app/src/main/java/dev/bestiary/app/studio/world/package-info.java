/**
 * World mode: a herd that roams a habitat, and one creature to steer through it.
 */
@NullMarked
package dev.bestiary.app.studio.world;

import org.jspecify.annotations.NullMarked;
