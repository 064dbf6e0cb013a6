package dev.bestiary.jme;

import com.jme3.math.Vector3f;
import dev.bestiary.jme.internal.hit.Bulk;
import dev.bestiary.jme.internal.hit.HitTarget;
import java.util.Optional;

/**
 * A creature's flesh as it is drawn, for a fight. It follows the pose, the facing, the scale and regeneration, so it
 * may be kept. Attachments do not count.
 *
 * <p>Tests are flat, in the creature's plane: what overlaps on the screen of a side view hits, whatever its z. In a 3D
 * world, limit that {@link #withDepth}. Places and lengths are in world space, and a {@link Hit} names this creature's
 * bone.
 */
public final class HitShape {
    private final CreatureNode creature;
    private final float depth;

    HitShape(CreatureNode creature, float depth) {
        this.creature = creature;
        this.depth = depth;
    }

    /** Returns a copy that misses whatever is further than this from the creature's plane, on either side. */
    public HitShape withDepth(float depth) {
        if (!(depth >= 0)) {
            throw new IllegalArgumentException("the depth must be 0 or more, but is " + depth);
        }
        return new HitShape(creature, depth);
    }

    /** Returns a place where the flesh of both overlaps, in this creature's plane. A creature never hits itself. */
    public Optional<Hit> overlap(CreatureNode other) {
        return other.equals(creature)
                ? Optional.empty()
                : target().overlap(other.target(), depth).map(Hit::new);
    }

    /**
     * Returns the flesh nearest to the centre of a circle, such as the place of a strike, if the circle reaches it.
     *
     * @param radius 0 for a point
     */
    public Optional<Hit> overlap(Vector3f center, float radius) {
        return target().overlap(finite(center), radius(radius), depth).map(Hit::new);
    }

    /**
     * Returns the flesh that a shot touches first on its way. Give it the shot's places on the last frame and on this
     * one, and no shot is too fast. One that starts in the flesh hits at once.
     *
     * @param radius the shot's own, or 0 for a line
     */
    public Optional<Hit> sweep(Vector3f from, Vector3f to, float radius) {
        return target().sweep(finite(from), finite(to), radius(radius), depth).map(Hit::new);
    }

    /** Returns a box and a capsule for a physics engine, at the node's present scale. They do not follow the pose. */
    public Collider collider() {
        Bulk bulk = Bulk.of(
                creature.geometry().getMesh(),
                creature.armature(),
                creature.body().origin().blueprint());
        Vector3f scale = creature.getWorldScale();
        return new Collider(
                2 * bulk.halfWidth() * Math.abs(scale.x),
                (bulk.top() - bulk.bottom()) * Math.abs(scale.y),
                (bulk.top() + bulk.bottom()) / 2 * scale.y);
    }

    private HitTarget target() {
        return creature.target();
    }

    private static Vector3f finite(Vector3f place) {
        if (!Vector3f.isValidVector(place)) {
            throw new IllegalArgumentException("a place must be finite, but is " + place);
        }
        return place;
    }

    private static float radius(float radius) {
        if (!(radius >= 0 && Float.isFinite(radius))) {
            throw new IllegalArgumentException("the radius must be finite and 0 or more, but is " + radius);
        }
        return radius;
    }
}
