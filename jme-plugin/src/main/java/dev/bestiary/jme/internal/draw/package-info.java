/**
 * A creature's geometry goes in, and draw calls come out. At rest jME draws it as any other. While it is tinted, faded
 * or flashing, a stand-in takes its place in the render queue and draws it in passes, so its material is never changed.
 */
@NullMarked
package dev.bestiary.jme.internal.draw;

import org.jspecify.annotations.NullMarked;
