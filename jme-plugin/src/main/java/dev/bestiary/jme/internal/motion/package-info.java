/**
 * A game's orders go in, in world space. Each frame they pass to the core's animator, and its pose and its step come
 * out onto the armature and the node.
 */
@NullMarked
package dev.bestiary.jme.internal.motion;

import org.jspecify.annotations.NullMarked;
