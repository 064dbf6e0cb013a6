/**
 * A stock armature goes in, and skin posed by any method comes out. The stock control still gives the shader its
 * matrices. A method other than linear adds each joint's quaternion, and a few lines before jME's own vertex shaders.
 */
@NullMarked
package dev.bestiary.jme.internal.skinning;

import org.jspecify.annotations.NullMarked;
