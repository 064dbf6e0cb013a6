/**
 * The studio: a window in which to make a creature, pose it and look inside it. Each concern is one app state. The
 * panel and the keys call the other states, and the panel reads them back each frame, so it holds no state of its own.
 */
@NullMarked
package dev.bestiary.app.studio;

import org.jspecify.annotations.NullMarked;
