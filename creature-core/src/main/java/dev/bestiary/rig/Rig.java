package dev.bestiary.rig;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The joints of a creature: one for each bone, in the blueprint's order, then two for each eye. A limb that lacks a
 * socket has one {@linkplain Blueprint#withSockets added} before it. Joint 0 is the root,
 * and a parent always comes before its children. Immutable.
 */
public final class Rig {
    /**
     * One joint at rest.
     *
     * @param parent the parent's index, or -1 for the root
     * @param offset its place in units from the parent's joint
     * @param position its place in the creature's space
     */
    public record Joint(String name, int parent, Role role, Vec2 offset, Vec2 position) {}

    private final List<Joint> joints;
    private final Map<String, Integer> indices = new HashMap<>();

    private Rig(Blueprint blueprint) {
        List<Joint> list = new ArrayList<>();
        for (Bone bone : blueprint.bones()) {
            add(list, bone.name(), bone.parent(), bone.role(), bone.offset());
        }
        for (Eye eye : blueprint.eyes()) {
            add(list, eye.name(), eye.bone(), Role.EYE, eye.offset());
            add(list, eye.pupilName(), eye.name(), Role.PUPIL, Vec2.ZERO);
        }
        joints = List.copyOf(list);
    }

    /** Numbers a blueprint's joints, without making its mesh. */
    public static Rig of(Blueprint blueprint) {
        return new Rig(blueprint.withSockets());
    }

    public List<Joint> joints() {
        return joints;
    }

    /** Returns the number of joints. */
    public int size() {
        return joints.size();
    }

    public Joint joint(int index) {
        return joints.get(index);
    }

    /** Returns the index of a joint, or refuses a name that the rig lacks. */
    public int indexOf(String name) {
        Integer index = indices.get(name);
        if (index == null) {
            throw new IllegalArgumentException("there is no joint \"" + name + "\"");
        }
        return index;
    }

    private void add(List<Joint> list, String name, @Nullable String parentName, Role role, Vec2 offset) {
        int parent = parentName == null ? -1 : indexOf(parentName);
        Vec2 position = parent < 0 ? offset : list.get(parent).position().plus(offset);
        indices.put(name, list.size());
        list.add(new Joint(name, parent, role, offset, position));
    }
}
