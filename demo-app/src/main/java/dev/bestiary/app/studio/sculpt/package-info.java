/** The Sculpt mode. It turns what the mouse and the panels do into edits, which the core replays on the body. */
@NullMarked
package dev.bestiary.app.studio.sculpt;

import org.jspecify.annotations.NullMarked;
