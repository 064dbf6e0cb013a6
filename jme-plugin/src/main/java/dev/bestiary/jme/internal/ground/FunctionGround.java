package dev.bestiary.jme.internal.ground;

import com.jme3.math.Vector3f;
import dev.bestiary.motion.Ground;

/** A game's ground, which is in the stage's space, as the core wants it: in the creature's plane. */
final class FunctionGround implements PlaneGround {
    /** The most guesses at where a tilted creature's downward line meets the ground. */
    private static final int GUESSES = 6;
    /** In the creature's units. */
    private static final double NEAR_ENOUGH = 1e-4;

    private final Ground ground;
    private final Plane plane;
    // The node's place and axes on the stage.
    private final Vector3f place = new Vector3f();
    private final Vector3f forward = new Vector3f();
    private final Vector3f up = new Vector3f();
    // The node's place in the plane at that time.
    private double x0;
    private double y0;

    FunctionGround(Ground ground, Plane plane) {
        this.ground = ground;
        this.plane = plane;
    }

    @Override
    public void startFrame(boolean standing) {
        plane.placeOnStage(place);
        plane.vectorToStage(forward.set(1, 0, 0));
        plane.vectorToStage(up.set(0, 1, 0));
        x0 = plane.x();
        y0 = plane.y();
    }

    @Override
    public double height(double x) {
        double fromX = place.x + (x - x0) * forward.x;
        double fromY = place.y + (x - x0) * forward.y;
        // The secant method along the creature's own vertical. For an upright one the first guess is exact.
        double rise = 0;
        double gap = ground.height(fromX) - fromY;
        double slope = -up.y;
        for (int guess = 0; guess < GUESSES; guess++) {
            double step = -gap / slope;
            rise += step;
            if (up.x == 0 || !Double.isFinite(step) || Math.abs(step) < NEAR_ENOUGH) {
                break;
            }
            double next = ground.height(fromX + rise * up.x) - (fromY + rise * up.y);
            slope = (next - gap) / step;
            gap = next;
        }
        return Double.isFinite(rise) ? y0 + rise : Double.NaN;
    }
}
