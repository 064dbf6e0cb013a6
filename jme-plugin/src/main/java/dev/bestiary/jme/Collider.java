package dev.bestiary.jme;

import com.jme3.math.Vector3f;

/**
 * A box and an upright capsule for any physics engine, in world units. They hold the bulk of a creature at rest, and let
 * wings, thin tails and horns stick out. Both are centred over the node's origin, so they suit either facing. For a creature
 * that stands on y = 0, both start there, as a character controller expects.
 *
 * <pre>{@code
 * Collider size = creature.hitShape().collider();
 * creature.addControl(new BetterCharacterControl(size.radius(), size.height(), 20));
 * }</pre>
 */
public final class Collider {
    /** A capsule must be higher than it is wide, so its radius is at most this share of its height. */
    private static final float ROUNDEST = 0.49f;

    private final float width;
    private final float height;
    private final float middle;

    Collider(float width, float height, float middle) {
        this.width = width;
        this.height = height;
        this.middle = middle;
    }

    /** Returns the capsule's radius, which is always less than half its height. */
    public float radius() {
        return Math.min(width / 2, ROUNDEST * height);
    }

    /** Returns the height of the box, and of the capsule with both its caps. */
    public float height() {
        return height;
    }

    /** Returns a new vector with half the box's sizes. It is as deep as the capsule. */
    public Vector3f halfExtents() {
        return new Vector3f(width / 2, height / 2, radius());
    }

    /** Returns a new vector from the node's origin to the middle of either shape. */
    public Vector3f center() {
        return new Vector3f(0, middle, 0);
    }

    @Override
    public String toString() {
        return width + " by " + height + " round " + center();
    }
}
