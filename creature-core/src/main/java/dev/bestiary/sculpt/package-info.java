/**
 * Replays edits on a blueprint. {@link dev.bestiary.sculpt.Edited} is the way in. An edit of bones copies the blueprint into
 * an editable form, changes them, lets what they carry follow, and pulls in whatever came loose.
 */
@NullMarked
package dev.bestiary.sculpt;

import org.jspecify.annotations.NullMarked;
