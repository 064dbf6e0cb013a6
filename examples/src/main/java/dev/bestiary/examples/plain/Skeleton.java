package dev.bestiary.examples.plain;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Step 1: a random skeleton (section 4.1 of the thesis).
 *
 * <p>A skeleton is a tree of joints. A bone is the line from a joint's parent to that joint. We keep the tree in a
 * list, where a parent always comes before its children. The spine goes up, and the limbs go left and right.
 */
final class Skeleton {
    /** The root is the first joint. It has no parent. */
    static final int NO_PARENT = -1;

    /**
     * One joint, and the bone that ends at it.
     *
     * @param parent the parent's index in the list
     * @param position where the joint is before anything moves. This is called the bind pose
     */
    record Bone(int parent, Vector2f position, Flesh flesh) {}

    /**
     * What covers a bone.
     *
     * @param thickness the distance from the bone to the outline. With 0, the bone has no flesh
     * @param smoothness from 1, for a row of beads, to 1.6, for a smooth tube
     * @param spots from 0, for only stripes, to 1, for only spots
     */
    record Flesh(float thickness, float smoothness, ColorRGBA color, float spots) {
        static final Flesh NONE = new Flesh(0, 1, ColorRGBA.Black, 0);
    }

    private final List<Bone> bones = new ArrayList<>();
    private final SplittableRandom random;

    private Skeleton(long seed) {
        random = new SplittableRandom(seed);
    }

    /** The same seed always gives the same bones. */
    static List<Bone> random(long seed) {
        return new Skeleton(seed).grow();
    }

    private List<Bone> grow() {
        bones.add(new Bone(NO_PARENT, new Vector2f(0, 0), Flesh.NONE));
        int spine = 0;
        int spineBones = random.nextInt(2, 6);
        for (int i = 0; i < spineBones; i++) {
            Flesh flesh = randomFlesh(0.2f, 0.4f);
            if (i == 0 || random.nextBoolean()) {
                addLimbs(spine, flesh.thickness());
            }
            spine = add(spine, 0, random.nextFloat(0.7f, 1), flesh);
        }
        return bones;
    }

    /** Adds two limbs, which are mirror images of each other. */
    private void addLimbs(int spine, float bodyThickness) {
        // A limb starts at a socket: a joint at the edge of the body. So it does not turn deep inside the body.
        int left = add(spine, -bodyThickness, 0, Flesh.NONE);
        int right = add(spine, bodyThickness, 0, Flesh.NONE);
        int limbBones = random.nextInt(1, 4);
        for (int i = 0; i < limbBones; i++) {
            float length = random.nextFloat(0.5f, 0.8f);
            Flesh flesh = randomFlesh(0.08f, 0.14f);
            left = add(left, -length, 0, flesh);
            right = add(right, length, 0, flesh);
        }
    }

    /** Adds a joint at (x, y) from its parent, and returns its index. */
    private int add(int parent, float x, float y, Flesh flesh) {
        Vector2f position = bones.get(parent).position().add(new Vector2f(x, y));
        bones.add(new Bone(parent, position, flesh));
        return bones.size() - 1;
    }

    private Flesh randomFlesh(float thinnest, float thickest) {
        float thickness = random.nextFloat(thinnest, thickest);
        float smoothness = random.nextFloat(1.2f, 1.6f);
        float red = random.nextFloat(0.1f, 0.45f);
        float green = random.nextFloat(0.1f, 0.45f);
        float blue = random.nextFloat(0.1f, 0.45f);
        return new Flesh(thickness, smoothness, new ColorRGBA(red, green, blue, 1), random.nextFloat());
    }
}
