package dev.bestiary.examples.platformer;

import com.jme3.math.Vector3f;
import dev.bestiary.jme.CreatureNode;
import dev.bestiary.jme.MotionControl;

/** It steers itself, without physics: it patrols between walls and ledges, chases the hero, bites, dies and fades. */
final class Enemy extends Fighter {
    private static final float SIGHT = 5;
    private static final float PATROL = 0.9f;
    private static final float CHASE = 2.8f;
    private static final float SECONDS_BETWEEN_BITES = 1.4f;
    private static final float SECONDS_TO_FADE = 0.8f;
    private static final float SECONDS_DEAD = 2.2f;

    private final Hero hero;
    /** How far apart the two are when their noses meet. */
    private final float reach;

    private float way = -1;
    private float sinceBite = SECONDS_BETWEEN_BITES;
    private float sinceDeath;

    Enemy(CreatureNode node, int health, Hero hero) {
        super(node, health);
        this.hero = hero;
        reach = nose(node) + nose(hero.node());
        node.motion().setAvoidLedges(true);
    }

    void update(float seconds) {
        MotionControl motion = node().motion();
        Vector3f toHero = hero.node().getLocalTranslation().subtract(node().getLocalTranslation());
        sinceBite += seconds;
        if (motion.isDead()) {
            sinceDeath += seconds;
            node().setOpacity((SECONDS_DEAD - sinceDeath) / SECONDS_TO_FADE);
        } else if (motion.action().isPresent()) {
            motion.stop(); // It is biting, flinching or landing.
        } else if (hero.health() == 0 || Math.abs(toHero.x) > SIGHT || Math.abs(toHero.y) > 1) {
            way = motion.isBlocked() ? -motion.direction().x : way;
            motion.setVelocity(way * PATROL, 0);
        } else if (Math.abs(toHero.x) > reach || toHero.dot(motion.direction()) < 0) {
            motion.setVelocity(Math.signum(toHero.x) * CHASE, 0);
        } else {
            motion.stop();
            if (sinceBite > SECONDS_BETWEEN_BITES) {
                sinceBite = 0;
                bite();
            }
        }
    }

    private static float nose(CreatureNode node) {
        return node.restBound().getMax(null).x * node.getLocalScale().x;
    }
}
