package dev.bestiary.blueprint;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks that bones form one tree, and puts parents before children. Bones already in that order keep it. */
final class BoneOrder {
    private BoneOrder() {}

    static List<Bone> parentsFirst(String blueprint, List<Bone> bones) {
        if (bones.isEmpty()) {
            throw new BlueprintException(blueprint, "has no bones");
        }
        Map<String, Bone> byName = index(blueprint, bones);
        List<Bone> ordered = new ArrayList<>(bones.size());
        Set<String> reached = new HashSet<>();
        Set<String> placed = new HashSet<>();
        Deque<Bone> waiting = new ArrayDeque<>();
        for (Bone bone : bones) {
            Bone climber = bone;
            while (climber != null && reached.add(climber.name())) {
                waiting.push(climber);
                climber = parentOf(climber, byName);
            }
            if (climber != null && !placed.contains(climber.name())) {
                throw new BlueprintException(climber.name(), "is its own ancestor: its parents form a cycle");
            }
            while (!waiting.isEmpty()) {
                Bone next = waiting.pop();
                ordered.add(next);
                placed.add(next.name());
            }
        }
        for (Bone bone : ordered.subList(1, ordered.size())) {
            if (bone.parent() == null) {
                throw new BlueprintException(
                        bone.name(), "has no parent, but \"" + ordered.get(0).name() + "\" is already the root");
            }
        }
        return List.copyOf(ordered);
    }

    private static Map<String, Bone> index(String blueprint, List<Bone> bones) {
        Map<String, Bone> byName = new HashMap<>();
        for (Bone bone : bones) {
            if (bone.name().isBlank()) {
                throw new BlueprintException(blueprint, "has a bone without a name, at place " + (byName.size() + 1));
            }
            if (byName.put(bone.name(), bone) != null) {
                throw new BlueprintException(bone.name(), "is a duplicate name: two bones have it");
            }
        }
        return byName;
    }

    private static @Nullable Bone parentOf(Bone bone, Map<String, Bone> byName) {
        Bone parent = byName.get(bone.parent());
        if (parent == null && bone.parent() != null) {
            throw new BlueprintException(bone.name(), "has an unknown parent, \"" + bone.parent() + "\"");
        }
        return parent;
    }
}
