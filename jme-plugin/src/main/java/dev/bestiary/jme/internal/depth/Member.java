package dev.bestiary.jme.internal.depth;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * A creature as its crowd sees it, in world space: where it would be drawn alone, and where it is to be drawn. Those
 * that are near each other, directly or through others, are a huddle, and its eldest member keeps the huddle's figures.
 */
final class Member {
    /** Creatures start to make room when they are this share of their sizes apart. */
    private static final float NEAR = 0.1f;
    /** The least depth before and behind the plane, as shares of the size: even a flat creature needs some room. */
    private static final float LEAST_FRONT = 0.01f;

    private static final float LEAST_BACK = 0.001f;
    /** A node's depth may wander by this share of the thickness, as under physics, and keep its place in the order. */
    private static final float JITTER = 0.02f;
    /** Depths are rounded to this, so that rounding errors break no tie. */
    private static final double GRAIN = 1.0 / 8192;
    /** Planes further apart than this cosine cut through each other whatever is done. */
    private static final float PARALLEL = 0.7f;
    /** The share of its level that a creature fills. */
    private static final float FILL = 0.8f;

    final Crowd crowd;
    final Node node;
    /** Toward the side that it is seen from. */
    final Vector3f axis = new Vector3f();

    float shift;
    float squeeze = 1;

    private final Slab slab;
    private final int serial;
    private final List<Member> neighbours = new ArrayList<>();
    private final BoundingBox bound = new BoundingBox();
    private final Vector3f origin = new Vector3f();
    /** The origin without its jitter. */
    private double steadyX = Double.NaN;

    private double steadyY;
    private double steadyZ;
    private float back;
    private float front;
    private float size;
    /** The size when it was first measured. The order must not change with the pose. */
    private float firstSize = Float.NaN;

    private Member elder = this;
    private boolean touched;
    private double depth;
    private int level;
    private int levels;
    /** The depth that every member of the huddle has before and behind its own plane. */
    private float sharedBack;

    private float sharedFront;

    Member(Crowd crowd, Slab slab, Node node, int serial) {
        this.crowd = crowd;
        this.slab = slab;
        this.node = node;
        this.serial = serial;
    }

    void leave() {
        slab.leave();
    }

    /** Starts an arrangement: each is a huddle of its own. */
    void measure() {
        Transform world = slab.alone(node);
        BoundingBox model = slab.modelBound();
        model.transform(world, bound);
        origin.set(world.getTranslation());
        world.getRotation().getRotationColumn(2, axis).multLocal(Math.copySign(1, world.getScale().z));
        Vector3f scale = node.getWorldScale();
        size = 2 * (model.getXExtent() * Math.abs(scale.x) + model.getYExtent() * Math.abs(scale.y));
        firstSize = Float.isNaN(firstSize) ? size : firstSize;
        float modelSize = 2 * (model.getXExtent() + model.getYExtent());
        back = Math.max(model.getZExtent() - model.getCenter().z, LEAST_BACK * modelSize) * Math.abs(scale.z);
        front = Math.max(model.getZExtent() + model.getCenter().z, LEAST_FRONT * modelSize) * Math.abs(scale.z);

        double lag = along(axis, steadyX - origin.x, steadyY - origin.y, steadyZ - origin.z);
        lag = Math.abs(lag) <= JITTER * thickness() ? lag : 0;
        steadyX = origin.x + lag * axis.x;
        steadyY = origin.y + lag * axis.y;
        steadyZ = origin.z + lag * axis.z;

        neighbours.clear();
        elder = this;
        touched = false;
        level = -1;
        levels = 1;
        sharedBack = Float.POSITIVE_INFINITY;
        sharedFront = Float.POSITIVE_INFINITY;
    }

    float thickness() {
        return back + front;
    }

    float left() {
        return bound.getCenter().x - bound.getXExtent() - margin();
    }

    float right() {
        return bound.getCenter().x + bound.getXExtent() + margin();
    }

    /** Makes the two neighbours, if they are near each other and share some depth. */
    void meet(Member other) {
        Vector3f here = bound.getCenter();
        Vector3f there = other.bound.getCenter();
        float gap = Math.max(
                Math.abs(here.x - there.x) - bound.getXExtent() - other.bound.getXExtent(),
                Math.max(
                        Math.abs(here.y - there.y) - bound.getYExtent() - other.bound.getYExtent(),
                        Math.abs(here.z - there.z) - bound.getZExtent() - other.bound.getZExtent()));
        double ahead = along(axis, other.origin.x - origin.x, other.origin.y - origin.y, other.origin.z - origin.z);
        if (gap < margin() + other.margin()
                && Math.abs(axis.dot(other.axis)) > PARALLEL
                && ahead - other.behind(axis) < front
                && ahead + other.before(axis) > -back
                && thickness() * other.thickness() > 0) {
            neighbours.add(other);
            other.neighbours.add(this);
            Member one = eldest();
            Member two = other.eldest();
            Member head = one.serial < two.serial ? one : two;
            // Seen at a slant, a layer moves sideways by up to its depth.
            head.touched = one.touched || two.touched || gap < Math.max(thickness(), other.thickness());
            one.elder = head;
            two.elder = head;
        }
    }

    /** Call this when the huddles are known. */
    void findDepth() {
        Member head = eldest();
        depth = GRAIN * Math.rint(along(head.axis, steadyX, steadyY, steadyZ) / GRAIN);
        head.sharedBack = Math.min(head.sharedBack, behind(head.axis));
        head.sharedFront = Math.min(head.sharedFront, before(head.axis));
    }

    /**
     * Of two at one depth, the larger is behind. Equals are ordered by their serial numbers read backward, so that a row
     * of them alternates, and does not climb a level with each.
     */
    boolean isBehind(Member other) {
        if (depth != other.depth) {
            return depth < other.depth;
        }
        return firstSize != other.firstSize
                ? firstSize > other.firstSize
                : Integer.compareUnsigned(Integer.reverse(serial), Integer.reverse(other.serial)) < 0;
    }

    /** Takes the level above every neighbour that has one. Call this from back to front. */
    void findLevel() {
        level = 0;
        for (int i = 0; i < neighbours.size(); i++) {
            level = Math.max(level, neighbours.get(i).level + 1);
        }
        eldest().levels = Math.max(eldest().levels, level + 1);
    }

    /** Fits the creature into its level's share of the depth that all of the huddle have. */
    void findPlace() {
        if (neighbours.isEmpty()) {
            shift = 0;
            squeeze = 1;
            return;
        }
        Member head = eldest();
        float share = (head.sharedBack + head.sharedFront) / head.levels;
        squeeze = FILL * share / thickness();
        double rear = depth - head.sharedBack + (level + (1 - FILL) / 2) * share;
        double move = rear + squeeze * behind(head.axis) - along(head.axis, origin.x, origin.y, origin.z);
        shift = (float) move / axis.dot(head.axis);
    }

    /** Returns whether some of its huddle may overlap already, so that there is no time to ease into place. */
    boolean isPressed() {
        return eldest().touched;
    }

    private Member eldest() {
        Member head = this;
        while (head.elder.serial != head.serial) {
            head.elder = head.elder.elder;
            head = head.elder;
        }
        return head;
    }

    private float margin() {
        return Math.max(NEAR * size, thickness());
    }

    private float behind(Vector3f direction) {
        return axis.dot(direction) > 0 ? back : front;
    }

    private float before(Vector3f direction) {
        return axis.dot(direction) > 0 ? front : back;
    }

    private static double along(Vector3f direction, double x, double y, double z) {
        return direction.x * x + direction.y * y + direction.z * z;
    }
}
