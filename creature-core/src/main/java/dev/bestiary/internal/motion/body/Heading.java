package dev.bestiary.internal.motion.body;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.rig.Rig;
import java.util.List;

/** Finds which way a body that is seen from above points. That is +Y, unless it was plainly drawn along X or upside down. */
final class Heading {
    /** It lies along X if it is this many times as long that way as along Y. */
    private static final double PLAINLY = 3;

    private Heading() {}

    static Vec2 of(Blueprint blueprint, Rig rig) {
        List<Rig.Joint> bones = rig.joints().subList(0, blueprint.bones().size());
        List<Rig.Joint> spine = having(bones, Role.SPINE, Role.NECK, Role.HEAD, Role.TAIL);
        Bounds box = around(spine.size() > 1 ? spine : bones);
        Vec2 axis = box.width() > PLAINLY * box.height() ? new Vec2(1, 0) : new Vec2(0, 1);
        List<Rig.Joint> head = having(rig.joints(), Role.HEAD).isEmpty()
                ? having(rig.joints(), Role.EYE)
                : having(rig.joints(), Role.HEAD);
        double length = Math.max(box.width(), box.height());
        boolean reversed =
                !head.isEmpty() && around(head).center().minus(box.center()).dot(axis) < -length / 4;
        return reversed ? axis.times(-1) : axis;
    }

    private static List<Rig.Joint> having(List<Rig.Joint> joints, Role... roles) {
        return joints.stream()
                .filter(joint -> List.of(roles).contains(joint.role()))
                .toList();
    }

    private static Bounds around(List<Rig.Joint> joints) {
        return joints.stream()
                .map(joint ->
                        Bounds.around(joint.position().x(), joint.position().y(), 0))
                .reduce(Bounds.EMPTY, Bounds::union);
    }
}
