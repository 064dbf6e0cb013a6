/**
 * Creatures in a jMonkeyEngine scene. This package is the whole of the plugin's API.
 *
 * <p>A plan and a seed, a blueprint or a finished creature goes into {@link dev.bestiary.jme.Creatures}, and a {@link
 * dev.bestiary.jme.CreatureNode} comes out: one geometry on a stock material, moved by the engine's own armature,
 * composer and skinning control. Its {@link dev.bestiary.jme.MotionControl} walks it over the game's ground, or through
 * the endless world of a {@link dev.bestiary.jme.HabitatState}.
 *
 * <p>Lengths are in world units, times in seconds and angles in radians. A vector that is passed in is copied, and one
 * that is returned is new. Nothing takes or returns null unless it is marked {@code @Nullable}. Any thread may make and
 * set up a creature; once it is attached to the scene, only the render thread may touch it.
 */
@NullMarked
package dev.bestiary.jme;

import org.jspecify.annotations.NullMarked;
