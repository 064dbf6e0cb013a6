package dev.bestiary.blueprint;

import dev.bestiary.internal.util.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives a socket to each limb that has none. A segment is moved by the joint at its start, so a limb that grows straight
 * out of the trunk's joint could swing only by turning the trunk.
 */
final class Sockets {
    private static final String SUFFIX = "_socket";

    private Sockets() {}

    /** Returns the bones with their sockets, which is the same list if none is missing. Parents come first in both. */
    static List<Bone> added(List<Bone> bones, List<Eye> eyes) {
        Map<String, Bone> byName = new HashMap<>();
        Map<String, Integer> children = new HashMap<>();
        for (Bone bone : bones) {
            byName.put(bone.name(), bone);
            children.merge(String.valueOf(bone.parent()), 1, Integer::sum);
        }
        Set<String> taken = new HashSet<>(byName.keySet());
        eyes.forEach(eye -> taken.addAll(List.of(eye.name(), eye.pupilName())));
        List<Bone> all = new ArrayList<>();
        for (Bone bone : bones) {
            Bone parent = byName.get(bone.parent());
            if (parent == null || !lacksOne(bone, parent, children.getOrDefault(parent.name(), 0))) {
                all.add(bone);
                continue;
            }
            String name = bone.name() + SUFFIX;
            while (!taken.add(name)) {
                name += SUFFIX;
            }
            all.add(Bone.of(name, parent.name(), 0, 0)
                    .withLayer(bone.layer())
                    .withRole(bone.role())
                    .withPart(bone.part()));
            all.add(bone.withParent(name));
        }
        return all.size() == bones.size() || taken.size() > Limits.JOINTS ? bones : all;
    }

    /** Tells whether a bone is a socket that was added, or is just like one. */
    static boolean isOne(Bone bone) {
        return bone.name().endsWith(SUFFIX) && !bone.hasFlesh() && bone.offset().length() == 0;
    }

    /** A tail that only goes on from the end of the spine has that joint to itself. */
    private static boolean lacksOne(Bone bone, Bone parent, int siblings) {
        if (!bone.hasFlesh() || bone.offset().length() == 0 || bone.role() == parent.role()) {
            return false;
        }
        boolean shares = siblings > 1 || parent.parent() == null;
        return switch (bone.role()) {
            case LEG, ARM, WING, INSECT_WING, FIN, EAR, ANTENNA, TENTACLE, JAW -> true;
            case TAIL -> shares;
            default -> false;
        };
    }
}
