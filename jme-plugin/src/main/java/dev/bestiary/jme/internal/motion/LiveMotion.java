package dev.bestiary.jme.internal.motion;

import com.jme3.anim.Armature;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import dev.bestiary.action.Action;
import dev.bestiary.jme.internal.body.CreatureModel;
import dev.bestiary.jme.internal.ground.CrossGround;
import dev.bestiary.jme.internal.ground.Plane;
import dev.bestiary.jme.internal.ground.PlaneGround;
import dev.bestiary.jme.internal.rig.Playback;
import dev.bestiary.motion.Animator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One body's animator, wired to its node and its armature. A new body or a copy needs its own. */
public final class LiveMotion {
    /** Every action has reached its end or its loop after this many quarters of a second. */
    private static final int SETTLED = 12;

    private final Node node;
    private final Geometry geometry;
    private final float height;

    private final Animator animator;
    private final Travel travel;
    private final PoseWriter writer;
    private final Reports reports = new Reports();
    private final Quaternion turn = new Quaternion();
    private final Quaternion billboard = new Quaternion();

    public LiveMotion(Node node, CreatureModel body, Armature armature) {
        this.node = node;
        geometry = body.geometry();
        height = 2 * body.restBound(armature).getYExtent();

        // The seed keeps a crowd of clones from blinking as one.
        animator = new Animator(body.blueprintFor(armature), System.identityHashCode(node));
        animator.setFootfallListener(reports);
        animator.setListener(reports);
        travel = new Travel(animator);
        writer = new PoseWriter(animator.pose().rig(), armature);
        writer.fadeIn();
    }

    public Node node() {
        return node;
    }

    public Animator animator() {
        return animator;
    }

    /** Starts from wherever the node is by the next frame, and fades in from the armature's present pose. */
    public void start() {
        travel.restart();
        writer.fadeIn();
    }

    /** Puts the animator's pose on the armature at once, and ends the fade. */
    public void showPose() {
        writer.write(animator.pose(), Playback.FADE_SECONDS);
    }

    /** Is at once in the midst of an action that lasts, such as lying dead, if it can play that. */
    public void resume(Action action) {
        if (!animator.play(action)) {
            return;
        }
        for (int i = 0; i < SETTLED; i++) {
            animator.follow(animator.x(), animator.y(), 0.25);
        }
        reports.clear();
        showPose();
    }

    /** Starts an action, and changes the orders as it needs. Returns whether it started. */
    public boolean play(Action action, Orders orders) {
        boolean flying = animator.isFlying();
        if (!animator.play(action)) {
            return false;
        }
        switch (action) {
            case ATTACK, HIT -> {}
            case JUMP, TAKEOFF, FALL -> orders.claim();
            default -> {
                if (action != Action.LAND || flying) {
                    orders.halt();
                }
                if (action == Action.DIE || flying) {
                    orders.claim();
                }
            }
        }
        return true;
    }

    /** Throws it with a velocity of the world. */
    public void knockBack(Vector3f velocity, Orders orders) {
        orders.claim();

        Vector3f local = toPlane(velocity);
        animator.knockBack(local.x, local.y);
    }

    /** Returns the action that it would stay in if it were left alone, or null. In flight, that is the take-off. */
    public @Nullable Action lasting() {
        Action action = animator.action();
        if (action == Action.DIE || (action != null && action.loops() && action != Action.FALL)) {
            return action;
        }
        return animator.isFlying() ? Action.TAKEOFF : null;
    }

    /** Runs one frame: moves the node or follows it, poses the joints, and tells of what happened. */
    public void update(Orders orders, double seconds, Listeners listeners) {
        double elapsed = travel.advance(node, orders.moverOf(node), orders, seconds);
        writer.write(animator.pose(), elapsed);
        writer.lower(travel.plane().sag());
        faceCamera(orders, seconds);
        reports.tell(listeners, travel.drawn());
    }

    /** Shows the way that it faces, and turns a roaming creature to the camera as that is now. */
    public void faceCamera(Orders orders, double seconds) {
        Roaming roaming = travel.roaming();
        Camera camera = orders.camera();
        if (roaming != null && camera != null) {
            roaming.watch(camera, seconds);
        }
        showFacing();
    }

    /** Takes the ground, the water and the camera from its orders. */
    public void surround(Orders orders, boolean sideView, Predicate<Spatial> isCreature) {
        travel.setRoams(sideView && orders.camera() != null);
        PlaneGround ground = orders.footing().inPlane(travel.plane(), height, isCreature);
        PlaneGround across =
                travel.roaming() == null ? null : orders.footing().inPlane(travel.drawn(), height, isCreature);
        if (ground != null && across != null) {
            ground = new CrossGround(ground, across, animator::x, height);
        }
        travel.setGround(ground, orders.water().inPlane(travel.plane(), height, isCreature));
    }

    /** Turns a roaming creature's path along a way of the world, and returns that way as it lies in the plane. */
    public Vector3f toPlane(Vector3f way) {
        Roaming roaming = travel.roaming();
        if (roaming != null) {
            roaming.head(way, Double.POSITIVE_INFINITY);
        }
        return axes().inverse().mult(way).divideLocal(node.getWorldScale());
    }

    /** Faces a direction of the node's plane at once. */
    public void face(double radians) {
        animator.setDirection(radians);
        showFacing();
    }

    /** Returns whether something else has moved the node since the last frame. */
    public boolean wasMoved() {
        return travel.wasMoved();
    }

    /** Takes a move since the last frame for a change of place, and not for travel. */
    public void acceptMove() {
        if (travel.wasMoved()) {
            travel.restart();
        }
    }

    /** Returns a velocity or a direction of the node's plane as a new vector in world space. */
    public Vector3f toWorld(double x, double y) {
        Vector3f vector = new Vector3f((float) x, (float) y, 0).multLocal(node.getWorldScale());
        return axes().multLocal(vector);
    }

    public Vector3f groundVelocity() {
        return travel.groundVelocity();
    }

    private Quaternion axes() {
        Roaming roaming = travel.roaming();
        return roaming == null ? node.getWorldRotation() : Plane.face(roaming.path(), turn);
    }

    private void showFacing() {
        Roaming roaming = travel.roaming();
        if (roaming == null) {
            Facing.set(geometry, animator.mirror(), animator.rotation(), null);
        } else {
            turn.set(node.getWorldRotation()).inverseLocal().multLocal(Plane.face(roaming.right(), billboard));
            Facing.set(geometry, animator.mirror() * roaming.mirror(), 0, turn);
        }
    }
}
