package dev.bestiary.internal.pipeline.anatomy.limbs;

import dev.bestiary.blueprint.Part;
import dev.bestiary.internal.pipeline.anatomy.body.Landmarks;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Measures;
import dev.bestiary.internal.pipeline.anatomy.drawing.Drawing;
import dev.bestiary.internal.util.Numbers;
import java.util.Set;

/**
 * How large a leg is. Legs grow with the body that they carry.
 *
 * @param clearance the height of the belly above the feet
 * @param radius that of the lower leg
 * @param sole how its foot stands, in that radius
 * @param stagger how far the far foot is ahead of the near
 */
record LegSize(
        boolean insect,
        boolean pillars,
        double clearance,
        double hipHeight,
        double radius,
        Drawing.Sole sole,
        double stagger) {
    /** The gap between the feet of neighbouring legs, as a share of the hip's height. */
    static final double STRIDE_ROOM = 0.5;

    /** The belly is at least this many girths off the ground, and a lower leg at least this many thick. */
    private static final double LEAST_CLEARANCE = 0.6;

    private static final double LEAST_RADIUS = 0.13;
    private static final double LEAST_INSECT_RADIUS = 0.1;

    static LegSize of(Measures leg, Landmarks body) {
        boolean alone = body.parts.stream()
                        .filter(part -> part.part().kind() == Part.Kind.LEG)
                        .count()
                == 1;
        return body.stands() ? standing(leg, body.girth, alone) : hanging(leg, body.spine.girth());
    }

    static LegSize standing(Measures leg, double girth, boolean biped) {
        boolean insect = isInsect(leg);
        boolean pillars = !insect && leg.choice("foot").equals("stumps");
        double clearance = Math.max(leg.get("length"), LEAST_CLEARANCE * girth);
        double hipHeight = clearance + girth * (insect ? 0.4 : 0.9);
        double share =
                Numbers.mix(insect ? LEAST_INSECT_RADIUS : LEAST_RADIUS, insect ? 0.15 : 0.4, leg.get("thickness"));
        // A foot must fit under the belly with room to spare.
        double fits = Math.max(LEAST_RADIUS * girth, hipHeight / (pillars ? 4.6 : 7));
        double radius = Numbers.clamp(share * girth, insect ? 0.02 : 0.024, Math.max(0.024, fits));
        double stagger = insect
                ? Math.min(0.09, 0.42 * (STRIDE_ROOM * hipHeight + 2.5 * radius))
                : Math.max(biped ? 0.15 : 0.115, 1.9 * radius);
        return new LegSize(insect, pillars, clearance, hipHeight, radius, sole(leg), stagger);
    }

    private static LegSize hanging(Measures leg, double girth) {
        boolean insect = isInsect(leg);
        double drop = Math.max(leg.get("length"), LEAST_CLEARANCE * girth);
        double radius = insect ? 0.017 : Math.max(0.02, girth * Numbers.mix(0.1, 0.24, leg.get("thickness")));
        return new LegSize(insect, false, drop, drop + girth, radius, sole(leg), insect ? 0.05 : 0.09);
    }

    /** Returns the least distance between the feet of neighbouring legs. */
    double room() {
        return STRIDE_ROOM * hipHeight + radius * (insect ? 2.5 : sole.toe() - sole.heel());
    }

    private static boolean isInsect(Measures leg) {
        return Set.of("insect", "bristle", "arched").contains(leg.stem());
    }

    private static Drawing.Sole sole(Measures leg) {
        return leg.carried(Part.Kind.FOOT)
                .flatMap(Measures::drawing)
                .orElseThrow()
                .sole();
    }
}
