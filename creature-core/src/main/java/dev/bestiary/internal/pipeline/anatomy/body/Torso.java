package dev.bestiary.internal.pipeline.anatomy.body;

import dev.bestiary.blueprint.Knot;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Measures;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.List;

/** Shapes the trunk, as knots from the centre of the rump to the centre of the chest. */
public final class Torso {

    /** The distance between joints, which decides how many a body has. */
    private static final double JOINT_SPACING = 0.17;
    /** The rise of a fully arched back, as a share of its length. */
    private static final double ARCH = 0.14;
    /** The length of one hump of a wavy body. */
    private static final double WAVE_LENGTH = 0.85;

    private static final double RUMP_LIFT = 0.08;
    private static final double CHEST_LIFT = 0.2;

    /** How muscle moves the back and the belly outward, from rump to shoulder: hips, a waist, a deep chest and withers. */
    private static final double[] MUSCLED_BACK = {0.16, 0.06, -0.14, 0.16, 0.26};

    private static final double[] MUSCLED_BELLY = {-0.05, -0.42, -0.22, 0.16, 0.12};

    private Torso() {}

    /** Returns a trunk of some length that is tilted nose-up by {@code pitch}, and arched by its measure. */
    public static List<Knot> shape(Measures trunk, double length, double pitch) {
        double rise = ARCH * trunk.get("arch") * Math.min(length, 0.8);
        List<Knot> knots = straight(trunk, length);
        knots.replaceAll(knot -> {
            double share = knot.x() / length;
            return Knot.at(knot.point().plus(0, 4 * rise * share * (1 - share)).rotated(pitch), knot.radius());
        });
        return knots;
    }

    /** Returns a trunk that ripples up from y = 0, and touches it at the rump, behind the chest and between its humps. */
    public static List<Knot> ripple(Measures trunk, double length, boolean tailRunsOn) {
        int humps = (int) (length / WAVE_LENGTH + 0.3);
        double height = humps == 0 ? 0 : length / humps * Numbers.mix(0.12, 0.3, Math.abs(trunk.get("arch")));
        List<Knot> shaped = straight(trunk, length, Math.max(4, 6 * humps + 1));
        List<Knot> knots = new ArrayList<>();
        for (int i = 0; i < shaped.size(); i++) {
            Knot knot = shaped.get(i);
            double wave = (1 - StrictMath.cos(2 * Math.PI * humps * Math.min(1, i / (shaped.size() - 2.0)))) / 2;
            // Thick flesh cannot follow tight bends.
            double supple = Numbers.smoothstep(0.26, 0.1, knot.radius());
            knots.add(new Knot(knot.x(), knot.radius() + height * supple * wave, knot.radius()));
        }
        // The curve comes down a hump to the rump and would swing on into a tail below the ground, so the rump rises to
        // meet it.
        Knot rump = knots.get(0);
        double fall = Math.max(0, knots.get(1).y() - knots.get(1).radius());
        knots.set(0, new Knot(rump.x(), rump.y() + (tailRunsOn ? RUMP_LIFT * fall : 0), rump.radius()));
        // The chest starts the turn up into the neck, or the curve through it would dip below the ground.
        Knot chest = knots.remove(knots.size() - 1);
        knots.add(new Knot(chest.x(), chest.y() + CHEST_LIFT * length / knots.size(), chest.radius()));
        return knots;
    }

    private static List<Knot> straight(Measures trunk, double length) {
        return straight(trunk, length, Math.max(2, (int) Math.round(length / JOINT_SPACING)));
    }

    private static List<Knot> straight(Measures trunk, double length, int segments) {
        double blend = trunk.get("profileBlend");
        double girth = trunk.get("girth");
        double muscle = trunk.get("muscle") * Numbers.smoothstep(1.2, 2.4, length / girth);
        // A short body has no room to wander up and down.
        FreeFormLattice lattice =
                new FreeFormLattice(trunk.get("warp") * Math.min(1, length / (3 * girth)), trunk.dice("warp"));
        List<Knot> knots = new ArrayList<>();
        for (int i = 0; i <= segments; i++) {
            double share = (double) i / segments;
            double others =
                    Numbers.mix(radius(trunk, "secondProfile", share), radius(trunk, "thirdProfile", share), 0.35);
            double radius = Numbers.mix(radius(trunk, "profile", share), others, blend);
            Vec2 back = lattice.warp(share, radius * (1 + muscle * TorsoProfile.at(MUSCLED_BACK, share)));
            Vec2 belly = lattice.warp(share, -radius * (1 + muscle * TorsoProfile.at(MUSCLED_BELLY, share)));
            knots.add(new Knot(
                    back.x() * length, girth * (back.y() + belly.y()) / 2, girth * (back.y() - belly.y()) / 2));
        }
        return knots;
    }

    private static double radius(Measures trunk, String measure, double share) {
        return trunk.choice(measure, TorsoProfile.class).radius(share);
    }
}
