package dev.bestiary.sculpt;

import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.geometry.Vec2;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Gives bones roles, and keeps legs as motion needs them: with a socket at the hip, and a foot. */
final class RoleEdits {
    private static final String FOOT = "_foot";
    private static final Set<Role> JOINTED = Set.of(Role.LEG, Role.ARM, Role.WING, Role.INSECT_WING, Role.FIN);

    private RoleEdits() {}

    static boolean isFoot(Bone bone) {
        return bone.name().endsWith(FOOT);
    }

    /** Returns the name that a joint gets if it becomes a foot. */
    private static String asFoot(String name) {
        return name + FOOT;
    }

    /** Gives a role to a bone, and to the rest of its limb beyond it. A limb that has no socket to turn in gets one. */
    static void set(EditableBlueprint body, String name, Role role) {
        Role old = body.bone(name).role();
        List<Bone> run = run(body, name, other -> other.role() == old);
        run.forEach(bone -> body.put(bone.withRole(role)));
        Bone top = body.bone(run.get(0).name());
        boolean starts = body.mover(top).role() != role && top.hasFlesh();
        if (starts && JOINTED.contains(role)) {
            String socket = Twins.sided(body.fresh("socket"), name);
            body.put(top.withName(socket).withOffset(Vec2.ZERO).withShape(Shape.none()));
            body.put(top.withParent(socket));
        }
    }

    /** Returns a bone, those beyond it that are alike, and its socket if it is the first of a limb. Parents come first. */
    static List<Bone> run(EditableBlueprint body, String name, Predicate<Bone> alike) {
        Bone mover = body.mover(body.bone(name));
        boolean first = body.isSocket(mover) && body.children(mover.name()).size() == 1;
        return body.branch(first ? mover.name() : name, bone -> bone.name().equals(name) || alike.test(bone));
    }

    /** Names the furthest joint of each leg as its foot, if it has none. */
    static void nameFeet(EditableBlueprint body) {
        List<String> hips = body.bones().stream()
                .filter(bone -> bone.role() == Role.LEG && body.mover(bone).role() != Role.LEG)
                .map(Bone::name)
                .toList();
        for (String hip : hips) {
            List<Bone> leg = body.branch(hip, bone -> bone.role() == Role.LEG);
            if (leg.size() > 1 && leg.stream().noneMatch(RoleEdits::isFoot)) {
                Bone last = leg.get(leg.size() - 1);
                String name = asFoot(last.name());
                String free = body.has(name) ? asFoot(body.fresh(last.name())) : name;
                body.put(last.withName(free));
                body.bequeath(last.name(), free);
            }
        }
    }
}
