package dev.bestiary.app.studio.ui;

/**
 * The mouse at one event. Places and moves are in points, with y downward.
 *
 * @param left whether the button that was last pressed is the left one
 * @param command whether Ctrl is held, or Command on a Mac
 */
public record Mouse(float x, float y, float dx, float dy, boolean left, boolean shift, boolean command) {
    /** How far a press may wander and still be a click. */
    public static final float CLICK_SLIP = 4;

    public double distance(Mouse other) {
        return Math.hypot(x - other.x, y - other.y);
    }

    /** Tells whether it has gone so far from a press that this is a drag. */
    public boolean hasLeft(Mouse press) {
        return distance(press) > CLICK_SLIP;
    }
}
