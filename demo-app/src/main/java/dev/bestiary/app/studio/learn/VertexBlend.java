package dev.bestiary.app.studio.learn;

import dev.bestiary.geometry.Vec2;
import dev.bestiary.rig.Pose;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Linear blend skinning of one vertex, term by term.
 *
 * @param terms the joints that have any weight
 */
record VertexBlend(List<Term> terms) {
    /**
     * One joint's say: where it alone would put the vertex.
     *
     * @param slot which of the vertex's four it is
     */
    record Term(int slot, int joint, double weight, Vec2 place) {}

    /** Returns where each joint is in a pose. */
    static List<Vec2> joints(Pose pose) {
        return IntStream.range(0, pose.rig().size()).mapToObj(pose::position).toList();
    }

    /** Returns where the vertex goes. */
    Vec2 mean() {
        return terms.stream().map(term -> term.place().times(term.weight())).reduce(Vec2.ZERO, Vec2::plus);
    }

    double sum() {
        return terms.stream().mapToDouble(Term::weight).sum();
    }

    /** Returns the joint with the most weight, or the root if none has any. */
    int heaviest() {
        return terms.stream()
                .max(Comparator.comparingDouble(Term::weight))
                .map(Term::joint)
                .orElse(0);
    }

    /** Keeps so many terms. They take over the weight of the rest. */
    VertexBlend strongest(int count) {
        if (terms.size() <= count) {
            return this;
        }
        VertexBlend kept = new VertexBlend(terms.stream()
                .sorted(Comparator.comparingDouble(term -> -term.weight()))
                .limit(count)
                .toList());
        return kept.times(sum() / kept.sum());
    }

    VertexBlend times(double factor) {
        return factor == 1
                ? this
                : new VertexBlend(terms.stream()
                        .map(term -> new Term(term.slot(), term.joint(), factor * term.weight(), term.place()))
                        .toList());
    }

    double disagreement() {
        Vec2 mean = mean();
        return terms.stream()
                .mapToDouble(term -> Math.sqrt(term.weight() * term.place().distance(mean)))
                .sum();
    }
}
