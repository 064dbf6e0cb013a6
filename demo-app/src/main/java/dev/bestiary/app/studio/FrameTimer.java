package dev.bestiary.app.studio;

import com.jme3.system.NanoTimer;

/**
 * Counts a stall as one slow frame. jME would hand on all of its time, in which a creature of the world that is steered
 * once a frame would walk into the water.
 */
final class FrameTimer extends NanoTimer {
    /** In seconds. */
    private static final float LONGEST_FRAME = 0.2f;

    @Override
    public float getTimePerFrame() {
        return Math.min(LONGEST_FRAME, super.getTimePerFrame());
    }
}
