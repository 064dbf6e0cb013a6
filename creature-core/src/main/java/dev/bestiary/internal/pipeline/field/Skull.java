package dev.bestiary.internal.pipeline.field;

import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.rig.Rig;
import java.util.ArrayList;
import java.util.List;

/** The bone beneath a face. Eyes, jaws and horns ride rigidly on its joint, so the flesh round them must too. */
public final class Skull {
    /** The stretch toward the snout, in radii from the skull's centre, over which flesh becomes rigid. */
    private static final double SOFT = -0.7;

    private static final double RIGID = -0.2;
    /** Flesh of which the head's joints claim less than this is a neck or a chest, though it lies ahead. */
    private static final double LEAST_CLAIM = 0.15;

    private static final double FULL_CLAIM = 0.5;
    /** Within this many radii of the centre, flesh is of the head whatever claims it. */
    private static final double CORE = 0.8;

    private final Rig rig;
    private final int joint;
    private final Vec2 center;
    private final double radius;
    /** The way to the snout, divided by the radius. */
    private final Vec2 ahead;

    private Skull(Rig rig, int joint, double radius) {
        this.rig = rig;
        this.joint = joint;
        this.radius = radius;
        center = rig.joint(joint).position();
        ahead = rig.joints().stream()
                .filter(child -> child.parent() == joint && child.role() == Role.HEAD)
                .findFirst()
                .orElse(rig.joint(joint))
                .offset()
                .unit()
                .times(1 / radius);
    }

    /** Returns one for each joint of a head that carries an eye or a jaw, and lies in this flesh and moves some. */
    static List<Skull> in(Flesh flesh, Rig rig) {
        List<Skull> skulls = new ArrayList<>();
        for (Rig.Joint child : rig.joints()) {
            int joint = child.parent();
            if ((child.role() == Role.EYE || child.role() == Role.JAW)
                    && joint >= 0
                    && rig.joint(joint).role() == Role.HEAD
                    && skulls.stream().noneMatch(skull -> skull.joint == joint)
                    && flesh.sources().stream().anyMatch(source -> source.joint == joint)) {
                Vec2 center = rig.joint(joint).position();
                double radius = -flesh.distance(center.x(), center.y());
                if (radius > 0) {
                    skulls.add(new Skull(rig, joint, radius));
                }
            }
        }
        return skulls;
    }

    /** Gives the skull its part of the claims on a point, and returns how firmly it holds the point, from 0 to 1. */
    public double hold(double x, double y, Shares shares) {
        double all = 0;
        double head = 0;
        for (int i = 0; i < shares.size(); i++) {
            all += shares.amount(i);
            head += moves(shares.joint(i)) ? shares.amount(i) : 0;
        }
        if (head == 0) {
            return 0;
        }
        double along = (x - center.x()) * ahead.x() + (y - center.y()) * ahead.y();
        // A fish's chest may reach into its skull, and outweigh it there.
        double within = 1 - Numbers.smoothstep(CORE, 1, Numbers.length(x - center.x(), y - center.y()) / radius);
        double claimed = Numbers.smoothstep(LEAST_CLAIM, FULL_CLAIM, head / all);
        double hold = Numbers.smoothstep(SOFT, RIGID, along) * Math.max(within, claimed);
        shares.scale(1 - hold);
        shares.add(joint, hold * all);
        return hold;
    }

    /** The head turns about the joint before the skull's. */
    private boolean moves(int other) {
        return other == joint
                || (other == rig.joint(joint).parent() && rig.joint(other).role() == Role.HEAD);
    }
}
