package dev.bestiary.internal.pipeline.field;

import dev.bestiary.blueprint.Bone;
import dev.bestiary.rig.Rig;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Sorts fleshed bones into chains: unbranched runs within one layer, such as a limb, or the spine with its tail. */
final class Chains {
    /**
     * One bone of a chain.
     *
     * @param backward whether the chain runs through it from its own joint to its parent's, as through a tail
     */
    record Link(int bone, boolean backward) {}

    private final List<Bone> bones;
    private final List<List<Integer>> fleshedChildren = new ArrayList<>();
    private final boolean[] taken;
    /** For each bone, the one that its flesh goes on from: its parent, or past a socket that one's parent. */
    private final int[] before;

    private Chains(List<Bone> bones, Rig rig) {
        this.bones = bones;
        taken = new boolean[bones.size()];
        before = new int[bones.size()];
        for (int i = 0; i < bones.size(); i++) {
            fleshedChildren.add(new ArrayList<>());
            if (i > 0 && bones.get(i).hasFlesh()) {
                int parent = rig.joint(i).parent();
                before[i] = parent > 0 && bones.get(parent).isSocket()
                        ? rig.joint(parent).parent()
                        : parent;
                fleshedChildren.get(before[i]).add(i);
            }
        }
    }

    /** Returns all chains, the bulkiest first. */
    static List<List<Link>> of(List<Bone> bones, Rig rig) {
        Chains finder = new Chains(bones, rig);
        List<List<Link>> chains = new ArrayList<>();
        double[] bulk = new double[bones.size()];
        for (int bone = 0; bone < bones.size(); bone++) {
            while (bones.get(bone).hasFlesh() && !finder.taken[bone]) {
                List<Link> chain = bone == 0 ? finder.run(0, false) : finder.startingAt(finder.before[bone], bone);
                for (Link link : chain) {
                    Bone member = bones.get(link.bone());
                    double thickness = member.shape().thickest();
                    bulk[chain.get(0).bone()] +=
                            thickness * thickness * (thickness + member.offset().length());
                }
                chains.add(chain);
            }
        }
        chains.sort(Comparator.comparingDouble(chain -> -bulk[chain.get(0).bone()]));
        return chains;
    }

    /** At the root, two runs that set off in opposite directions are one chain that passes through it. */
    private List<Link> startingAt(int joint, int sibling) {
        int first = thickestChild(joint, bones.get(sibling));
        List<Link> forward = run(first, false);
        int second = joint == 0 ? thickestChild(joint, bones.get(sibling)) : -1;
        if (second < 0 || bones.get(second).offset().dot(bones.get(first).offset()) >= 0) {
            return forward;
        }
        List<Link> chain = run(second, true);
        Collections.reverse(chain);
        chain.addAll(forward);
        return chain;
    }

    private List<Link> run(int first, boolean backward) {
        List<Link> links = new ArrayList<>();
        for (int bone = first; bone >= 0; bone = thickestChild(bone, bones.get(bone))) {
            taken[bone] = true;
            links.add(new Link(bone, backward));
        }
        return links;
    }

    private int thickestChild(int joint, Bone sameLayerAs) {
        int best = -1;
        for (int child : fleshedChildren.get(joint)) {
            Bone bone = bones.get(child);
            if (!taken[child]
                    && bone.layer().equals(sameLayerAs.layer())
                    && (best < 0
                            || bone.shape().thickness()
                                    > bones.get(best).shape().thickness())) {
                best = child;
            }
        }
        return best;
    }
}
