/**
 * The Learn mode: a lab for skinning, and a page for each stage of the pipeline. It makes and draws a creature of its own,
 * so the settings that a student tries reach no other mode and no file. Only painted weights and the coat are real edits.
 */
@NullMarked
package dev.bestiary.app.studio.learn;

import org.jspecify.annotations.NullMarked;
