package dev.bestiary.jme.internal.motion;

import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import dev.bestiary.action.Action;
import dev.bestiary.action.Medium;
import dev.bestiary.jme.internal.ground.Plane;
import dev.bestiary.jme.internal.ground.PlaneGround;
import dev.bestiary.jme.internal.motion.Orders.Course;
import dev.bestiary.motion.Animator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps an animator and a spatial at the same place, whichever of them leads. Only steps pass between the two, never
 * positions, so turning or scaling the node does not count as a move.
 */
final class Travel {
    /** A spatial that has not moved for this long is standing, however slow its physics. */
    private static final double LONGEST_WAIT = 0.15;
    /** It is standing too after this many of the intervals at which it last moved. */
    private static final double PATIENCE = 1.6;

    /** Slower than this share of its normal speed, a roaming creature keeps its heading. */
    private static final double CREEP = 0.02;

    private final Animator animator;
    private final Plane plane = new Plane();
    private @Nullable PlaneGround ground;
    private @Nullable PlaneGround water;
    private boolean groundIsNew;
    private @Nullable Roaming roaming;
    private final PlatformMotion platform = new PlatformMotion();
    private final PlatformDeadZone deadZone = new PlatformDeadZone();
    private final Vector3f carried = new Vector3f();
    private final Vector3f groundVelocity = new Vector3f();

    /** Null until the first frame. */
    private @Nullable Spatial mover;

    private @Nullable Spatial stage;
    /** The mover's translation as it was last seen or set. */
    private final Vector3f seen = new Vector3f();
    /** What rounding to floats has left out of the mover's translation. Far from the origin it is much of a step. */
    private final Vector3f owed = new Vector3f();

    private final Vector3f step = new Vector3f();
    private final Vector3f drift = new Vector3f();

    /** The time that the animator has yet to be given. */
    private double waited;

    private double sinceMove = Double.POSITIVE_INFINITY;
    private double interval;

    Travel(Animator animator) {
        this.animator = animator;
    }

    Plane plane() {
        return plane;
    }

    /** Returns the plane that the creature is drawn in. Unless it roams, that is the one that it travels in. */
    Plane drawn() {
        return roaming == null ? plane : roaming.drawn();
    }

    @Nullable
    Roaming roaming() {
        return roaming;
    }

    void setRoams(boolean on) {
        roaming = !on ? null : roaming == null ? new Roaming() : roaming;
        plane.setForward(roaming == null ? Vector3f.ZERO : roaming.path());
    }

    /** The animator asks new ground for heights at once, so it gets it on the next frame, when the plane is known. */
    void setGround(@Nullable PlaneGround ground, @Nullable PlaneGround water) {
        this.ground = ground;
        this.water = water;
        groundIsNew = true;
    }

    /** Makes the next frame start from wherever the mover is by then. */
    void restart() {
        mover = null;
    }

    /** Returns whether something else has moved the mover since the last frame. */
    boolean wasMoved() {
        return mover != null && !mover.getLocalTranslation().equals(seen);
    }

    /** Returns a new vector in world space. */
    Vector3f groundVelocity() {
        return plane.vectorToWorld(plane.vectorFromStage(groundVelocity.clone()));
    }

    /** Runs one frame. Returns the time by which the animator went on. */
    double advance(Spatial node, Spatial mover, Orders orders, double seconds) {
        if (!plane.look(node, mover)) {
            restart();
            return 0;
        }
        boolean fresh = !mover.equals(this.mover) || !Objects.equals(mover.getParent(), stage);
        if (fresh) {
            start(mover);
        }
        boolean moved = wasMoved();
        if (moved && (orders.course() == Course.STOP || orders.course() == Course.FOLLOW)) {
            orders.handOver();
        }
        boolean follows = orders.course() == Course.FOLLOW;
        step.set(mover.getLocalTranslation()).subtractLocal(seen);
        seen.set(mover.getLocalTranslation());

        goWithGround(node, mover, orders, seconds);
        if (roaming != null) {
            roam(roaming, node, mover, orders, seconds);
        }
        plane.vectorFromStage(step);
        plane.setPosition(plane.x() + step.x, plane.y() + step.y);
        lookAround(node, mover, fresh, follows);
        orders.givePosture(animator, drawn());
        double elapsed = follows ? follow(moved, seconds) : lead(node, mover, moved, orders, seconds);
        platform.board(ground != null && animator.medium() == Medium.GROUND ? ground.underfoot() : null, plane);
        return elapsed;
    }

    /** The plane goes along with a platform, so to the animator the platform stands still. */
    private void goWithGround(Spatial node, Spatial mover, Orders orders, double seconds) {
        boolean standing = animator.medium() == Medium.GROUND;
        platform.step(plane, carried);
        if (standing) {
            carried.addLocal(plane.vectorToStage(
                    plane.vectorFromWorld(drift.set(orders.drift()).multLocal((float) seconds))));
        }
        if (seconds > 0) {
            groundVelocity.set(carried).divideLocal((float) seconds);
        }
        boolean shifted = false;
        if (orders.course() == Course.FOLLOW) {
            deadZone.takeUp(
                    step.subtractLocal(carried), groundVelocity, standing, Math.max(interval, sinceMove), seconds);
        } else {
            deadZone.release(step);
            shifted = move(mover, carried);
        }
        float sag = plane.vectorFromStage(drift.set(0, deadZone.height(), 0)).y;
        if (shifted || sag != plane.sag()) {
            plane.setSag(sag);
            plane.look(node, mover);
        }
    }

    /** Swings the path to the way that the node was moved, or is to go. */
    private void roam(Roaming roams, Spatial node, Spatial mover, Orders orders, double seconds) {
        boolean follows = orders.course() == Course.FOLLOW;
        Vector3f way = follows ? plane.vectorToWorld(plane.vectorFromStage(drift.set(step))) : orders.way(node);
        double least = (follows ? CREEP * seconds : CREEP) * animator.normalSpeed() * plane.scale();
        boolean reels = animator.action() == Action.HIT;
        if (way.x * way.x + way.z * way.z > least * least && (follows || !reels)) {
            if (orders.autoTurn() && !reels) {
                roams.spareTurn(way, Math.cos(animator.direction()));
            }
            roams.head(way, follows ? Double.POSITIVE_INFINITY : seconds);
        }
        plane.setForward(roams.path());
        plane.look(node, mover);
    }

    /** Shows the animator the ground and the water as they lie now. */
    private void lookAround(Spatial node, Spatial mover, boolean fresh, boolean follows) {
        if (roaming != null) {
            roaming.look(node, mover, plane);
        }
        if (ground != null) {
            ground.startFrame(animator.medium() == Medium.GROUND);
        }
        if (water != null) {
            water.startFrame(false);
        }
        if (groundIsNew && follows) {
            animator.follow(animator.x(), animator.y(), 0); // Or it would put itself on the ground.
        }
        if (groundIsNew) {
            groundIsNew = false;
            animator.setWater(water);
            animator.setGround(ground);
        }
        if (fresh) {
            animator.follow(plane.x(), plane.y(), 0);
        }
    }

    private void start(Spatial mover) {
        this.mover = mover;
        stage = mover.getParent();
        seen.set(mover.getLocalTranslation());
        owed.zero();
        platform.board(null, plane);
        deadZone.release(step);
        waited = 0;
        sinceMove = Double.POSITIVE_INFINITY;
    }

    /**
     * Physics that steps more slowly than the frames moves a node in jerks, and the creature would start and stop with
     * each. So a frame without a move is put off while the next move is due, and the animator sees an even speed.
     */
    private double follow(boolean moved, double seconds) {
        waited += seconds;
        sinceMove += seconds;
        if (moved) {
            interval = sinceMove <= LONGEST_WAIT ? sinceMove : LONGEST_WAIT;
            sinceMove = 0;
        } else if (seconds > 0 && sinceMove < Math.min(PATIENCE * interval, LONGEST_WAIT)) {
            return 0;
        }
        double elapsed = waited;
        waited = 0;
        animator.follow(plane.x(), plane.y(), elapsed);
        return elapsed;
    }

    private double lead(Spatial node, Spatial mover, boolean pushed, Orders orders, double seconds) {
        waited = 0;
        if (pushed) {
            animator.follow(plane.x(), plane.y(), 0);
        }
        orders.giveCourse(animator, plane);
        animator.update(seconds);
        if (orders.course() == Course.TARGET && seconds > 0 && !animator.isMoving() && !animator.isBlocked()) {
            orders.setCourse(Course.STOP);
        }
        step.set((float) (animator.x() - plane.x()), (float) (animator.y() - plane.y()), 0);
        if (move(mover, plane.vectorToStage(step))) {
            plane.setPosition(animator.x(), animator.y());
            plane.look(node, mover);
            if (roaming != null) {
                roaming.look(node, mover, plane);
            }
        }
        return seconds;
    }

    /** Moves the mover by a step on the stage, and returns whether there was any. */
    private boolean move(Spatial mover, Vector3f by) {
        if (by.x == 0 && by.y == 0 && by.z == 0) {
            return false;
        }
        mover.move(by.addLocal(owed));
        Vector3f reached = mover.getLocalTranslation();
        owed.set(by).subtractLocal(reached.x - seen.x, reached.y - seen.y, reached.z - seen.z);
        seen.set(reached);
        return true;
    }
}
