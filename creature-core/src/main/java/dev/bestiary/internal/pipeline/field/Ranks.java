package dev.bestiary.internal.pipeline.field;

import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.rig.Rig;
import java.util.List;
import java.util.Optional;

/**
 * Each joint's place in its layer, from back to front: the trunk, its tail, its neck and head, and then each further
 * limb. So whatever is turned over the trunk passes in front of it. A step of 1 leads from one of these to the next.
 */
public final class Ranks {
    /** How much the rank grows along a chain, and so the greatest rank of a trunk. */
    private static final double CHAIN = 0.5;

    /** The least rank of a tail. */
    public static final double TAIL = 1.5;

    private static final double NECK = 2.5;

    private final List<Bone> bones;
    private final Rig rig;
    private final double[] ranks;
    private final boolean[] raised;

    Ranks(List<Bone> bones, Rig rig) {
        this.bones = bones;
        this.rig = rig;
        ranks = new double[rig.size()];
        raised = new boolean[rig.size()];
    }

    public double of(int joint) {
        return ranks[joint];
    }

    /** Tells whether a joint moves the body's tail, neck or head, or is a bare hinge on one. */
    public boolean isRaised(int joint) {
        int parent = rig.joint(joint).parent();
        return raised[joint] || (parent >= 0 && isHinge(joint) && raised[parent]);
    }

    /** Returns where a tail that has a layer of its own is hinged to the body, if the joint is of such a tail. */
    public Optional<Vec2> hingeOfTail(int joint) {
        int hinge = -1;
        for (int at = joint;
                at > 0 && rig.joint(at).role() == Role.TAIL && !raised[at];
                at = rig.joint(at).parent()) {
            hinge = at;
        }
        return hinge < 0 ? Optional.empty() : Optional.of(rig.joint(hinge).position());
    }

    /** Ranks the chains of one layer. A joint that moves flesh of several goes with the bulkiest, so that comes last. */
    void add(List<List<Chains.Link>> chains, Layer layer) {
        boolean body = layer.equals(bones.get(0).layer());
        double room = 0;
        for (int i = 0; body && !chains.isEmpty() && i < chains.get(0).size(); i++) {
            room = Math.max(room, rise(chains.get(0).get(i).bone()));
        }
        for (int limb = chains.size() - 1; limb >= 0; limb--) {
            List<Chains.Link> chain = chains.get(limb);
            for (int i = 0; i < chain.size(); i++) {
                int bone = chain.get(i).bone();
                int mover = Math.max(0, rig.joint(bone).parent());
                double rise = body ? rise(bone) : 0;
                double floor = limb == 0 ? rise : room + limb;
                int place = rise > 0 && chain.get(i).backward() ? chain.size() - 1 - i : i;
                if (bones.get(mover).layer().equals(layer)) {
                    // The root stays with the trunk, even if a neck or a tail starts from it.
                    ranks[mover] = (limb == 0 && mover == 0 ? 0 : floor) + CHAIN * place / chain.size();
                    raised[mover] = rise > 0 && mover > 0;
                }
                // A chain meets a tail before the rump, whose joint moves it and has just taken its rank.
                if (!(i > 0 && chain.get(i).backward() && raised[bone])) {
                    ranks[bone] = floor + CHAIN * (place + 1) / chain.size();
                    raised[bone] = rise > 0;
                }
            }
        }
    }

    private double rise(int bone) {
        return switch (bones.get(bone).role()) {
            case TAIL -> TAIL;
            case NECK, HEAD -> NECK;
            default -> 0;
        };
    }

    private boolean isHinge(int joint) {
        return joint < bones.size() && !bones.get(joint).hasFlesh();
    }
}
