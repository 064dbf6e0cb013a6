package dev.bestiary.examples;

import com.jme3.bounding.BoundingBox;
import com.jme3.input.KeyInput;
import com.jme3.math.ColorRGBA;
import dev.bestiary.Creature;
import dev.bestiary.jme.CreatureNode;
import dev.bestiary.jme.Creatures;
import dev.bestiary.plan.BodyPlan;

/** One creature from a seed, playing a clip. */
public final class FirstCreature extends Example {
    private static final ColorRGBA PAPER = new ColorRGBA(0.85f, 0.82f, 0.74f, 1);
    /** How far back the camera stands, in lengths of the creature. */
    private static final float DISTANCE = 1;

    private long seed = 1;

    public static void main(String[] arguments) {
        new FirstCreature().openWindow();
    }

    @Override
    public void simpleInitApp() {
        Creatures creatures = new Creatures(assetManager);
        CreatureNode creature = creatures.create(BodyPlan.WALKER, seed);
        rootNode.attachChild(creature);

        viewPort.setBackgroundColor(PAPER);
        frame(creature);

        showHelp("Space: next seed     I: idle     W: walk     R: run");
        onPress(KeyInput.KEY_I, () -> creature.play("idle"));
        onPress(KeyInput.KEY_W, () -> creature.play("walk"));
        onPress(KeyInput.KEY_R, () -> creature.play("run"));
        onPress(KeyInput.KEY_SPACE, () -> {
            seed++;
            creature.regenerate(Creature.of(BodyPlan.WALKER.blueprint(seed))); // The clip plays on.
            frame(creature);
        });
    }

    /** A creature lies in the XY plane and is seen from +Z, which is how jME's camera starts. */
    private void frame(CreatureNode creature) {
        BoundingBox box = creature.restBound();
        float length = 2 * Math.max(box.getXExtent(), box.getYExtent());
        cam.setLocation(box.getCenter().add(0, 0, cam.getFrustumNear() + DISTANCE * length));
    }
}
