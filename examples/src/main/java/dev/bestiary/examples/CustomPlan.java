package dev.bestiary.examples;

import com.jme3.input.KeyInput;
import com.jme3.material.Material;
import com.jme3.material.Materials;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import dev.bestiary.Creature;
import dev.bestiary.file.PartFile;
import dev.bestiary.jme.CreatureNode;
import dev.bestiary.jme.Creatures;
import dev.bestiary.jme.DepthLanes;
import dev.bestiary.jme.MotionControl;
import dev.bestiary.part.Variant;
import dev.bestiary.plan.BodyPlan;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;

/** A flock from a body plan of the game's own, {@link DodoPlan}, strolling on a floor of the game's own. */
public final class CustomPlan extends Example {
    private static final int FLOCK = 5;
    /** How far apart the birds' homes are, and how far they stray from them, in units. */
    private static final float SPACING = 2.2f;

    private static final float STRAY = 0.7f;
    private static final Vector3f FLOOR_EXTENT = new Vector3f(20, 0.5f, 6);
    private static final Vector3f VIEWPOINT = new Vector3f(0, 2, 10);
    private static final ColorRGBA SKY = new ColorRGBA(0.55f, 0.76f, 0.88f, 1);
    private static final ColorRGBA SAND = new ColorRGBA(0.8f, 0.66f, 0.4f, 1);

    private final BodyPlan plan = new DodoPlan(beak());
    private final List<CreatureNode> flock = new ArrayList<>();
    private final Random random = new Random(1);
    private long seed = 1;

    public static void main(String[] arguments) {
        new CustomPlan().openWindow();
    }

    @Override
    public void simpleInitApp() {
        viewPort.setBackgroundColor(SKY);
        cam.setLocation(VIEWPOINT);
        Spatial floor = floor();
        rootNode.attachChild(floor);

        Creatures creatures = new Creatures(assetManager);
        DepthLanes lanes = new DepthLanes(-1, 1, FLOCK); // Or the legs of one would show through the body of another.
        for (int i = 0; i < FLOCK; i++) {
            CreatureNode dodo = creatures.create(plan, seed++);
            dodo.setLocalTranslation(home(i), 0, 0);
            lanes.enter(dodo, random.nextFloat());
            dodo.motion().setGround(floor);
            rootNode.attachChild(dodo);
            flock.add(dodo);
        }

        showHelp("Space: next seeds");
        onPress(KeyInput.KEY_SPACE, () -> flock.forEach(dodo -> dodo.regenerate(Creature.of(plan.blueprint(seed++)))));
    }

    @Override
    public void simpleUpdate(float seconds) {
        for (int i = 0; i < FLOCK; i++) {
            MotionControl motion = flock.get(i).motion();
            // A bird that has arrived rests, for a second on average.
            if (!motion.isMoving() && random.nextFloat() < seconds) {
                motion.setTarget(home(i) + random.nextFloat(-STRAY, STRAY), 0);
            }
        }
    }

    static Variant beak() {
        try {
            return PartFile.read(
                    path -> Objects.requireNonNull(CustomPlan.class.getResourceAsStream(path)), "dodo.part");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static float home(int bird) {
        return SPACING * (bird - (FLOCK - 1) / 2f);
    }

    /** Returns a slab whose top is at y = 0. */
    private Spatial floor() {
        Material sand = new Material(assetManager, Materials.UNSHADED);
        sand.setColor("Color", SAND);
        Geometry floor = new Geometry("floor", new Box(FLOOR_EXTENT.x, FLOOR_EXTENT.y, FLOOR_EXTENT.z), sand);
        floor.setLocalTranslation(0, -FLOOR_EXTENT.y, 0);
        return floor;
    }
}
