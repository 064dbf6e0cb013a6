package dev.bestiary.examples.platformer;

import dev.bestiary.jme.CreatureNode;
import dev.bestiary.jme.MotionControl;

/** It swims from bank to bank, and leaps on the way. */
final class Fish {
    private static final float SWIM = 1.6f;
    private static final float LEAP = 1.3f;
    /** How far from its home it turns. */
    private static final float RANGE = 1.9f;

    private final CreatureNode node;
    private final float home;
    private final float depth;
    private float way = 1;
    private boolean hasLeapt;

    Fish(CreatureNode node) {
        this.node = node;
        home = node.getLocalTranslation().x;
        depth = node.getLocalTranslation().y;
    }

    void update() {
        MotionControl motion = node.motion();
        float along = way * (node.getLocalTranslation().x - home);
        if (!motion.isMoving()) {
            way = -way;
            hasLeapt = false;
            motion.setTarget(
                    node.getLocalTranslation().clone().setX(home + way * RANGE).setY(depth), SWIM);
        } else if (!hasLeapt && along > -RANGE / 2) {
            hasLeapt = motion.jump(LEAP);
        }
    }
}
