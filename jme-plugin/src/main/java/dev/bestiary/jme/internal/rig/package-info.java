/**
 * The core's rig, poses and clips go in, and jME's armature, tracks and stock controls come out. The rest carries
 * those through cloning and saving, where jME drops the playing clip and overflows on long chains.
 */
@NullMarked
package dev.bestiary.jme.internal.rig;

import org.jspecify.annotations.NullMarked;
