/**
 * The core's skinned mesh goes in, and jME's buffers come out. The rest does what jME's skinning leaves undone: a
 * bound that follows the pose, and lighting that survives a mirror.
 */
@NullMarked
package dev.bestiary.jme.internal.mesh;

import org.jspecify.annotations.NullMarked;
