package dev.bestiary.jme.internal.ground;

import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;

/**
 * The plane that a creature moves in, as the core sees it: the node's own axes and units, about an origin that stays
 * behind when the node moves. It goes along with the <i>stage</i>, which is the parent of the spatial that moves.
 */
public final class Plane {
    private final Transform world = new Transform();
    private final Transform stage = new Transform();
    private final Quaternion inverse = new Quaternion();
    /** A level direction of the world that stands in for the node's own X axis, or zero. */
    private final Vector3f forward = new Vector3f();

    private final Vector3f scratch = new Vector3f();
    private float sag;

    /** Where the node is in the plane. */
    private double x;

    private double y;

    /** Takes the transforms as they are now. Returns false if a scale of zero leaves no plane. */
    public boolean look(Spatial node, Spatial mover) {
        world.set(node.getWorldTransform());
        if (forward.x != 0 || forward.z != 0) {
            face(forward, world.getRotation());
        }
        if (sag != 0) {
            world.getTranslation().subtractLocal(vectorToWorld(scratch.set(0, sag, 0)));
        }
        stage.set(
                mover.getParent() == null
                        ? Transform.IDENTITY
                        : mover.getParent().getWorldTransform());
        return hasInverse(world) && hasInverse(stage);
    }

    /** Makes the plane upright and along a level direction of the world, however the node is turned. Zero ends that. */
    public void setForward(Vector3f direction) {
        forward.set(direction);
    }

    /** Takes the node to be this much lower than it is, in its own units, from the next {@link #look} on. */
    public void setSag(float sag) {
        this.sag = sag;
    }

    public float sag() {
        return sag;
    }

    /** Returns the turn about Y that takes X to a level direction. */
    public static Quaternion face(Vector3f direction, Quaternion store) {
        return store.fromAngleNormalAxis(FastMath.atan2(-direction.z, direction.x), Vector3f.UNIT_Y);
    }

    public void setPosition(double x, double y) {
        this.x = x;
        this.y = y;
    }

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    /** Returns the length in the world of one unit forward. */
    public double scale() {
        return Math.abs(world.getScale().x);
    }

    public Vector3f toWorld(double x, double y, Vector3f store) {
        return world.transformVector(store.set((float) (x - this.x), (float) (y - this.y), 0), store);
    }

    /** Turns a point of the world into its offset from the node, along the plane's axes. */
    public Vector3f offsetOf(Vector3f point, Vector3f store) {
        return vectorFromWorld(store.set(point).subtractLocal(world.getTranslation()));
    }

    /** Returns where the node is in the stage's space. */
    Vector3f placeOnStage(Vector3f store) {
        return pointToStage(store.set(world.getTranslation()));
    }

    /** Converts a point of the world in place. */
    public Vector3f pointToStage(Vector3f point) {
        return undo(stage, point.subtractLocal(stage.getTranslation()));
    }

    /** Returns a point of the world in a spatial's own space. */
    public Vector3f toLocal(Spatial spatial, Vector3f point, Vector3f store) {
        return undo(spatial.getWorldTransform(), store.set(point).subtractLocal(spatial.getWorldTranslation()));
    }

    // These four convert a velocity or a step in place.

    public Vector3f vectorToWorld(Vector3f vector) {
        return apply(world, vector);
    }

    public Vector3f vectorFromWorld(Vector3f vector) {
        return undo(world, vector);
    }

    public Vector3f vectorToStage(Vector3f vector) {
        return undo(stage, apply(world, vector));
    }

    public Vector3f vectorFromStage(Vector3f vector) {
        return undo(world, apply(stage, vector));
    }

    private static Vector3f apply(Transform transform, Vector3f vector) {
        return transform.getRotation().multLocal(vector.multLocal(transform.getScale()));
    }

    /** jME's own inverse allocates. */
    private Vector3f undo(Transform transform, Vector3f vector) {
        return inverse.set(transform.getRotation())
                .inverseLocal()
                .multLocal(vector)
                .divideLocal(transform.getScale());
    }

    private static boolean hasInverse(Transform transform) {
        Vector3f scale = transform.getScale();
        return Float.isFinite(1 / scale.x) && Float.isFinite(1 / scale.y) && Float.isFinite(1 / scale.z);
    }
}
