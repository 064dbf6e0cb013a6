/**
 * The Learn mode: a page for each stage of the pipeline, and three experiments. It makes and draws a creature of its own,
 * so the settings that a student tries reach no other mode and no file.
 */
@NullMarked
package dev.bestiary.app.studio.learn;

import org.jspecify.annotations.NullMarked;
