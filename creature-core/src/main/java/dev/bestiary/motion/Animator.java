package dev.bestiary.motion;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.internal.motion.Mover;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.motion.body.Steering;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes one creature walk, run, fly, swim or crawl, as the roles of its bones allow. Give it an intent, call
 * {@link #update} once a frame, and draw {@link #pose()} at {@link #x()}, {@link #y()}, scaled in X by
 * {@link #mirror()} and turned by {@link #rotation()}.
 *
 * <p>Places and velocities are in the plane that the creature moves in, in its own units and in seconds. A number that
 * is not finite is refused. It allocates nothing from frame to frame, and is not thread-safe.
 */
public final class Animator {
    /** No number beyond this is a place or a speed, and sums of such numbers stay finite. */
    private static final double HUGE = 1e15;

    private static final double SLOWEST = 1e-6;

    private final Rig rig;
    private final Mover mover;
    private final Steering steering;

    /** Starts at rest at the origin, facing as the blueprint does. */
    public Animator(Blueprint blueprint) {
        this(blueprint, 0);
    }

    /** Takes a seed for its breath, blinks and glances, so that a herd of one blueprint is not in step. */
    public Animator(Blueprint blueprint, long seed) {
        rig = Rig.of(blueprint);
        mover = new Mover(new Physique(blueprint, rig), seed);
        steering = mover.body().steering();
    }

    /** Returns the pace of the blueprint's movement, in units a second. */
    public double normalSpeed() {
        return mover.body().physique().speed();
    }

    /** Returns the greatest speed at which it still looks right. It will go faster if told to. */
    public double topSpeed() {
        return mover.locomotion().topSpeed();
    }

    /** Speeds up or slows down to a velocity, and turns to face it. A walker ignores {@code y}. */
    public void setVelocity(double x, double y) {
        requireFinite("velocity", x, y);
        steering.setVelocity(x, y);
    }

    /** Goes to a place at its normal speed, and stops there. */
    public void setTarget(double x, double y) {
        setTarget(x, y, normalSpeed());
    }

    /**
     * Goes to a place at a speed above 0, and stops there. A walker ignores {@code y}, and a crawler brings its middle
     * there.
     */
    public void setTarget(double x, double y, double speed) {
        requireFinite("target", x, y);
        steering.setTarget(x, y, Numbers.require("speed", speed, SLOWEST, HUGE));
    }

    /** Slows to a stop, and finishes its step. */
    public void stop() {
        steering.setVelocity(0, 0);
    }

    /** Tells whether it has any speed, or a target that it has yet to reach. */
    public boolean isMoving() {
        return steering.isMoving();
    }

    /** Gives a walker its ground, and puts it there. Without any, the ground is level with its origin. */
    public void setGround(@Nullable Ground ground) {
        mover.body().terrain().set(ground == null ? null : ground::height);
        mover.placeAt(x(), y());
    }

    /** Sets the one listener, or null for none. It is called from within {@link #update} and {@link #follow}. */
    public void setFootfallListener(@Nullable FootfallListener listener) {
        mover.onFootfall(
                listener == null
                        ? null
                        : foot -> listener.footfall(rig.joint(foot.joint()).name(), foot.x(), foot.y()));
    }

    /** Keeps its eyes on a place, and turns its head as far toward it as its neck allows. */
    public void lookAt(double x, double y) {
        requireFinite("place to look at", x, y);
        mover.lookAt(x, y);
    }

    /** Ends a {@link #lookAt}. */
    public void lookAhead() {
        mover.lookAhead();
    }

    /** Starts to face the other way. While it is moving, it turns back unless {@link #setAutoTurn} is off. */
    public void turnRound() {
        steering.turnRound();
    }

    /** Sets whether it turns to face the way that it moves, as it does at first. If not, it can back away. */
    public void setAutoTurn(boolean on) {
        steering.setAutoTurn(on);
    }

    /** Draws back, lunges and bites. The bite lands after 0.35 seconds, and it has recovered after 0.75. */
    public void attack() {
        mover.body().gestures().attack();
    }

    /** Shrinks back with its eyes shut for about half a second. It breaks off an attack. */
    public void flinch() {
        mover.body().gestures().flinch();
    }

    /** Holds a joint at an angle from rest, until it is released. An unknown name is refused. */
    public void hold(String joint, double radians) {
        mover.overrides().hold(rig.indexOf(joint), Numbers.require("angle", radians, -HUGE, HUGE));
    }

    /** Keeps a joint at a place, or as near as its limb can reach, until it is released. See {@link Ik#reach}. */
    public void reach(String joint, double x, double y) {
        requireFinite("target", x, y);
        mover.overrides().reach(rig.indexOf(joint), x, y);
    }

    /** Gives back a joint that is held or reaching. */
    public void release(String joint) {
        mover.overrides().release(rig.indexOf(joint));
    }

    /** Moves by its own intent for a frame. Of a stall, it travels up to four seconds and acts out the last quarter. */
    public void update(double seconds) {
        mover.update(Numbers.require("seconds", seconds, 0, HUGE));
    }

    /**
     * Use this in place of {@link #update} when something else moves the creature: it acts as if it had gone there
     * itself during the frame. A walker that is held above its ground tucks in its legs. A move too far to be believed
     * is taken for a teleport.
     */
    public void follow(double x, double y, double seconds) {
        requireFinite("place", x, y);
        mover.follow(x, y, Numbers.require("seconds", seconds, 0, HUGE));
    }

    /** Is somewhere else at once, and carries on with what it was doing. */
    public void placeAt(double x, double y) {
        requireFinite("place", x, y);
        mover.placeAt(x, y);
    }

    /** Faces a direction at once, in radians from +X. A side-view creature takes the nearer of 0 and π. */
    public void setDirection(double radians) {
        steering.setDirection(Numbers.require("direction", radians, -HUGE, HUGE));
        mover.restart();
    }

    /** Returns the direction that it faces, in radians from +X. In side view it changes as a turn starts. */
    public double direction() {
        return steering.direction();
    }

    /** Returns the X at which to draw the origin of its pose. */
    public double x() {
        return steering.x();
    }

    /** Returns the Y at which to draw the origin of its pose. */
    public double y() {
        return steering.y();
    }

    public double velocityX() {
        return steering.velocityX();
    }

    /** Returns its velocity in Y. For a walker, which only follows its ground, that is 0. */
    public double velocityY() {
        return steering.velocityY();
    }

    /** Returns the X scale to draw it with: 1 facing +X, -1 facing -X, and between during a turn. A crawler's is 1. */
    public double mirror() {
        return steering.mirror();
    }

    /** Returns the anticlockwise rotation to draw it with, in radians. Only a crawler has any. */
    public double rotation() {
        return steering.rotation();
    }

    /** Returns its pose, which the animator owns. The object is always the same one, and each frame overwrites it. */
    public Pose pose() {
        return mover.body().pose();
    }

    /** Tells whether the joint of an index in the rig is a foot that is standing on the ground. */
    public boolean isPlanted(int joint) {
        return mover.isPlanted(Objects.checkIndex(joint, rig.size()));
    }

    static void requireFinite(String what, double x, double y) {
        if (!(Math.abs(x) <= HUGE && Math.abs(y) <= HUGE)) {
            throw new IllegalArgumentException("the " + what + " must be finite, but is (" + x + ", " + y + ")");
        }
    }
}
