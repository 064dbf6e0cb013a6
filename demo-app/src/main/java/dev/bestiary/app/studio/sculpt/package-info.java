/**
 * The Sculpt mode. Each edit copies the blueprint into an {@code EditableBlueprint}, changes its bones, lets what they carry follow, and
 * pulls in whatever came loose. The edits know nothing of the window.
 */
@NullMarked
package dev.bestiary.app.studio.sculpt;

import org.jspecify.annotations.NullMarked;
