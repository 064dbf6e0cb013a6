package dev.bestiary.internal.motion.body;

import dev.bestiary.blueprint.Movement;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.kinematics.Spring;
import dev.bestiary.internal.util.Numbers;

/** Where a creature is, where it is going, and which way it faces. All in the plane that it moves in. */
public abstract sealed class Steering permits SideSteering, TopSteering {
    /** How briskly velocity follows intent, in radians a second. */
    static final double AGILITY = 11;
    /** Below this share of its normal pace, a creature counts as still. */
    static final double STILL = 0.01;

    /** At this share of its normal pace, nothing of its idle motion is left. */
    private static final double UNDER_WAY = 0.3;

    final Physique physique;
    final Spring velocityX = new Spring(AGILITY);
    final Spring velocityY = new Spring(AGILITY);
    double x;
    double y;
    boolean autoTurn = true;

    /** The wanted velocity, or the target if {@link #seeking}. */
    double wantX;

    double wantY;
    boolean seeking;
    double seekSpeed;

    private final Spring moving = new Spring(1.3 * AGILITY);
    private boolean led;

    Steering(Physique physique) {
        this.physique = physique;
    }

    static Steering of(Physique physique) {
        return physique.kind() == Movement.Kind.CRAWL ? new TopSteering(physique) : new SideSteering(physique);
    }

    public final double x() {
        return x;
    }

    public final double y() {
        return y;
    }

    public final double velocityX() {
        return velocityX.value();
    }

    public final double velocityY() {
        return velocityY.value();
    }

    public final double speed() {
        return Numbers.length(velocityX(), velocityY());
    }

    /** Returns 0 when it is still, rising to 1 once it is under way. It hardly dips in a quick change of direction. */
    public final double moving() {
        return moving.value();
    }

    /** Returns what {@link #moving} settles at, for the way that it moves just now. */
    double headway() {
        return Numbers.smoothstep(0, UNDER_WAY * physique.speed(), speed());
    }

    public final boolean isMoving() {
        return (!led && (seeking || wantX != 0 || (wantY != 0 && physique.kind() != Movement.Kind.WALK)))
                || speed() > STILL * physique.speed();
    }

    /** Tells whether something else decided its place in the last step. */
    public final boolean isLed() {
        return led;
    }

    public final void setVelocity(double vx, double vy) {
        wantX = vx;
        wantY = vy;
        seeking = false;
    }

    public final void setTarget(double targetX, double targetY, double speed) {
        wantX = targetX;
        wantY = targetY;
        seekSpeed = speed;
        seeking = true;
    }

    public final void setAutoTurn(boolean on) {
        autoTurn = on;
    }

    public final void moveTo(double newX, double newY) {
        x = newX;
        y = newY;
    }

    /** Notes that something else has decided its place. */
    public final void lead() {
        led = true;
    }

    /** Goes its own way for a step. */
    public final void drive(double seconds) {
        led = false;
        steer(seconds);
        moving.follow(headway(), seconds);
    }

    /** Is moved by something else during a step, and works out its velocity from that. */
    public final void follow(double newX, double newY, double seconds) {
        led = true;
        velocityX.chase((newX - x) / seconds, seconds);
        velocityY.chase(physique.kind() == Movement.Kind.WALK ? 0 : (newY - y) / seconds, seconds);
        moveTo(newX, newY);
        face(velocityX(), velocityY(), seconds);
        moving.follow(headway(), seconds);
    }

    /** Returns the X scale to draw with: 1 facing +X, -1 facing -X, and between them during a turn. */
    public double mirror() {
        return 1;
    }

    /** Returns the rotation to draw with, in radians. It is continuous, so it may pass 2π. */
    public double rotation() {
        return 0;
    }

    /** Returns how far through turning round it is, from 0 to 1, or 1 if it is not. */
    public double turning() {
        return 1;
    }

    /** Returns how fast it rotates, in radians a second. */
    public double spin() {
        return 0;
    }

    /** Returns the direction that it faces or is turning to face, in radians from +X. */
    public abstract double direction();

    /** Faces a direction at once. */
    public abstract void setDirection(double radians);

    public abstract void turnRound();

    /** Is at once going straight ahead at a steady speed. */
    public final void launch(double speed) {
        setOff(speed);
        moving.snap(headway());
    }

    /** Returns the X part, in the creature's space, of a vector in the plane. */
    public abstract double localX(double dx, double dy);

    /** Returns the Y part, in the creature's space, of a vector in the plane. */
    public abstract double localY(double dx, double dy);

    /** Returns where in the plane a point of the creature's space is. */
    public abstract double worldX(double localX, double localY);

    public abstract double worldY(double localX, double localY);

    /** Returns the point of the creature's space that it rotates about. */
    public Vec2 pivot() {
        return Vec2.ZERO;
    }

    abstract void setOff(double speed);

    abstract void steer(double seconds);

    /** Turns toward a velocity for a step. */
    abstract void face(double vx, double vy, double seconds);
}
