package dev.bestiary.jme.internal.motion;

import com.jme3.anim.Armature;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import dev.bestiary.jme.internal.body.Body;
import dev.bestiary.jme.internal.ground.Footing;
import dev.bestiary.jme.internal.rig.Playback;
import dev.bestiary.motion.Animator;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One body's animator, wired to its node and its armature. A new body or a copy needs its own. */
public final class LiveMotion {
    private final Node node;
    private final Geometry geometry;
    private final float height;
    private final Animator animator;
    private final Travel travel;
    private final PoseWriter writer;
    private final Footfalls footfalls = new Footfalls();

    public LiveMotion(Node node, Body body, Armature armature) {
        this.node = node;
        geometry = body.geometry();
        height = 2 * body.restBound(armature).getYExtent();
        // The seed keeps a crowd of clones from blinking as one.
        animator = new Animator(body.origin().blueprint(), System.identityHashCode(node));
        animator.setFootfallListener(footfalls);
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

    /** Runs one frame: moves the node or follows it, poses the joints, and tells of the feet that landed. */
    public void update(Orders orders, double seconds, @Nullable BiConsumer<String, Vector3f> listener) {
        double elapsed = travel.advance(node, orders.moverOf(node), orders, seconds);
        writer.write(animator.pose(), elapsed);
        showFacing();
        footfalls.report(listener, travel.plane());
    }

    public void standOn(Footing footing, Predicate<Spatial> isCreature) {
        travel.setGround(footing.inPlane(travel.plane(), height, isCreature));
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
        return node.getWorldRotation().multLocal(vector);
    }

    private void showFacing() {
        Facing.set(geometry, animator.mirror(), animator.rotation());
    }
}
