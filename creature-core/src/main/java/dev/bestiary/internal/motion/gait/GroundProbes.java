package dev.bestiary.internal.motion.gait;

import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.body.MediumState;
import dev.bestiary.internal.motion.kinematics.Spring;
import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;

/**
 * The ground as the trunk feels it: its height under a row of probes, smoothed so that a step becomes a ramp. Each
 * probe looks ahead by as much as its spring lags, so an even slope is followed exactly. Off the ground, the probes
 * feel a floor that goes along at the creature's origin.
 */
final class GroundProbes {
    private final BodyState body;
    private final double[] probes;
    private final Spring[] heights;
    private final Spring origin = new Spring(MediumState.SUSPENSION);
    private final Spring grounded = new Spring(2 * MediumState.SUSPENSION);
    private boolean stale = true;

    /** Takes the X of each probe, in the creature's space. */
    GroundProbes(BodyState body, double[] probes) {
        this.body = body;
        this.probes = probes.clone();
        heights = new Spring[probes.length];
        Arrays.setAll(heights, i -> new Spring(MediumState.SUSPENSION));
    }

    /** Makes the next update take the ground as it finds it. */
    void forget() {
        stale = true;
    }

    /** Feels the ground. Returns how far the creature was carried up in this step, which the probes do not feel. */
    double update(double seconds) {
        double carried = body.whereabouts().takeCarried();
        shift(carried);
        for (int i = 0; i < probes.length; i++) {
            feel(heights[i], probes[i], seconds);
        }
        feel(origin, 0, seconds);
        // However it is thrown about, its body stays with it.
        double stray = body.steering().y() - origin.value();
        double dragged =
                stray - Numbers.clamp(stray, -body.build().step(), body.build().step());
        shift(dragged);
        double stands = body.whereabouts().isGrounded() ? 1 : 0;
        if (stale) {
            grounded.snap(stands);
        }
        grounded.chase(stands, seconds);
        stale = false;
        return carried + dragged;
    }

    double probe(int i) {
        return probes[i];
    }

    /** Returns the height of the ground at a probe, in the creature's space. */
    double height(int i) {
        return heights[i].value() - body.steering().y();
    }

    /** Returns 1 on the ground and 0 off it, and goes smoothly between them. */
    double grounded() {
        return grounded.value();
    }

    private void shift(double rise) {
        origin.shift(rise);
        for (Spring height : heights) {
            height.shift(rise);
        }
    }

    private void feel(Spring spring, double localX, double seconds) {
        double x = body.steering().worldX(localX, 0);
        if (stale || !body.terrain().isGiven()) {
            spring.snap(floor(x));
        } else {
            spring.follow(floor(x + body.steering().velocityX() * spring.lag()), seconds);
        }
    }

    private double floor(double x) {
        double y = body.steering().y();
        if (body.whereabouts().isGrounded()) {
            return body.terrain().height(x);
        }
        return body.terrain().isGiven()
                ? Numbers.clamp(body.terrain().height(x), y, y + body.build().step())
                : y;
    }
}
