package dev.bestiary.app.studio.stage;

import dev.bestiary.geometry.Bounds;
import java.util.Arrays;

/** The room that the camera adds on each side of a creature for what it does. It glides to what is wanted. */
final class Leeway {
    /** How briskly it follows, per second. */
    private static final double BRISK = 9;
    /** Nearer than this share of the frame's height, it has arrived. */
    private static final double NEAR = 0.003;

    /** Left, bottom, right and top. */
    private final double[] wanted = new double[4];

    private final double[] now = new double[4];
    private double near;

    /** Returns a frame with the present leeway, and from now on makes for enough to hold another box too. */
    Bounds widen(Bounds frame, Bounds needed) {
        Bounds both = frame.union(needed);
        wanted[0] = both.minX() - frame.minX();
        wanted[1] = both.minY() - frame.minY();
        wanted[2] = both.maxX() - frame.maxX();
        wanted[3] = both.maxY() - frame.maxY();
        near = NEAR * frame.height();
        return new Bounds(frame.minX() + now[0], frame.minY() + now[1], frame.maxX() + now[2], frame.maxY() + now[3]);
    }

    void update(double seconds) {
        for (int side = 0; side < now.length; side++) {
            double left = (wanted[side] - now[side]) * Math.exp(-BRISK * seconds);
            now[side] = Math.abs(left) < near ? wanted[side] : wanted[side] - left;
        }
    }

    boolean isGliding() {
        return !Arrays.equals(wanted, now);
    }
}
