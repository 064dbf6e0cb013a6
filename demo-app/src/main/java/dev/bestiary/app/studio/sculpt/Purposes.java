package dev.bestiary.app.studio.sculpt;

import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.geometry.Vec2;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Gives bones roles, and keeps legs as motion needs them: with a socket at the hip, and a foot. */
final class Purposes {
    private static final String FOOT = "_foot";
    private static final Set<Role> JOINTED = Set.of(Role.LEG, Role.ARM, Role.WING, Role.INSECT_WING, Role.FIN);

    private Purposes() {}

    static boolean isFoot(Bone bone) {
        return bone.name().endsWith(FOOT);
    }

    /** Returns the name that a joint gets if it becomes a foot. */
    static String asFoot(String name) {
        return name + FOOT;
    }

    /** Gives a role to a bone, and to the rest of its limb beyond it. A limb that has no socket to turn in gets one. */
    static void set(Clay clay, String name, Role role) {
        Role old = clay.bone(name).role();
        List<Bone> run = run(clay, name, other -> other.role() == old);
        run.forEach(bone -> clay.put(bone.withRole(role)));
        Bone top = clay.bone(run.get(0).name());
        boolean starts = clay.mover(top).role() != role && top.hasFlesh();
        if (starts && JOINTED.contains(role)) {
            String socket = Twins.sided(clay.fresh("socket"), name);
            clay.put(Copies.named(top, socket, top.parent())
                    .withOffset(Vec2.ZERO)
                    .withShape(Shape.none()));
            clay.put(Copies.named(top, top.name(), socket));
        }
    }

    /** Returns a bone, those beyond it that are alike, and its socket if it is the first of a limb. Parents come first. */
    static List<Bone> run(Clay clay, String name, Predicate<Bone> alike) {
        Bone mover = clay.mover(clay.bone(name));
        boolean first = clay.isSocket(mover) && clay.children(mover.name()).size() == 1;
        return clay.branch(first ? mover.name() : name, bone -> bone.name().equals(name) || alike.test(bone));
    }

    /** Names the furthest joint of each leg as its foot, if it has none. */
    static void nameFeet(Clay clay) {
        List<String> hips = clay.bones().stream()
                .filter(bone -> bone.role() == Role.LEG && clay.mover(bone).role() != Role.LEG)
                .map(Bone::name)
                .toList();
        for (String hip : hips) {
            List<Bone> leg = clay.branch(hip, bone -> bone.role() == Role.LEG);
            if (leg.size() > 1 && leg.stream().noneMatch(Purposes::isFoot)) {
                Bone last = leg.get(leg.size() - 1);
                String name = asFoot(last.name());
                String free = clay.has(name) ? asFoot(clay.fresh(last.name())) : name;
                clay.put(Copies.named(last, free, last.parent()));
                clay.bequeath(last.name(), free);
            }
        }
    }
}
