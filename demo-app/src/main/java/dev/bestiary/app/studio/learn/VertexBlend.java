package dev.bestiary.app.studio.learn;

import dev.bestiary.SkinnedMesh;
import dev.bestiary.app.studio.stage.Joints;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.rig.Pose;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Linear blend skinning of one vertex, term by term.
 *
 * @param terms the joints that have any weight, the heaviest first
 */
record VertexBlend(List<Term> terms) {

    /** One joint's say: where it alone would put the vertex. */
    record Term(int joint, double weight, Vec2 place) {}

    /** Takes the matrices of {@link Pose#skinningMatrices}. */
    static VertexBlend of(SkinnedMesh mesh, int vertex, double[] matrices) {
        Vec2 rest = new Vec2(mesh.positions().get(3 * vertex), mesh.positions().get(3 * vertex + 1));
        List<Term> terms = new ArrayList<>();
        for (int i = Joints.PER_VERTEX * vertex; i < Joints.PER_VERTEX * (vertex + 1); i++) {
            int joint = mesh.joints().get(i);
            float weight = mesh.weights().get(i);
            if (weight > 0) {
                terms.add(new Term(joint, weight, carried(rest, joint, matrices)));
            }
        }
        return new VertexBlend(terms);
    }

    /** Returns the vertex that shows blending best: several joints pull on it, and they disagree. */
    static int mostTelling(SkinnedMesh mesh, double[] matrices) {
        return IntStream.range(0, mesh.vertexCount())
                .boxed()
                .max(Comparator.comparingDouble(
                        vertex -> of(mesh, vertex, matrices).disagreement()))
                .orElseThrow();
    }

    /** Returns a joint's weight at each vertex. */
    static float[] weights(SkinnedMesh mesh, int joint) {
        float[] own = new float[mesh.vertexCount()];
        IntBuffer joints = mesh.joints();
        FloatBuffer weights = mesh.weights();
        for (int i = 0; i < joints.limit(); i++) {
            own[i / Joints.PER_VERTEX] += joints.get(i) == joint ? weights.get(i) : 0;
        }
        return own;
    }

    /** Returns where each joint is in a pose. */
    static List<Vec2> joints(Pose pose) {
        double[] matrices = pose.skinningMatrices();
        return IntStream.range(0, pose.rig().size())
                .mapToObj(joint -> carried(pose.rig().joint(joint).position(), joint, matrices))
                .toList();
    }

    /** Returns where the vertex goes. */
    Vec2 mean() {
        return terms.stream().map(term -> term.place().times(term.weight())).reduce(Vec2.ZERO, Vec2::plus);
    }

    private static Vec2 carried(Vec2 rest, int joint, double[] matrices) {
        int m = joint * Pose.MATRIX_SIZE;
        return new Vec2(
                matrices[m] * rest.x() + matrices[m + 1] * rest.y() + matrices[m + 2],
                matrices[m + 3] * rest.x() + matrices[m + 4] * rest.y() + matrices[m + 5]);
    }

    private double disagreement() {
        Vec2 mean = mean();
        return terms.stream()
                .mapToDouble(term -> Math.sqrt(term.weight() * term.place().distance(mean)))
                .sum();
    }
}
