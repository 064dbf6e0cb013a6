package dev.bestiary.internal.motion.gait;

import dev.bestiary.geometry.Bounds;
import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.body.MediumState;
import dev.bestiary.internal.motion.kinematics.Spring;
import dev.bestiary.internal.motion.kinematics.Trig;
import dev.bestiary.internal.util.Numbers;

/**
 * A way of getting about in air or water. The body lies round its origin, but on the ground its origin is under it, as
 * a walker's is. So near the ground it is lifted, more and more, which also cushions its way down.
 */
abstract class Floating extends Locomotion {
    /** Ground that is further down than this many times its reach does not matter. */
    private static final double FAR = 2;

    private static final double BRISK = 25;
    private static final double STEEPEST = 0.9;

    private final double clearance;

    /** Its size, or how far its flesh reaches if that is further, as long tail feathers do. */
    private final double reach;

    private final Spring altitude = new Spring(BRISK);
    private final Spring gradient = new Spring(BRISK);
    private boolean stale = true;
    private boolean aloft;

    Floating(BodyState body) {
        super(body);
        Bounds box = physique.hull().bounds();
        clearance = Math.max(0, -box.minY());
        reach = Math.max(
                physique.size(), Numbers.length(Math.max(-box.minX(), box.maxX()), Math.max(-box.minY(), box.maxY())));
    }

    @Override
    public final void poseTrunk(double seconds) {
        feelGround(seconds);
        poseAfloat(seconds);
        double nearness = Numbers.clamp(1 - altitude.value() / (2 * clearance + 1e-9), 0, 1);
        body.skeleton().turn(0, Trig.atan2(gradient.value(), 1));
        body.skeleton().move(0, clearance * nearness * nearness);
    }

    /** Poses the trunk as if there were no ground. */
    abstract void poseAfloat(double seconds);

    @Override
    public final double floor(double x) {
        return gradient.value() * x - altitude.value();
    }

    @Override
    public final boolean mayTouchGround() {
        return altitude.value() < FAR * reach / 2;
    }

    @Override
    public final void carry(double dx, double dy) {
        stale = true;
    }

    @Override
    public final void restart() {
        stale = true;
    }

    private void feelGround(double seconds) {
        MediumState whereabouts = body.whereabouts();
        double far = FAR * reach;
        double actual = Numbers.clamp(whereabouts.altitude(), 0, far);
        double climbed = whereabouts.takeCarried();
        double slope = 0;
        if (whereabouts.isGrounded()) {
            double half = physique.size() / 4;
            double rise = body.terrain().height(body.steering().worldX(half, 0))
                    - body.terrain().height(body.steering().worldX(-half, 0));
            slope = Numbers.clamp(rise / (2 * half), -STEEPEST, STEEPEST);
        }
        if (aloft && altitude.value() + climbed < far) {
            altitude.shift(climbed); // Only the ground's own ups and downs are smoothed.
        }
        aloft = !whereabouts.isGrounded() && actual > 0 && actual < far;
        if (stale) {
            altitude.snap(actual);
            gradient.snap(slope);
            stale = false;
        }
        altitude.follow(actual, seconds);
        gradient.follow(slope, seconds);
    }
}
