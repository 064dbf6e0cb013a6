package dev.bestiary.jme;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Vector3f;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Gives each creature a slab of z to itself, so that where two overlap, all of one is in front of all of the other.
 * Without that, one's near leg would show through the other's body. It sets the z of a node's place and of its scale.
 *
 * <p>A lane of 0.05 is safe with a parallel camera that is 1,000 deep. It changes the creatures, so call it on
 * the thread that may touch them.
 */
public final class DepthLanes {
    /** The share of its lane that a creature may fill. */
    private static final float FILL = 0.8f;

    private final float back;
    private final float thickness;
    private final int count;
    private final BitSet taken = new BitSet();
    private final Map<CreatureNode, Integer> lanes = new HashMap<>();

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
        lanes.put(creature, lane);

        float reach = Math.abs(rest.getCenter().z) + rest.getZExtent();
        Vector3f scale = creature.getLocalScale();
        Vector3f place = creature.getLocalTranslation();
        creature.setLocalScale(scale.x, scale.y, reach == 0 ? scale.z : FILL * thickness / (2 * reach));
        creature.setLocalTranslation(place.x, place.y, back + (lane + 0.5f) * thickness);
    }

    /** Frees a creature's lane, if it has one. The creature is left as it is, and may have been released. */
    public void leave(CreatureNode creature) {
        Integer lane = lanes.remove(creature);
        if (lane != null) {
            taken.clear(lane);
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
