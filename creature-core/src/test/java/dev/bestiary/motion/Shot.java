package dev.bestiary.motion;

import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.util.stream.IntStream;

/** Where every joint is in one frame, worked out from the skinning matrices as an engine would. */
@SuppressWarnings("ArrayRecordComponent") // Shots are never compared.
record Shot(Vec2[] local, Vec2[] world, boolean[] planted) {
    static Shot of(Animator animator) {
        Vec2[] local = places(animator.pose());
        Vec2[] world = new Vec2[local.length];
        boolean[] planted = new boolean[local.length];
        Vec2 turn = Vec2.polar(1, animator.rotation());
        for (int i = 0; i < local.length; i++) {
            world[i] = turn.times(local[i].x() * animator.mirror())
                    .plus(turn.left().times(local[i].y()))
                    .plus(animator.x(), animator.y());
            planted[i] = animator.isPlanted(i);
        }
        return new Shot(local, world, planted);
    }

    static Vec2[] places(Pose pose) {
        double[] m = pose.skinningMatrices();
        Vec2[] places = new Vec2[pose.rig().size()];
        for (int i = 0; i < places.length; i++) {
            Vec2 rest = pose.rig().joint(i).position();
            places[i] = new Vec2(
                    m[6 * i] * rest.x() + m[6 * i + 1] * rest.y() + m[6 * i + 2],
                    m[6 * i + 3] * rest.x() + m[6 * i + 4] * rest.y() + m[6 * i + 5]);
        }
        return places;
    }

    static int[] feet(Rig rig) {
        return IntStream.range(0, rig.size())
                .filter(i -> rig.joint(i).name().endsWith("_foot"))
                .toArray();
    }

    static double legLength(Rig rig, int foot) {
        double length = 0;
        for (int at = foot;
                rig.joint(rig.joint(at).parent()).role() == Role.LEG;
                at = rig.joint(at).parent()) {
            length += rig.joint(at).offset().length();
        }
        return length;
    }

    /** The longer side of the box round the joints at rest. */
    static double size(Rig rig) {
        var xs = rig.joints().stream().mapToDouble(j -> j.position().x()).summaryStatistics();
        var ys = rig.joints().stream().mapToDouble(j -> j.position().y()).summaryStatistics();
        return Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    }

    static double furthest(Vec2[] a, Vec2[] b) {
        double furthest = 0;
        for (int i = 0; i < a.length; i++) {
            furthest = Math.max(furthest, a[i].distance(b[i])); // NaN spreads.
        }
        return furthest;
    }

    static Animator run(Animator animator, double seconds) {
        for (int i = 0; i < Math.round(seconds * 60); i++) {
            animator.update(1 / 60.0);
        }
        return animator;
    }
}
