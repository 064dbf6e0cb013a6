package dev.bestiary.internal.motion.body;

import dev.bestiary.internal.motion.kinematics.Trig;
import dev.bestiary.internal.util.Numbers;

/** Steers a creature that is seen from the side. It turns round as a paper cut-out would, through edge-on. */
final class SideSteering extends Steering {
    private static final double TURN_SECONDS = 0.28;
    /** It turns for a velocity of this share of its normal pace the other way. */
    private static final double TURN_FOR = 0.06;
    /** It slows to this share of its normal pace before it turns. */
    private static final double TURN_BELOW = 0.4;
    /** The time in which it would close the last of the way to a target, at the speed that it has left. */
    private static final double HOMING_SECONDS = 0.16;
    /** It has arrived within this share of its size. */
    private static final double ARRIVED = 0.002;

    /** A fence has stopped it once it allows less than this share of its normal pace. */
    private static final double BLOCKED = 0.05;

    private int side = 1;
    private double turning = 1;
    private double mirror = 1;
    private boolean asked;

    SideSteering(Physique physique) {
        super(physique);
    }

    @Override
    public double mirror() {
        return mirror;
    }

    @Override
    public double turning() {
        return turning;
    }

    @Override
    public double direction() {
        return side > 0 ? 0 : Math.PI;
    }

    @Override
    public void setDirection(double radians) {
        side = Trig.cos(radians) < 0 ? -1 : 1;
        mirror = side;
        turning = 1;
        asked = false;
    }

    @Override
    public void turnRound() {
        asked = !asked;
    }

    @Override
    public void faceAway(double dx, double dy) {
        asked = dx * side > 0;
    }

    @Override
    void setOff(double speed) {
        setVelocity(side * speed, 0);
        velocityX.snap(side * speed);
    }

    @Override
    public double localX(double dx, double dy) {
        return dx * mirror;
    }

    @Override
    public double localY(double dx, double dy) {
        return dy;
    }

    @Override
    public double worldX(double localX, double localY) {
        return x + localX * mirror;
    }

    @Override
    public double worldY(double localX, double localY) {
        return y + localY;
    }

    @Override
    void steer(double seconds) {
        wishX = wantX;
        wishY = free ? wantY : 0;
        if (seeking) {
            // It steers the point where it would coast to a stop, so it never overshoots.
            double dx = wantX - x - velocityX.coast();
            double dy = free && climb >= 0 ? wantY - y - velocityY.coast() : 0;
            double distance = Numbers.length(dx, dy);
            double rate = 1 / Math.max(HOMING_SECONDS, distance / seekSpeed);
            wishX = dx * rate;
            wishY = dy * rate;
            if (distance < ARRIVED * physique.size()) {
                setVelocity(0, 0);
            }
        }
        double wanted = reeling
                ? 0
                : Numbers.clamp(Math.signum(wishX) * Math.max(vault, Math.abs(wishX)), -speedLimit, speedLimit);
        advance(wanted, seconds);
        if (free) {
            double vy = climb == 0 ? wishY : climb > 0 ? Math.max(climb, wishY) : Math.min(climb, wishY);
            y += seconds * (velocityY() + velocityY.chase(reeling ? 0 : vy, seconds)) / 2;
        }
        face(wanted, wishY, seconds);
    }

    /** Moves along X, and brakes for a fence as it would for a target. */
    private void advance(double wanted, double seconds) {
        double stop = x + velocityX.coast();
        double allowed = Numbers.clamp(
                wanted, Math.min(0, (leastX - stop) / HOMING_SECONDS), Math.max(0, (mostX - stop) / HOMING_SECONDS));
        blocked = allowed != wanted && Math.abs(allowed) < BLOCKED * physique.speed();
        double next = x + seconds * (coasting ? velocityX() : (velocityX() + velocityX.chase(allowed, seconds)) / 2);
        double kept = Numbers.clamp(next, Math.min(x, leastX), Math.max(x, mostX));
        if (kept != next) {
            velocityX.snap(0);
        }
        x = kept;
    }

    @Override
    void face(double vx, double vy, double seconds) {
        boolean reversing = mayTurn()
                && vx * side < -TURN_FOR * physique.speed()
                && velocityX() * side < TURN_BELOW * physique.speed();
        if (turning == 1 && (asked || reversing)) {
            side = -side;
            turning = 0;
            asked = false;
        }
        turning = Math.min(1, turning + seconds / TURN_SECONDS);
        mirror = turning == 1 ? side : -side * Trig.cos(Math.PI * turning);
    }
}
