package dev.bestiary.jme;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Vector3f;
import dev.bestiary.jme.internal.depth.Slab;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Gives each creature a slab of z to itself, so that the game chooses which is in front of which, and that never
 * changes. Creatures without a lane keep out of each other too, in an order of their own.
 *
 * <p>It sets the z of a node's place and of its scale. If something else, such as physics, then moves the node in z, the
 * creature is still drawn in its lane.
 *
 * <p>A lane of 0.05 is safe with a parallel camera that is 1,000 deep. It changes the creatures, so call it on
 * the thread that may touch them.
 */
public final class DepthLanes {
    /** The share of its lane that a creature may fill. */
    private static final float FILL = 0.8f;

    private record Lane(int index, Slab slab) {}

    private final float back;
    private final float thickness;
    private final int count;
    private final BitSet taken = new BitSet();
    private final Map<CreatureNode, Lane> lanes = new HashMap<>();

    /**
     * Cuts a stretch of z, in the space of the creatures' parent, into equal lanes.
     *
     * @param back the least z
     * @param front the greatest z, above {@code back}
     * @param count how many creatures there is room for, 1 or more
     */
    public DepthLanes(float back, float front, int count) {
        if (!(back < front && Float.isFinite(front - back)) || count < 1) {
            throw new IllegalArgumentException("lanes need a back below their front and a count above 0, but have "
                    + back + ", " + front + " and " + count);
        }
        this.back = back;
        this.count = count;
        thickness = (front - back) / count;
    }

    /**
     * Puts a creature in the free lane nearest to a wish. Call it again after {@link CreatureNode#regenerate}.
     *
     * @param nearness 0 for the lane at the back, to 1 for the one at the front
     * @throws IllegalStateException if every lane is taken
     */
    public void enter(CreatureNode creature, float nearness) {
        if (!(nearness >= 0 && nearness <= 1)) {
            throw new IllegalArgumentException("the nearness must be from 0 to 1, but is " + nearness);
        }
        BoundingBox rest = creature.restBound();
        leave(creature);
        int lane = freeLane(Math.min(count - 1, Math.round(nearness * (count - 1))));
        taken.set(lane);
        Slab slab = creature.body().geometry().slab();
        lanes.put(creature, new Lane(lane, slab));

        float reach = Math.abs(rest.getCenter().z) + rest.getZExtent();
        Vector3f scale = creature.getLocalScale();
        Vector3f place = creature.getLocalTranslation();
        creature.setLocalScale(scale.x, scale.y, reach == 0 ? scale.z : FILL * thickness / (2 * reach));
        creature.setLocalTranslation(place.x, place.y, back + (lane + 0.5f) * thickness);
        slab.holdLane(this, creature.getLocalTranslation().z, count * thickness);
    }

    /** Frees a creature's lane, if it has one. Its node is left as it is, and it may have been released. */
    public void leave(CreatureNode creature) {
        Lane lane = lanes.remove(creature);
        if (lane != null) {
            taken.clear(lane.index());
            lane.slab().leaveLane(this);
        }
    }

    private int freeLane(int wish) {
        int before = taken.nextClearBit(wish);
        int behind = taken.previousClearBit(wish);
        if (before >= count && behind < 0) {
            throw new IllegalStateException("all " + count + " lanes are taken");
        }
        return behind < 0 || (before < count && before - wish <= wish - behind) ? before : behind;
    }
}
