package dev.bestiary.internal.motion.gait;

import dev.bestiary.internal.kinematics.Spring;
import dev.bestiary.internal.motion.body.Body;
import dev.bestiary.internal.motion.body.Steering;
import java.util.Arrays;

/**
 * The ground as the trunk feels it: its height under a row of probes, smoothed so that a step becomes a ramp. Each
 * probe looks ahead by as much as its spring lags, so an even slope is followed exactly.
 */
final class GroundProbes {
    private static final double SUSPENSION = 16;

    private final Body body;
    private final double[] probes;
    private final Spring[] heights;
    private final Spring origin = new Spring(SUSPENSION);
    private final double tolerance;
    private boolean stale = true;
    private double airborne;

    /**
     * Sets the probes.
     *
     * @param probes the X of each, in the creature's space
     * @param tolerance how far above the ground a game may hold the creature before it counts as in the air
     */
    GroundProbes(Body body, double[] probes, double tolerance) {
        this.body = body;
        this.probes = probes.clone();
        this.tolerance = tolerance;
        heights = new Spring[probes.length];
        Arrays.setAll(heights, i -> new Spring(SUSPENSION));
    }

    /** Makes the next update take the ground as it finds it. */
    void forget() {
        stale = true;
    }

    /** Feels the ground. A creature that moves itself is put on it. */
    void update(double seconds) {
        Steering steering = body.steering();
        for (int i = 0; i < probes.length; i++) {
            feel(heights[i], probes[i], seconds);
        }
        feel(origin, 0, seconds);
        stale = false;
        if (steering.isLed()) {
            double under = Math.max(origin.value(), body.terrain().height(steering.x()));
            airborne = Math.max(0, steering.y() - under - tolerance);
        } else {
            steering.moveTo(steering.x(), origin.value());
            airborne = 0;
        }
    }

    double probe(int i) {
        return probes[i];
    }

    /** Returns the height of the ground at a probe, in the creature's space. */
    double height(int i) {
        return heights[i].value() - body.steering().y();
    }

    /** Returns how far the game holds the creature above the ground, as in a jump. */
    double airborne() {
        return airborne;
    }

    private void feel(Spring spring, double localX, double seconds) {
        double x = body.steering().worldX(localX, 0);
        double ahead = body.terrain().height(x + body.steering().velocityX() * spring.lag());
        if (stale || !body.terrain().isGiven()) {
            spring.snap(body.terrain().height(x));
        } else {
            spring.follow(ahead, seconds);
        }
    }
}
