/**
 * A blueprint and options go in, and a {@link dev.bestiary.Creature} comes out: a rig, a skinned mesh, two textures and
 * clips, as plain data that any engine can draw.
 */
@NullMarked
package dev.bestiary;

import org.jspecify.annotations.NullMarked;
