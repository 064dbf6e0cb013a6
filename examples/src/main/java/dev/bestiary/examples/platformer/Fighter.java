package dev.bestiary.examples.platformer;

import com.jme3.math.Vector3f;
import dev.bestiary.action.Action;
import dev.bestiary.action.Event;
import dev.bestiary.jme.CreatureNode;
import java.util.List;

/** A creature with health, which bites, flinches, is knocked back and dies. */
public abstract class Fighter {
    /** How far from the teeth a bite hurts. */
    private static final float BITE = 0.4f;

    private static final float THROWN_BACK = 3;
    private static final float THROWN_UP = 4.5f;

    private final CreatureNode node;
    private int health;

    Fighter(CreatureNode node, int health) {
        this.node = node;
        this.health = health;
    }

    public CreatureNode node() {
        return node;
    }

    public int health() {
        return health;
    }

    public void bite() {
        if (!isReeling() && !node.motion().isPlaying(Action.ATTACK)) {
            node.motion().attack();
        }
    }

    /** Makes its bites hurt whichever of some others they reach. */
    void fight(List<? extends Fighter> foes) {
        node.motion().on(Event.STRIKE, (action, teeth) -> {
            for (Fighter foe : foes) {
                if (foe.health > 0 && foe.node.hitShape().overlap(teeth, BITE).isPresent()) {
                    foe.hurt();
                    foe.throwBack(
                            node.motion().direction().multLocal(THROWN_BACK).setY(THROWN_UP));
                }
            }
        });
    }

    void hurt() {
        node.flash();
        if (--health == 0) {
            node.motion().play(Action.DIE);
        }
    }

    void throwBack(Vector3f velocity) {
        node.motion().knockBack(velocity);
    }

    boolean isReeling() {
        return node.motion().isPlaying(Action.HIT);
    }
}
