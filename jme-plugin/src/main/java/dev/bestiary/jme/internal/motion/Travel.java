package dev.bestiary.jme.internal.motion;

import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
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

    private final Animator animator;
    private final Plane plane = new Plane();
    private @Nullable PlaneGround ground;
    private boolean groundIsNew;

    /** Null until the first frame. */
    private @Nullable Spatial mover;

    private @Nullable Spatial stage;
    /** The mover's translation as it was last seen or set. */
    private final Vector3f seen = new Vector3f();
    /** What rounding to floats has left out of the mover's translation. Far from the origin it is much of a step. */
    private final Vector3f owed = new Vector3f();

    private final Vector3f step = new Vector3f();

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

    /** The animator asks new ground for heights at once, so it gets it on the next frame, when the plane is known. */
    void setGround(@Nullable PlaneGround ground) {
        this.ground = ground;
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
        plane.vectorFromStage(step.set(mover.getLocalTranslation()).subtractLocal(seen));
        plane.setPosition(plane.x() + step.x, plane.y() + step.y);
        seen.set(mover.getLocalTranslation());
        if (moved && orders.course() == Course.STOP) {
            orders.setCourse(Course.FOLLOW);
        }
        if (ground != null) {
            ground.startFrame();
        }
        if (groundIsNew) {
            groundIsNew = false;
            if (orders.course() == Course.FOLLOW) {
                animator.follow(animator.x(), animator.y(), 0); // Or it would put itself on that ground.
            }
            animator.setGround(ground);
        }
        if (fresh) {
            animator.follow(plane.x(), plane.y(), 0);
        }
        orders.givePosture(animator, plane);
        return orders.course() == Course.FOLLOW ? follow(moved, seconds) : lead(node, mover, moved, orders, seconds);
    }

    private void start(Spatial mover) {
        this.mover = mover;
        stage = mover.getParent();
        seen.set(mover.getLocalTranslation());
        owed.zero();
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
        if (orders.course() == Course.TARGET && seconds > 0 && !animator.isMoving()) {
            orders.setCourse(Course.STOP);
        }
        step.set((float) (animator.x() - plane.x()), (float) (animator.y() - plane.y()), 0);
        if (step.x != 0 || step.y != 0) {
            plane.vectorToStage(step).addLocal(owed);
            mover.move(step);
            Vector3f reached = mover.getLocalTranslation();
            owed.set(step).subtractLocal(reached.x - seen.x, reached.y - seen.y, reached.z - seen.z);
            seen.set(reached);
            plane.setPosition(animator.x(), animator.y());
            plane.look(node, mover);
        }
        return seconds;
    }
}
