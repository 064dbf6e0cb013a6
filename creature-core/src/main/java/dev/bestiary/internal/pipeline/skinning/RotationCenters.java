package dev.bestiary.internal.pipeline.skinning;

import static dev.bestiary.internal.pipeline.weights.Influences.PER_VERTEX;

import dev.bestiary.geometry.Vec2;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Finds the point that each vertex turns about, after Le and Hodgins, "Real-time Skeletal Skinning with Optimized Centers
 * of Rotation" (2016). Skin with like weights moves alike, as a slice across a limb does. So a vertex's centre is the mean
 * of all triangles, each counted by its area and by how like the vertex's its weights are.
 */
public final class RotationCenters {
    /** How far the proportions of two weights may differ and still be alike: the paper's σ. */
    private static final double WIDTH = 0.1;

    /** Two joints that share some skin, with their weights there. */
    private record Pair(long joints, double first, double second) {
        double similarity(Pair other) {
            double unlike = (first * other.second - second * other.first) / WIDTH;
            return first * second * other.first * other.second * StrictMath.exp(-unlike * unlike);
        }
    }

    private record Triangle(Pair pair, Vec2 middle, double area) {}

    private final float[] positions;
    private final int[] joints;
    private final float[] weights;
    /** Only skin that shares a pair of joints is alike at all, so a triangle is listed under each pair that it has. */
    private final Map<Long, List<Triangle>> byJoints = new HashMap<>();

    private RotationCenters(float[] positions, int[] joints, float[] weights) {
        this.positions = positions;
        this.joints = joints;
        this.weights = weights;
    }

    /** Returns x and y for each vertex. A vertex of one joint is its own centre. */
    public static float[] of(float[] positions, int[] joints, float[] weights, int[] triangles) {
        RotationCenters skin = new RotationCenters(positions, joints, weights);
        for (int i = 0; i < triangles.length; i += 3) {
            skin.add(triangles[i], triangles[i + 1], triangles[i + 2]);
        }
        float[] centers = new float[positions.length / 3 * 2];
        for (int vertex = 0; vertex < positions.length / 3; vertex++) {
            Vec2 center = skin.center(vertex);
            centers[2 * vertex] = (float) center.x();
            centers[2 * vertex + 1] = (float) center.y();
        }
        return centers;
    }

    private Vec2 center(int vertex) {
        Vec2 sum = Vec2.ZERO;
        double total = 0;
        for (Pair pair : pairs(vertex)) {
            for (Triangle triangle : byJoints.getOrDefault(pair.joints, List.of())) {
                double share = pair.similarity(triangle.pair) * triangle.area;
                sum = sum.plus(triangle.middle.times(share));
                total += share;
            }
        }
        return total > 0 ? new Vec2(sum.x() / total, sum.y() / total) : position(vertex);
    }

    private void add(int a, int b, int c) {
        Vec2 middle = position(a).plus(position(b)).plus(position(c)).times(1.0 / 3);
        double area = Math.abs(position(b).minus(position(a)).cross(position(c).minus(position(a)))) / 2;
        for (Pair pair : pairs(a, b, c)) {
            byJoints.computeIfAbsent(pair.joints, key -> new ArrayList<>()).add(new Triangle(pair, middle, area));
        }
    }

    /** Returns each pair of the joints that move some vertices, with their mean weights. */
    private List<Pair> pairs(int... vertices) {
        TreeMap<Integer, Double> mean = new TreeMap<>();
        for (int vertex : vertices) {
            for (int i = PER_VERTEX * vertex; i < PER_VERTEX * (vertex + 1) && weights[i] > 0; i++) {
                mean.merge(joints[i], (double) weights[i] / vertices.length, Double::sum);
            }
        }
        List<Pair> pairs = new ArrayList<>();
        mean.forEach((joint, weight) -> mean.tailMap(joint, false)
                .forEach((other, its) -> pairs.add(new Pair((long) joint << Integer.SIZE | other, weight, its))));
        return pairs;
    }

    private Vec2 position(int vertex) {
        return new Vec2(positions[3 * vertex], positions[3 * vertex + 1]);
    }
}
