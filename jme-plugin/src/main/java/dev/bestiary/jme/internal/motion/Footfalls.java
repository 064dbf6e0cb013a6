package dev.bestiary.jme.internal.motion;

import com.jme3.math.Vector3f;
import dev.bestiary.jme.internal.ground.Plane;
import dev.bestiary.motion.FootfallListener;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Keeps a frame's footfalls until its motion is done, so that the game's listener may do anything to the creature. */
final class Footfalls implements FootfallListener {
    private static final int USUAL_MOST = 8;

    private String[] feet = new String[USUAL_MOST];
    /** Each foot's x and y. */
    private double[] places = new double[2 * USUAL_MOST];

    private int count;
    private final Vector3f point = new Vector3f();

    @Override
    public void footfall(String foot, double x, double y) {
        if (count == feet.length) {
            feet = Arrays.copyOf(feet, 2 * count);
            places = Arrays.copyOf(places, 4 * count);
        }
        feet[count] = foot;
        places[2 * count] = x;
        places[2 * count + 1] = y;
        count++;
    }

    void report(@Nullable BiConsumer<String, Vector3f> listener, Plane plane) {
        int due = count;
        count = 0;
        for (int i = 0; listener != null && i < due; i++) {
            listener.accept(feet[i], plane.toWorld(places[2 * i], places[2 * i + 1], point));
        }
    }
}
