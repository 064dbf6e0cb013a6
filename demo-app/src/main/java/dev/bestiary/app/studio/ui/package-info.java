/**
 * The interface kit. Each frame says afresh what is on screen, from the state as it is, so nothing can fall out of
 * step; the kit keeps the Lemur elements that show it, and hands input to what was said last. It knows no creatures.
 */
@NullMarked
package dev.bestiary.app.studio.ui;

import org.jspecify.annotations.NullMarked;
