package dev.bestiary.jme.internal.depth;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import org.jspecify.annotations.Nullable;

/**
 * The depth in which one creature is drawn. It is set by the geometry's local translation and the size of its Z scale,
 * so the node stays the game's, or its physics engine's.
 */
public final class Slab {
    /** A geometry that has a slab, by which the creatures of a scene find each other. */
    public interface Owner {
        Slab slab();
    }

    /** How fast a slab changes while nothing touches it, as a rate a second. In perspective a jump would show. */
    private static final float EASE = 20;

    private static final float SETTLED = 1e-3f;
    /** A ray is in a creature's plane when it is within this share of the creature's width and height together. */
    private static final float PLANE = 0.06f;

    private final Geometry geometry;
    private final Transform place = new Transform();
    private final Quaternion inverse = new Quaternion();
    private final Vector3f offset = new Vector3f();
    private final Vector3f step = new Vector3f();
    private @Nullable Member member;
    /** What gave the creature its lane, if it has one. */
    private @Nullable Object lanes;
    /** The z of the lane in the parent's space, and the depth of all the lanes together. */
    private float lane;

    private float lanesDepth;
    /** Along the facing axis, in world units. */
    private float shift;

    private float squeeze = 1;
    private float elapsed;

    public Slab(Geometry geometry) {
        this.geometry = geometry;
    }

    /** Keeps the creature drawn at a z of its parent's space, wherever its node goes. */
    public void holdLane(Object giver, float z, float depthOfAll) {
        lanes = giver;
        lane = z;
        lanesDepth = depthOfAll;
    }

    /** Does nothing if the creature has been given another lane since. */
    public void leaveLane(Object giver) {
        if (giver.equals(lanes)) {
            lanes = null;
            lanesDepth = 0;
        }
    }

    /** Returns how far from the plane that is drawn a ray may be, and still lie in the creature's plane. */
    public float planeDepth(Node node) {
        BoundingBox bound = (BoundingBox) geometry.getModelBound();
        Vector3f scale = node.getWorldScale();
        float size = 2 * (bound.getXExtent() * Math.abs(scale.x) + bound.getYExtent() * Math.abs(scale.y));
        float thickness = (Math.abs(bound.getCenter().z) + bound.getZExtent()) * Math.abs(scale.z);
        float otherLanes = node.getParent() == null
                ? 0
                : lanesDepth * Math.abs(node.getParent().getWorldScale().z);
        return Math.max(PLANE * size, thickness)
                + otherLanes
                + geometry.getWorldTranslation().distance(node.getWorldTranslation());
    }

    /** Joins the crowd of the scene that the node is in now. */
    public void join(Node node) {
        Node scene = sceneOf(node);
        if (member != null && !member.crowd.isOf(scene)) {
            leave();
        }
        if (member == null && scene != null) {
            Crowd crowd = crowdUnder(scene, scene);
            member = (crowd == null ? new Crowd(scene) : crowd).admit(this, node);
        }
    }

    public void leave() {
        if (member != null) {
            member.crowd.dismiss(member);
            member = null;
        }
    }

    /** Notes that a frame has begun, in which any creature may move. */
    public void tick(Node node, float seconds) {
        join(node);
        elapsed += Math.max(0, seconds);
        if (member != null) {
            member.crowd.stir();
        }
    }

    /** Puts the geometry in its slab, once everything has moved. Returns whether that changed its transform. */
    public boolean settle(Node node) {
        join(node);
        if (member != null) {
            member.crowd.arrange();
            float left = member.isPressed() ? 0 : (float) Math.exp(-EASE * elapsed);
            float toGo = Math.abs(squeeze - member.squeeze) + Math.abs(shift - member.shift) / member.thickness();
            left = left * toGo > SETTLED ? left : 0;
            shift = member.shift + left * (shift - member.shift);
            squeeze = member.squeeze + left * (squeeze - member.squeeze);
            undo(node.getWorldTransform(), step.set(member.axis).multLocal(shift));
        } else {
            shift = 0;
            squeeze = 1;
            step.zero();
        }
        elapsed = 0;
        laneOffset(node).addLocal(step);
        Vector3f scale = geometry.getLocalScale();
        if (Math.abs(scale.z) == squeeze && geometry.getLocalTranslation().distanceSquared(offset) == 0) {
            return false;
        }
        geometry.setLocalTranslation(offset);
        geometry.setLocalScale(scale.x, scale.y, Math.copySign(squeeze, scale.z));
        return true;
    }

    /** Returns the world transform that the geometry would have if it were alone. */
    Transform alone(Node node) {
        place.set(geometry.getLocalTransform()).setTranslation(laneOffset(node));
        place.getScale().z = Math.copySign(1, place.getScale().z);
        return place.combineWithParent(node.getWorldTransform());
    }

    BoundingBox modelBound() {
        return (BoundingBox) geometry.getModelBound();
    }

    private Vector3f laneOffset(Node node) {
        return lanes == null
                ? offset.zero()
                : undo(node.getLocalTransform(), offset.set(0, 0, lane - node.getLocalTranslation().z));
    }

    /** Carries a step into a transform's own space, in place. A scale of zero leaves no step. */
    private Vector3f undo(Transform transform, Vector3f vector) {
        Quaternion rotation = transform.getRotation();
        inverse.set(-rotation.getX(), -rotation.getY(), -rotation.getZ(), rotation.getW())
                .multLocal(vector)
                .divideLocal(transform.getScale());
        return Vector3f.isValidVector(vector) ? vector : vector.zero();
    }

    /** Returns the root above a creature's node, or the creature that it rides on, whose slab it is drawn in. */
    static @Nullable Node sceneOf(Node node) {
        Node scene = node.getParent();
        while (scene != null && scene.getParent() != null && scene.getClass() != node.getClass()) {
            scene = scene.getParent();
        }
        return scene;
    }

    private static @Nullable Crowd crowdUnder(Spatial spatial, Node scene) {
        if (spatial instanceof Node node) {
            for (int i = 0; i < node.getQuantity(); i++) {
                Crowd crowd = crowdUnder(node.getChild(i), scene);
                if (crowd != null) {
                    return crowd;
                }
            }
        }
        Member other = spatial instanceof Owner owner ? owner.slab().member : null;
        return other != null && other.crowd.isOf(scene) ? other.crowd : null;
    }
}
