package dev.bestiary.motion;

import dev.bestiary.action.Action;
import dev.bestiary.action.Medium;
import dev.bestiary.action.MotionListener;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.internal.motion.Mover;
import dev.bestiary.internal.motion.act.Director;
import dev.bestiary.internal.motion.body.MediumState;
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
    private final Director director;
    private final MediumState whereabouts;

    /** Starts at rest at the origin, facing as the blueprint does. */
    public Animator(Blueprint blueprint) {
        this(blueprint, 0);
    }

    /** Takes a seed for its breath, blinks and glances, so that a herd of one blueprint is not in step. */
    public Animator(Blueprint blueprint, long seed) {
        rig = Rig.of(blueprint);
        mover = new Mover(new Physique(blueprint, rig), seed, StockClips.standIns(blueprint, rig));
        director = mover.director();
        whereabouts = mover.body().whereabouts();
        steering = mover.body().steering();
    }

    /** Returns the pace of the blueprint's movement, in units a second. */
    public double normalSpeed() {
        return mover.body().physique().speed();
    }

    /** Returns the greatest speed at which it still looks right. It will go faster if told to. */
    public double topSpeed() {
        return mover.ownGait().topSpeed();
    }

    /** Speeds up or slows down to a velocity, and turns to face it. On the ground, what can fly takes off for {@code y}, and the rest ignore it. */
    public void setVelocity(double x, double y) {
        requireFinite("velocity", x, y);
        steering.setVelocity(x, y);
    }

    /** Goes to a place at its normal speed, and stops there. */
    public void setTarget(double x, double y) {
        setTarget(x, y, normalSpeed());
    }

    /**
     * Goes to a place at a speed above 0, and stops there. A walker without wings ignores {@code y}, and a crawler brings its middle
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

    /** Tells whether a wall, or a ledge that it avoids, has stopped it on its way. */
    public boolean isBlocked() {
        return steering.isBlocked();
    }

    /** Gives it its ground, and puts a walker that is standing there. Without any, the ground is level with its origin. */
    public void setGround(@Nullable Ground ground) {
        mover.body().terrain().setGround(ground == null ? null : ground::height);
        mover.placeAt(x(), y(), Double.POSITIVE_INFINITY);
    }

    /**
     * Gives it water, by the height of the surface at each x, which is NaN where it is dry. Without any, a swimmer is in
     * water everywhere and the others nowhere.
     */
    public void setWater(@Nullable Ground surface) {
        mover.body().terrain().setWater(surface == null ? null : surface::height);
        mover.placeAt(x(), y());
    }

    /** Sets how fast it falls when it goes its own way, in units a second squared. That is above 0, and 9.81 at first. */
    public void setGravity(double gravity) {
        whereabouts.setGravity(Numbers.require("gravity", gravity, SLOWEST, HUGE));
    }

    /** Sets whether a walker stops at every ledge. At first it stops only at one with no ground at all below. */
    public void setAvoidLedges(boolean on) {
        mover.body().dynamics().setAvoidsLedges(on);
    }

    /** Returns what holds it up now. */
    public Medium medium() {
        return whereabouts.medium();
    }

    /** Tells whether its wings carry it now. In a jump or a fall they do not. */
    public boolean isFlying() {
        return whereabouts.isFlying();
    }

    /** Returns the height of the highest step that it takes, up or down. More is a wall or a ledge. */
    public double stepHeight() {
        return mover.body().build().step();
    }

    /** Tells whether an action suits its body. */
    public boolean can(Action action) {
        return director.can(Objects.requireNonNull(action, "action"));
    }

    /**
     * Starts an action, in place of the last one. An attack or a flinch plays on top of a gait or a jump. Sitting,
     * sleeping, eating, dying and a flyer's landing {@link #stop} it, and all but dying wait for the ground. If the
     * blueprint has a clip of the action's name, that plays.
     *
     * @return false if the action does not suit its body, or is a jump or a take-off and it is flying
     */
    public boolean play(Action action) {
        return director.play(Objects.requireNonNull(action, "action"));
    }

    /** Returns the action that is playing, or null. An attack or a flinch hides the one under it. */
    public @Nullable Action action() {
        return director.action();
    }

    /** Ends the action that is playing. It gets up, even from the dead. */
    public void endAction() {
        director.end();
    }

    /** Tells whether it has died. It then heeds only {@link #play}, {@link #endAction} and {@link #knockBack}. */
    public boolean isDead() {
        return director.isDead();
    }

    /**
     * Jumps from the ground or from water, after a short crouch. If something else moves it, it only acts the jump.
     *
     * @param height how far it rises, above 0
     * @return false if it has nothing to jump from
     */
    public boolean jump(double height) {
        return director.jump(Numbers.require("the height", height, SLOWEST, HUGE));
    }

    /** Flinches, faces where the blow came from, and is thrown with a velocity. If something else moves it, it only acts. */
    public void knockBack(double x, double y) {
        requireFinite("velocity", x, y);
        director.knockBack(x, y);
    }

    /** Sets the one listener for events, or null for none. It is called from within {@link #update} and {@link #follow}. */
    public void setListener(@Nullable MotionListener listener) {
        mover.setListener(listener);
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

    /** Plays {@link Action#ATTACK}, unless it is dead. A body two units long strikes after about 0.35 seconds. */
    public void attack() {
        if (!isDead()) {
            play(Action.ATTACK);
        }
    }

    /** Plays {@link Action#HIT}, unless it is dead. That breaks off an attack. */
    public void flinch() {
        if (!isDead()) {
            play(Action.HIT);
        }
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
     * itself during the frame. It finds for itself whether it stands, falls or swims. A move too far to be believed
     * is taken for a teleport.
     */
    public void follow(double x, double y, double seconds) {
        requireFinite("place", x, y);
        mover.follow(x, y, Numbers.require("seconds", seconds, 0, HUGE));
    }

    /**
     * Is somewhere else at once, and carries on with what it was doing. A walker is put on the ground, unless that is
     * more than its own height below: then it falls.
     */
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

    /** Returns its velocity in Y. On the ground, which it only follows, that is 0. */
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
