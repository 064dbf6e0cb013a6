package dev.bestiary.examples.plain;

import com.jme3.math.Vector2f;
import dev.bestiary.examples.plain.Metaballs.Ball;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Step 5: decide which joints move a vertex, and how much (section 4.5 of the thesis).
 *
 * <p>Each ball belongs to a joint. If the balls of one joint give 70% of the density at a vertex, that joint gets the
 * weight 0.7. In the middle of a bone, one joint has almost all the weight. Near an elbow, two joints share it, and so
 * the elbow bends softly.
 */
final class Weights {
    /** jME lets at most four joints move one vertex. */
    static final int PER_VERTEX = 4;

    record Influence(int joint, float weight) {}

    private Weights() {}

    /** Returns up to four influences, the strongest first. Their weights add up to 1. */
    static List<Influence> at(List<Ball> balls, Vector2f vertex) {
        // Add up the density of each joint.
        Map<Integer, Float> densities = new TreeMap<>();
        for (Ball ball : balls) {
            densities.merge(ball.joint(), ball.density(vertex), Float::sum);
        }

        // Keep the four strongest joints.
        List<Influence> all = new ArrayList<>();
        densities.forEach((joint, density) -> all.add(new Influence(joint, density)));
        all.sort(Comparator.comparing(Influence::weight).reversed());
        List<Influence> strongest = all.subList(0, Math.min(PER_VERTEX, all.size()));

        // Divide by the sum. If the weights added up to less than 1, the vertex would slide toward (0, 0).
        float sum = 0;
        for (Influence influence : strongest) {
            sum += influence.weight();
        }
        List<Influence> result = new ArrayList<>();
        for (Influence influence : strongest) {
            result.add(new Influence(influence.joint(), influence.weight() / sum));
        }
        return result;
    }
}
