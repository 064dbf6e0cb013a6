/**
 * Bodies from parts: a trunk, and parts of the catalogue at places on it, go in, and a blueprint comes out. The stock
 * plans, the studio and a game's own plan all build this way.
 */
@NullMarked
package dev.bestiary.anatomy;

import org.jspecify.annotations.NullMarked;
