/**
 * The studio: a window in which to make a creature, pose it and look inside it. The shell lays out each frame round one mode, and a
 * mode is a package: create, pose, sculpt, learn or world. Data runs one way. Input from {@code ui} becomes an edit in
 * {@code work}, which generates a creature; {@code stage} shows it, and the panels are drawn afresh from the work.
 */
@NullMarked
package dev.bestiary.app.studio;

import org.jspecify.annotations.NullMarked;
