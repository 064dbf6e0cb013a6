package dev.bestiary.internal.pipeline.weights;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.WeightDab;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.field.LayerField;
import dev.bestiary.internal.pipeline.field.Shares;
import dev.bestiary.internal.pipeline.mesh.Patch;
import dev.bestiary.internal.util.BoneFrame;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.rig.Rig;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Replays a blueprint's dabs, in order, over the weights that a layer was given. */
public final class PaintedWeights {
    /** The share of a dab's radius in which it has its full effect. */
    private static final double CORE = 1.0 / 3;
    /** The vertices under each dab, added up. It takes a few seconds. */
    private static final long MOST_TOUCHES = 20_000_000;
    /** Others that weigh less than this together are only rounding. */
    private static final double NOTHING = 1e-6;

    /**
     * A dab in the creature's space.
     *
     * @param heir takes the weight that a joint gives up where no other has any
     */
    private record Placed(WeightDab dab, int joint, int heir, Vec2 center, double radius) {}

    private final Map<String, List<Placed>> byLayer = new HashMap<>();
    private long touches;

    public PaintedWeights(Blueprint blueprint, Rig rig) {
        if (blueprint.weights().isEmpty()) {
            return;
        }
        Map<String, Bone> bones = new HashMap<>();
        blueprint.withSockets().bones().forEach(bone -> bones.put(bone.name(), bone));
        for (WeightDab dab : blueprint.weights()) {
            Bone bone = bones.get(dab.bone());
            if (bone != null
                    && bone.hasFlesh()
                    && rig.joints().stream().anyMatch(joint -> joint.name().equals(dab.joint()))) {
                Vec2 offset = bone.parent() == null ? Vec2.ZERO : bone.offset();
                Vec2 end = rig.joint(rig.indexOf(bone.name())).position();
                BoneFrame frame =
                        new BoneFrame(end.minus(offset), offset, bone.shape().thickest());
                Vec2 center = frame.toCreature(dab.place());
                int joint = rig.indexOf(dab.joint());
                byLayer.computeIfAbsent(dab.layer(), any -> new ArrayList<>())
                        .add(new Placed(
                                dab, joint, heir(rig, joint, center), center, dab.radius() * frame.thickness()));
            }
        }
    }

    void apply(LayerField layer, Patch patch, Influences influences) {
        List<Placed> dabs = byLayer.get(layer.layer().name());
        if (dabs == null || layer.tier() > 0) {
            return;
        }
        // While it is painted a vertex may have more than four joints, so that a faint touch pushes none out.
        Shares[] weights = new Shares[patch.size()];
        for (int vertex = 0; vertex < weights.length; vertex++) {
            weights[vertex] = new Shares();
            influences.addTo(weights[vertex], vertex, 1);
        }
        boolean[] touched = new boolean[patch.size()];
        double[] areas = Blur.areas(patch);
        for (Placed placed : dabs) {
            Blur blur = placed.dab().brush() == WeightDab.Brush.SMOOTH
                    ? new Blur(placed.center(), placed.radius(), patch, areas, weights)
                    : null;
            for (int vertex = 0; vertex < weights.length; vertex++) {
                double distance = Numbers.length(
                        patch.x(vertex) - placed.center().x(),
                        patch.y(vertex) - placed.center().y());
                if (distance < placed.radius()) {
                    count();
                    double effect = Numbers.smoothstep(1, CORE, distance / placed.radius());
                    touched[vertex] = true;
                    weights[vertex] = blur == null
                            ? brushed(weights[vertex], placed, effect)
                            : blur.mixed(vertex, effect * placed.dab().amount());
                }
            }
        }
        IntStream.range(0, weights.length)
                .filter(vertex -> touched[vertex])
                .forEach(vertex -> influences.set(vertex, weights[vertex], Influences.PER_VERTEX));
    }

    private static Shares brushed(Shares before, Placed placed, double effect) {
        double own = 0;
        double rest = 0;
        Shares others = new Shares();
        for (int i = 0; i < before.size(); i++) {
            if (before.joint(i) == placed.joint()) {
                own = before.amount(i);
            } else {
                rest += before.amount(i);
                others.add(before.joint(i), before.amount(i));
            }
        }
        if (rest < NOTHING) {
            others.add(placed.heir(), 1);
        }
        double amount = placed.dab().amount();
        double wanted =
                switch (placed.dab().brush()) {
                    case ADD -> Math.min(1, own + effect * amount);
                    case SUBTRACT -> Math.max(0, own - effect * amount);
                    default -> Numbers.mix(own, amount, effect);
                };
        // A weight that is set must come out exactly, so it makes room for itself.
        boolean exact = placed.dab().brush() == WeightDab.Brush.SET && effect == 1 && wanted > 0;
        others.keepStrongest(exact ? Influences.PER_VERTEX - 1 : others.size());
        Shares after = new Shares();
        after.add(placed.joint(), wanted);
        for (int i = 0; i < others.size(); i++) {
            after.add(others.joint(i), (1 - wanted) * others.amount(i));
        }
        return after;
    }

    /** Returns the parent or the child that the joint's flesh meets nearest to a place, or a lone joint itself. */
    private static int heir(Rig rig, int joint, Vec2 place) {
        int parent = rig.joint(joint).parent();
        int heir = parent < 0 ? joint : parent;
        double least = parent < 0
                ? Double.POSITIVE_INFINITY
                : rig.joint(joint).position().distance(place);
        for (int i = joint + 1; i < rig.size(); i++) {
            Rig.Joint child = rig.joint(i);
            if (child.parent() == joint
                    && child.role() != Role.EYE
                    && child.position().distance(place) < least) {
                least = child.position().distance(place);
                heir = i;
            }
        }
        return heir;
    }

    private void count() {
        if (++touches > MOST_TOUCHES) {
            throw new IllegalArgumentException("the painted weights touch vertices more than " + MOST_TOUCHES
                    + " times: use fewer or smaller dabs, or make the mesh coarser");
        }
    }
}
