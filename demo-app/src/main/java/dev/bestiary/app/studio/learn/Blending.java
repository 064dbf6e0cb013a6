package dev.bestiary.app.studio.learn;

import dev.bestiary.app.studio.stage.Joints;
import dev.bestiary.geometry.Affine;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.rig.Pose;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Linear blend skinning of one pose, with every step in view, under rules that may be broken. */
final class Blending {
    private final Binding binding;
    private final Pose pose;
    private final Rules rules;
    private final int chosen;
    private final List<Affine> matrices;

    Blending(Binding binding, Pose pose) {
        this(binding, pose, Rules.KEPT, 0);
    }

    /** The chosen joint is the one whose bind pose the rules may move. */
    Blending(Binding binding, Pose pose, Rules rules, int chosen) {
        this.binding = binding;
        this.pose = pose;
        this.rules = rules;
        this.chosen = chosen;
        matrices = IntStream.range(0, binding.rig().size())
                .mapToObj(joint -> pose.world(joint).times(inverseBind(joint)))
                .toList();
    }

    Binding binding() {
        return binding;
    }

    Pose pose() {
        return pose;
    }

    Affine bind(int joint) {
        return joint == chosen
                ? pose.bind(joint)
                        .times(Affine.translation(new Vec2(0, rules.bindShift())))
                        .times(Affine.rotation(Math.toRadians(rules.bindTurn())))
                : pose.bind(joint);
    }

    Affine inverseBind(int joint) {
        if (!rules.inverseBind()) {
            return Affine.IDENTITY;
        }
        return joint == chosen
                ? Affine.rotation(-Math.toRadians(rules.bindTurn()))
                        .times(Affine.translation(new Vec2(0, -rules.bindShift())))
                        .times(pose.inverseBind(joint))
                : pose.inverseBind(joint);
    }

    /** Returns {@code M[j]}. */
    Affine matrix(int joint) {
        return matrices.get(joint);
    }

    VertexBlend blend(int vertex) {
        Vec2 rest = Triangle.place(binding.rest(), vertex);
        List<VertexBlend.Term> terms = new ArrayList<>();
        for (int slot = 0; slot < Joints.PER_VERTEX; slot++) {
            int joint = binding.joints().get(Joints.PER_VERTEX * vertex + slot);
            float weight = binding.weights().get(Joints.PER_VERTEX * vertex + slot);
            if (weight > 0) {
                terms.add(
                        new VertexBlend.Term(slot, joint, weight, matrix(joint).apply(rest)));
            }
        }
        return new VertexBlend(terms).strongest(rules.influences()).times(rules.sum());
    }

    /** Returns x, y, z for each vertex. */
    float[] points() {
        float[] points = binding.rest().clone();
        for (int vertex = 0; vertex < binding.vertexCount(); vertex++) {
            Vec2 place = blend(vertex).mean();
            points[3 * vertex] = (float) place.x();
            points[3 * vertex + 1] = (float) place.y();
        }
        return points;
    }

    /** Returns the vertex that shows blending best: several joints pull on it, and they disagree. */
    int mostTelling() {
        return IntStream.range(0, binding.vertexCount())
                .boxed()
                .max(Comparator.comparingDouble(vertex -> blend(vertex).disagreement()))
                .orElseThrow();
    }
}
