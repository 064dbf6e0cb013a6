package dev.bestiary.jme;

import com.jme3.anim.AnimComposer;
import com.jme3.anim.Armature;
import com.jme3.anim.Joint;
import com.jme3.export.InputCapsule;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.OutputCapsule;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Spatial;
import com.jme3.scene.control.AbstractControl;
import com.jme3.util.clone.Cloner;
import dev.bestiary.action.Action;
import dev.bestiary.action.Event;
import dev.bestiary.action.Medium;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.View;
import dev.bestiary.jme.internal.ground.GroundChoice;
import dev.bestiary.jme.internal.motion.Listeners;
import dev.bestiary.jme.internal.motion.LiveMotion;
import dev.bestiary.jme.internal.motion.Orders;
import dev.bestiary.jme.internal.motion.Orders.Course;
import dev.bestiary.motion.Animator;
import dev.bestiary.motion.Ground;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Walks, runs, flies or swims a creature, with its feet on the game's ground. {@link CreatureNode#motion()} gives it.
 *
 * <pre>{@code
 * creature.motion().setGround(level);
 * creature.motion().setVelocity(2, 0);
 * }</pre>
 *
 * <p>With a velocity or a target, it moves the node. Until then it only watches, and suits the gait to however the game
 * or a physics control moves the node. It never turns or scales the node, only the geometry inside.
 *
 * <p>Points, velocities and speeds are in world space, and what lies outside the creature's plane is ignored. Vectors
 * are copied. Speeds are in units a second. A number that is not finite, or the name of a joint that the creature
 * lacks, is refused with an {@link IllegalArgumentException}. Call it on the thread that may touch the node.
 */
public final class MotionControl extends AbstractControl {
    private static final String FOOT_SUFFIX = "_foot";
    private static final String NULL_GROUND = "the ground is null; use clearGround()";

    /** An ordinary jump rises by this share of the creature's height. */
    private static final float USUAL_JUMP = 0.8f;

    private Orders orders = new Orders();
    private Listeners listeners = new Listeners();
    /** False while a clip or the game has the joints. */
    private boolean active;
    /** The direction for the next {@link #live} to start in, or NaN for the body's own. */
    private double direction = Double.NaN;
    /** The action for the next {@link #live} to be in the midst of. */
    private @Nullable Action lasting;
    /** Made when first needed, since a clone or a loaded copy is not whole until then. */
    private @Nullable LiveMotion live;

    /** For {@link CreatureNode}, and for jME's importer. */
    MotionControl() {}

    /** Speeds up, turning round if need be, and keeps going. What can fly takes off for Y, and other walkers ignore it. */
    public void setVelocity(Vector3f velocity) {
        setCourse(Course.VELOCITY, "the velocity", velocity.x, velocity.y, velocity.z);
    }

    /** Sets a velocity in the world's XY plane. */
    public void setVelocity(float x, float y) {
        setCourse(Course.VELOCITY, "the velocity", x, y, 0);
    }

    /** Goes to a point at its normal speed, and stops there. A crawler brings the middle of its body there. */
    public void setTarget(Vector3f target) {
        setCourse(Course.TARGET, "the target", target.x, target.y, target.z);
    }

    /** Goes to a point at a speed above 0, and stops there. */
    public void setTarget(Vector3f target, float speed) {
        requirePositive("the speed", speed);
        setTarget(target);
        orders.setPace(speed);
    }

    /** Sets a target at the creature's own z. */
    public void setTarget(float x, float y) {
        setCourse(Course.TARGET, "the target", x, y, node().getWorldTranslation().z);
    }

    /** Slows down, finishes the step, and idles on the ground. If anything then moves the node, the control follows. */
    public void stop() {
        takeOver();
        orders.setCourse(Course.STOP);
        acceptMove(); // Only a move after this order ends it.
    }

    /** Drops the velocity or the target at once, and leaves the node to the game or to physics. */
    public void follow() {
        takeOver();
        orders.handOver();
    }

    /**
     * Names the spatial that moves: the creature's node, as at first, or a node above it, such as one with a physics
     * control. Whatever is further up carries the creature along, as a ship does, and causes no steps.
     */
    public void setMover(Spatial mover) {
        orders.setMover(node(), mover);
    }

    /** Returns whether the creature is under way, or has yet to reach a target that it can get to. */
    public boolean isMoving() {
        return active
                && ((orders.course() == Course.TARGET && !isBlocked() && !isDead())
                        || live().animator().isMoving());
    }

    /** Returns whether a wall, or a ledge that it avoids, has stopped it. It goes on when the way is clear. */
    public boolean isBlocked() {
        return active && live().animator().isBlocked();
    }

    /** Returns whether it is on the ground, in the air or in water, as of the last frame. */
    public Medium medium() {
        return live().animator().medium();
    }

    /** Returns whether its wings carry it, as of the last frame. In a jump or a fall they do not. */
    public boolean isFlying() {
        return live().animator().isFlying();
    }

    /** Returns the names of the joints where the legs end, in the armature's order. There may be none. */
    public List<String> feet() {
        return node().armature().getJointList().stream()
                .map(Joint::getName)
                .filter(name -> name.endsWith(FOOT_SUFFIX))
                .toList();
    }

    /** Returns whether a joint is a foot that stands on the ground now. While a clip plays, none is. */
    public boolean isPlanted(String foot) {
        Animator animator = live().animator();
        return animator.isPlanted(animator.pose().rig().indexOf(foot)) && active;
    }

    /** Returns a new vector with the present velocity, which lags behind the one that was set. */
    public Vector3f velocity() {
        Animator animator = live().animator();
        return active ? live().toWorld(animator.velocityX(), animator.velocityY()) : new Vector3f();
    }

    /** Returns how the creature gets about: whether it walks, flies, swims or crawls. A walker with wings flies too. */
    public Movement.Kind kind() {
        return node().body().origin().blueprint().movement().kind();
    }

    /** Returns the speed of an easy walk, flight or swim, at the node's scale. */
    public float normalSpeed() {
        return (float) live().animator().normalSpeed() * Math.abs(node().getWorldScale().x);
    }

    /** Returns the greatest speed that still looks right, at the node's scale. It goes faster if it is told to. */
    public float topSpeed() {
        return (float) live().animator().topSpeed() * Math.abs(node().getWorldScale().x);
    }

    /** Returns a new unit vector for the way that the creature faces. */
    public Vector3f direction() {
        double radians = live().animator().direction();
        return live().toWorld(Math.cos(radians), Math.sin(radians)).normalizeLocal();
    }

    /** Faces a way at once, even while a clip plays. A creature that is seen from the side faces left or right. */
    public void face(Vector3f direction) {
        requireFinite("the direction", direction.x, direction.y, direction.z);
        Vector3f local = live().toPlane(direction);
        if (local.x != 0 || local.y != 0) {
            live().face(Math.atan2(local.y, local.x));
        }
    }

    /** Starts to turn the other way. */
    public void turnRound() {
        takeOver();
        live().animator().turnRound();
    }

    /** Sets whether the creature turns to face the way that it moves, as it does at first. Otherwise it backs up. */
    public void setAutoTurn(boolean on) {
        orders.setAutoTurn(on);
    }

    /**
     * Makes a side-view creature face a camera and go anywhere on XZ, however its node is turned. Its gait follows its
     * true speed, and it faces left or right as it moves across the screen. Null ends that. A clone shares the camera,
     * and a j3o file does not hold it.
     */
    public void faceCamera(@Nullable Camera camera) {
        orders.setCamera(camera);
        surround();
        live().faceCamera(orders, 0);
    }

    /** Returns whether an action suits the creature's body. */
    public boolean can(Action action) {
        return live().animator().can(action);
    }

    /**
     * Starts an action, in place of the last one. An attack or a flinch plays on top of a gait or a jump. Sitting,
     * sleeping, eating, dying and a flyer's landing drop the velocity or the target, and a new one ends the first three.
     * If the creature has a clip of its own by the action's name, that plays.
     *
     * @return false if the action does not suit its body, or is a jump or a take-off and it is flying
     */
    public boolean play(Action action) {
        takeOver();
        return live().play(action, orders);
    }

    /** Returns the action that is playing. An attack or a flinch hides the one under it. */
    public Optional<Action> action() {
        return active ? Optional.ofNullable(live().animator().action()) : Optional.empty();
    }

    /** Returns whether {@link #action()} is an action. */
    public boolean isPlaying(Action action) {
        return active && live().animator().action() == Objects.requireNonNull(action, "action");
    }

    /** Ends the action that is playing. The creature gets up, even from the dead. */
    public void endAction() {
        live().animator().endAction();
    }

    /** Returns whether it has died. It then goes nowhere by itself, until {@link #play} or {@link #endAction}. */
    public boolean isDead() {
        return active && live().animator().isDead();
    }

    /** Plays {@link Action#ATTACK}, unless it is dead. It hits nothing by itself: listen for {@link Event#STRIKE}. */
    public void attack() {
        takeOver();
        live().animator().attack();
    }

    /** Plays {@link Action#HIT}, unless it is dead. While it is thrown back, it keeps facing as it does. */
    public void flinch() {
        takeOver();
        live().animator().flinch();
    }

    /** Flinches, turns to where the blow came from, and is thrown. If physics moves the node, give that the velocity too. */
    public void knockBack(Vector3f velocity) {
        requireFinite("the velocity", velocity.x, velocity.y, velocity.z);
        takeOver();
        live().knockBack(velocity, orders);
    }

    /** Jumps by most of its own height. See {@link #jump(float)}. */
    public boolean jump() {
        return jump(2 * USUAL_JUMP * node().restBound().getYExtent() * Math.abs(node().getWorldScale().y));
    }

    /**
     * Jumps from the ground or from water, after a short crouch. If physics moves the node, this only acts the jump.
     *
     * @param height how far it rises, above 0
     * @return false if it has nothing to jump from
     */
    public boolean jump(float height) {
        requirePositive("the height", height);
        takeOver();
        orders.claim();
        return live().animator().jump(height / Math.abs(node().getWorldScale().y));
    }

    /**
     * Sets what is told of an event, during the update: the action, and the place. The vector is used again, so copy it
     * to keep it. Null removes the listener. A clone starts with the same listeners, and a j3o file holds none.
     */
    public void on(Event event, @Nullable BiConsumer<Action, Vector3f> listener) {
        listeners.set(Objects.requireNonNull(event, "event"), listener);
    }

    /** Keeps the head and eyes on a fixed point. To track something that moves, call it on each frame. */
    public void lookAt(Vector3f point) {
        requireFinite("the point to look at", point.x, point.y, point.z);
        orders.lookAt(point);
    }

    /** Ends {@link #lookAt}. */
    public void lookAhead() {
        orders.lookAt(null);
    }

    /**
     * Takes over one joint, while the others go on.
     *
     * @param radians the turn from rest, anticlockwise when the creature faces right
     */
    public void hold(String joint, float radians) {
        requireFinite("the angle", radians, 0, 0);
        live().animator().hold(joint, radians);
        orders.hold(joint, radians);
    }

    /** Bends the limb that ends at a joint so that the joint gets as near to a point as it can. */
    public void reach(String joint, Vector3f point) {
        requireFinite("the point to reach", point.x, point.y, point.z);
        Animator animator = live().animator();
        animator.reach(joint, animator.x(), animator.y()); // To refuse a bad joint now. The next frame aims it.
        orders.reach(joint, point);
    }

    /** Ends {@link #hold} or {@link #reach} for a joint. */
    public void release(String joint) {
        live().animator().release(joint);
        orders.release(joint::equals);
    }

    /**
     * Takes the ground from a function: y for x, in the space of the mover's parent, and NaN where there is none. A
     * clone shares the function, and a j3o file does not hold it.
     */
    public void setGround(Ground height) {
        setFooting(GroundChoice.on(Objects.requireNonNull(height, NULL_GROUND)));
    }

    /**
     * Takes the ground from rays that are cast down at a spatial. Creatures and overhangs do not count, and geometry
     * that moves carries the creature. Heights are kept until geometry nearby is moved, attached or detached: after
     * editing a mesh underfoot, call this again.
     */
    public void setGround(Spatial terrain) {
        setFooting(GroundChoice.on(Objects.requireNonNull(terrain, NULL_GROUND)));
    }

    /** Makes the ground level with the node's origin, as it is at first. */
    public void clearGround() {
        setFooting(GroundChoice.none());
    }

    /** Says how fast the ground under the creature moves, where rays cannot see that: a conveyor, or a function. */
    public void setGroundVelocity(Vector3f velocity) {
        requireFinite("the velocity", velocity.x, velocity.y, velocity.z);
        orders.setDrift(velocity);
    }

    /**
     * Returns a new vector with the velocity of what it stands on, as of the last frame, or zero off the ground. Add it
     * to a physics body's own, and the body rides a platform.
     */
    public Vector3f groundVelocity() {
        return active ? live().groundVelocity() : new Vector3f();
    }

    /**
     * Gives the creature water: the height of its surface, as {@link #setGround(Ground)} takes that of the ground, and
     * NaN where it is dry. With null, as at first, a swimmer is in water everywhere and the others nowhere.
     */
    public void setWater(@Nullable Ground surface) {
        orders.setWater(surface == null ? GroundChoice.none() : GroundChoice.on(surface));
        surround();
    }

    /** Sets how fast it falls when it moves its own node, in units a second squared: above 0, and 9.81 at first. */
    public void setGravity(float gravity) {
        requirePositive("gravity", gravity);
        orders.setGravity(gravity);
    }

    /** Sets whether a walker stops at every ledge. At first it stops only at one with no ground at all below. */
    public void setAvoidLedges(boolean on) {
        orders.setAvoidsLedges(on);
    }

    /**
     * Sets what is told, during the update, when a foot lands: the foot's joint, and the place. The vector is used
     * again, so copy it to keep it. Null removes the listener. A clone shares it, and a j3o file does not hold it.
     */
    public void setFootfallListener(@Nullable BiConsumer<String, Vector3f> listener) {
        listeners.setFootfalls(listener);
    }

    /**
     * Returns whether this control has the joints. A clip, a pose or {@link CreatureNode#stop()} takes them away. A
     * velocity, a target, {@link #stop()}, {@link #follow()}, a turn or an action takes them back.
     */
    public boolean isActive() {
        return active;
    }

    /** Pauses or resumes. The creature holds its pose and its orders meanwhile, and may be put elsewhere. */
    @Override
    public void setEnabled(boolean enabled) {
        if (enabled && !this.enabled) {
            acceptMove();
        }
        super.setEnabled(enabled);
    }

    @Override
    public void setSpatial(@Nullable Spatial spatial) {
        if (spatial != null && !(spatial instanceof CreatureNode)) {
            throw new IllegalArgumentException("a MotionControl works only on a CreatureNode");
        }
        super.setSpatial(spatial);
        if (spatial != null && live != null && !spatial.equals(live.node())) {
            renew();
        }
    }

    @Override
    protected void controlUpdate(float tpf) {
        if (active && node().composer().getCurrentAction() != null) {
            rest(); // The game started a clip through the composer.
        }
        if (orders.footing().find(node()) && live != null) {
            surround();
        }
        if (active) {
            live().update(orders, tpf, listeners);
        } else if (orders.camera() != null) {
            live().faceCamera(orders, tpf);
        }
    }

    @Override
    protected void controlRender(RenderManager manager, ViewPort view) {}

    @Override
    public void cloneFields(Cloner cloner, Object original) {
        super.cloneFields(cloner, original);
        orders = orders.cloned(cloner);
        listeners = listeners.copy();
        dropLive();
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        OutputCapsule out = exporter.getCapsule(this);
        orders.write(out);
        out.write(active, "active", false);
        out.write(presentDirection(), "direction", Double.NaN);
        out.write(presentLasting(), "action", null);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        InputCapsule in = importer.getCapsule(this);
        orders.read(in);
        active = in.readBoolean("active", false);
        direction = in.readDouble("direction", Double.NaN);
        lasting = in.readEnum("action", Action.class, null);
    }

    /** Stops the clip, and fades in from its pose. */
    void takeOver() {
        LiveMotion now = live();
        AnimComposer composer = node().composer();
        if (!active || composer.getCurrentAction() != null) {
            composer.removeCurrentAction();
            now.start();
            active = true;
        }
    }

    /** Leaves the joints to others. A turn that is under way is finished at once. */
    void rest() {
        if (active) {
            active = false;
            orders.setCourse(Course.FOLLOW);
            live().face(live().animator().direction());
            dropLive();
            lasting = null; // The next order starts from standing.
        }
    }

    /** Carries the orders over to the node's new body. */
    void renew() {
        dropLive();
        LiveMotion now = live();
        if (active) {
            now.showPose();
        }
    }

    /** Allows for the whole scene, this creature included, having been moved along X. */
    void shift(float x) {
        orders.shift(x);
        acceptMove();
    }

    /** Returns whether a later control moved the node in this frame, so that the feet were placed for the last one. */
    boolean wasOvertaken() {
        return active && enabled && live != null && live.wasMoved();
    }

    private void acceptMove() {
        if (live != null) {
            live.acceptMove();
        }
    }

    private void setCourse(Course course, String what, float x, float y, float z) {
        requireFinite(what, x, y, z);
        takeOver();
        orders.setCourse(course, x, y, z);
    }

    private void setFooting(GroundChoice footing) {
        live(); // Whatever refuses does so before anything has changed.
        orders.setFooting(footing);
        surround();
    }

    private void surround() {
        live().surround(orders, kind().view() == View.SIDE, CreatureNode.class::isInstance);
    }

    private @Nullable Action presentLasting() {
        return live == null ? lasting : live.lasting();
    }

    private double presentDirection() {
        return live == null ? direction : live.animator().direction();
    }

    private CreatureNode node() {
        if (spatial instanceof CreatureNode node) {
            return node;
        }
        throw new IllegalStateException("this control has been removed from its creature, or that has been released");
    }

    private LiveMotion live() {
        if (live != null) {
            return live;
        }
        Armature armature = node().armature();
        LiveMotion made = new LiveMotion(node(), node().body(), armature);
        live = made;
        orders.release(joint -> armature.getJoint(joint) == null);
        surround();
        made.face(Double.isNaN(direction) ? made.animator().direction() : direction);
        if (lasting != null) {
            made.resume(lasting);
        }
        return made;
    }

    private void dropLive() {
        direction = presentDirection();
        lasting = presentLasting();
        live = null;
    }

    private static void requirePositive(String what, float value) {
        if (!(value > 0 && Float.isFinite(value))) {
            throw new IllegalArgumentException(what + " must be above 0 and finite, but is " + value);
        }
    }

    private static void requireFinite(String what, float x, float y, float z) {
        if (!(Float.isFinite(x) && Float.isFinite(y) && Float.isFinite(z))) {
            throw new IllegalArgumentException(what + " must be finite");
        }
    }
}
