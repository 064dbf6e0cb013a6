package dev.bestiary.app.studio.ui;

/**
 * The mouse at one event. Places and moves are in points, with y downward.
 *
 * @param left whether the button that was last pressed is the left one
 * @param command whether Ctrl is held, or Command on a Mac
 */
public record Mouse(float x, float y, float dx, float dy, boolean left, boolean shift, boolean command) {}
