package dev.bestiary.internal.motion.body;

import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.motion.kinematics.Spring;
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

    /** The velocity that its intent asks for just now, before anything has held it back. */
    double wishX;

    double wishY;
    /** Whether it steers up and down too. If not, something else gives it its height. */
    boolean free;

    double speedLimit = Double.POSITIVE_INFINITY;
    /** An upward speed that stands in for its own wish, or 0. */
    double climb;
    /** The least speed with which it goes the way that it wants to, to clear an edge. */
    double vault;
    /** Whether it has nothing to push against, and so keeps its speed. */
    boolean coasting;
    /** Whether it is being thrown by a blow, and so does not steer. */
    boolean reeling;
    /** Whether it keeps facing as it does, whichever way it moves. */
    private boolean holdsFacing;
    /** The least and the greatest X that it may go to. */
    double leastX = Double.NEGATIVE_INFINITY;

    double mostX = Double.POSITIVE_INFINITY;
    boolean blocked;

    private final Spring moving = new Spring(1.3 * AGILITY);
    private final Spring exertion = new Spring(4 * AGILITY);
    private boolean led;

    Steering(Physique physique) {
        this.physique = physique;
    }

    static Steering of(Physique physique) {
        return physique.isSideView() ? new SideSteering(physique) : new TopSteering(physique);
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

    final double exertion() {
        return exertion.value();
    }

    /** Returns what {@link #moving} settles at, for the way that it moves just now. */
    double headway() {
        return Numbers.smoothstep(0, UNDER_WAY * physique.speed(), speed());
    }

    public final boolean isMoving() {
        return (hasIntent() && !blocked && speedLimit > 0) || speed() > STILL * physique.speed();
    }

    /** Tells whether it means to go anywhere by itself. */
    public final boolean hasIntent() {
        return !led && (seeking || wantX != 0 || (wantY != 0 && free));
    }

    /** Tells whether a wall or a ledge has stopped it. */
    public final boolean isBlocked() {
        return blocked && !led;
    }

    public final double wishX() {
        return wishX;
    }

    public final double wishY() {
        return wishY;
    }

    /** Tells whether it wants to go up: at a good speed, or to a target that is well above a height. */
    public final boolean wantsUp(double above) {
        return !led && (seeking ? wantY > above : wantY > UNDER_WAY / 2 * physique.speed());
    }

    /** Returns the X of its target, or its own if it has none. */
    public final double targetX() {
        return seeking ? wantX : x;
    }

    public final boolean isReeling() {
        return reeling;
    }

    public final void setReeling(boolean on) {
        reeling = on;
    }

    public final boolean holdsFacing() {
        return holdsFacing;
    }

    public final void setHoldsFacing(boolean on) {
        holdsFacing = on;
    }

    /** Tells whether it turns to face the way that it moves, just now. */
    final boolean mayTurn() {
        return autoTurn && !holdsFacing && speedLimit > 0;
    }

    /** Starts to turn its back on a direction. */
    public abstract void faceAway(double dx, double dy);

    /** Is thrown along the plane. */
    public final void kick(double vx, double vy) {
        velocityX.snap(vx);
        velocityY.snap(free ? vy : velocityY());
    }

    final void restrain(boolean steersY, double fastest) {
        free = steersY;
        speedLimit = fastest;
    }

    final void setCoasting(boolean on) {
        coasting = on;
    }

    final void setVault(double speed) {
        vault = speed;
    }

    /** Returns by how many seconds its velocity trails its intent. */
    final double lag() {
        return velocityX.lag();
    }

    final void setClimb(double speed) {
        climb = speed;
    }

    final void setVelocityY(double speed) {
        velocityY.snap(speed);
    }

    final void fence(double least, double most) {
        leastX = least;
        mostX = most;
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
    final void drive(double seconds) {
        led = false;
        steer(seconds);
        smooth(seconds);
    }

    /** Is moved by something else during a step, and works out its velocity from that. */
    final void follow(double newX, double newY, boolean inY, double seconds) {
        led = true;
        velocityX.chase((newX - x) / seconds, seconds);
        velocityY.chase(inY ? (newY - y) / seconds : 0, seconds);
        moveTo(newX, newY);
        wishX = 0;
        wishY = 0;
        face(velocityX(), velocityY(), seconds);
        smooth(seconds);
    }

    private void smooth(double seconds) {
        moving.follow(headway(), seconds);
        exertion.follow(speed(), seconds);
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
        exertion.snap(speed);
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
