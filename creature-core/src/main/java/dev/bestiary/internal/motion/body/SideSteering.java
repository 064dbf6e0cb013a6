package dev.bestiary.internal.motion.body;

import dev.bestiary.blueprint.Movement;
import dev.bestiary.internal.kinematics.Trig;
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
        boolean grounded = physique.kind() == Movement.Kind.WALK;
        double vx = wantX;
        double vy = grounded ? 0 : wantY;
        if (seeking) {
            // It steers the point where it would coast to a stop, so it never overshoots.
            double dx = wantX - x - velocityX.coast();
            double dy = grounded ? 0 : wantY - y - velocityY.coast();
            double distance = Numbers.length(dx, dy);
            double rate = 1 / Math.max(HOMING_SECONDS, distance / seekSpeed);
            vx = dx * rate;
            vy = dy * rate;
            if (distance < ARRIVED * physique.size()) {
                setVelocity(0, 0);
            }
        }
        x += seconds * (velocityX() + velocityX.chase(vx, seconds)) / 2;
        y += seconds * (velocityY() + velocityY.chase(vy, seconds)) / 2;
        face(vx, vy, seconds);
    }

    @Override
    void face(double vx, double vy, double seconds) {
        boolean reversing = autoTurn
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
