package dev.bestiary.examples.platformer;

import com.jme3.math.Vector3f;
import dev.bestiary.action.Action;
import dev.bestiary.action.Medium;
import dev.bestiary.jme.CreatureNode;
import dev.bestiary.jme.MotionControl;
import java.util.List;

/** It lands on a perch and walks about, until the hero comes near. Then it flies to the next. */
final class Bird {
    private static final float SHY = 2.2f;
    private static final float FLIGHT = 4.5f;
    private static final float STROLL = 0.6f;
    /** It flies to this far over a perch, and comes down from there. */
    private static final float OVER = 0.7f;

    private final CreatureNode node;
    private final List<Vector3f> perches;
    private int perch;

    Bird(CreatureNode node, List<Vector3f> perches) {
        this.node = node;
        this.perches = perches;
        node.motion().setAvoidLedges(true);
        fly();
    }

    void update(Vector3f hero) {
        MotionControl motion = node.motion();
        if (motion.action().isPresent()) {
            return; // It is taking off or landing.
        }
        if (motion.medium() == Medium.AIR) {
            if (!motion.isMoving()) {
                motion.play(Action.LAND);
            }
        } else if (hero.distance(node.getLocalTranslation()) < SHY) {
            perch = (perch + 1) % perches.size();
            fly();
        } else if (!motion.isMoving()) {
            stroll();
        }
    }

    private void fly() {
        node.motion().setTarget(perches.get(perch).add(0, OVER, 0), FLIGHT);
    }

    private void stroll() {
        Vector3f middle = perches.get(perch);
        node.motion().setTarget(middle.add(node.getLocalTranslation().x > middle.x ? -STROLL : STROLL, 0, 0), STROLL);
    }
}
