/**
 * The creature that is being worked on: edits go in, with undo and redo, and generated creatures come out.
 */
@NullMarked
package dev.bestiary.app.studio.work;

import org.jspecify.annotations.NullMarked;
