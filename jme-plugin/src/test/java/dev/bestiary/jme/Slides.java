package dev.bestiary.jme;

import static dev.bestiary.jme.Fixtures.feet;
import static dev.bestiary.jme.Fixtures.place;

import com.jme3.math.Vector3f;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/** Measures how far planted feet move in the world, as jME draws them, against how far the body moves meanwhile. */
final class Slides {
    private final CreatureNode node;
    private final Map<String, Vector3f> planted = new HashMap<>();
    private final Vector3f body = new Vector3f();
    private double slid;
    private double travelled;

    Slides(CreatureNode node) {
        this.node = node;
    }

    /** Notes a frame of live motion. */
    void note() {
        note(foot -> node.motion().isPlanted(foot));
    }

    void note(Predicate<String> isPlanted) {
        for (String foot : feet(node)) {
            Vector3f before = planted.remove(foot);
            if (isPlanted.test(foot)) {
                planted.put(foot, place(node, foot));
                if (before != null) {
                    slid += before.distance(planted.get(foot));
                    travelled += body.distance(node.getWorldTranslation());
                }
            }
        }
        body.set(node.getWorldTranslation());
    }

    /** Infinite if no foot was ever planted while the body moved. */
    double share() {
        return travelled == 0 ? Double.POSITIVE_INFINITY : slid / travelled;
    }
}
