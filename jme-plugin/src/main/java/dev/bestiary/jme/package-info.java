/**
 * Creatures in a jMonkeyEngine scene. A plan and a seed, a blueprint or a finished creature goes into {@link
 * dev.bestiary.jme.Creatures}, and a {@link dev.bestiary.jme.CreatureNode} comes out: one geometry on a stock material,
 * moved by the engine's own armature, composer and skinning control.
 */
@NullMarked
package dev.bestiary.jme;

import org.jspecify.annotations.NullMarked;
