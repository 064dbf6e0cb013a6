package dev.bestiary.internal.pipeline.anatomy.limbs;

import dev.bestiary.blueprint.Knot;
import dev.bestiary.genome.Gene;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.body.Centerline;
import dev.bestiary.internal.pipeline.anatomy.body.Covering;
import dev.bestiary.internal.pipeline.anatomy.body.Section;
import dev.bestiary.internal.pipeline.anatomy.body.Spine;
import dev.bestiary.internal.pipeline.anatomy.limbs.LegPair.Fold;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.pipeline.anatomy.sketch.Traits;
import dev.bestiary.internal.util.Numbers;
import java.util.List;

/**
 * Decides where a walker's legs go and how large they are. It closes the three cases that Christo leaves open: legs
 * grow with the body that they carry, the trunk is long enough for each leg's stride, and the feet are put round the
 * centre of mass.
 */
public final class LegLayout {
    /** The numbers of legs. */
    public enum Legs {
        NONE,
        TWO,
        FOUR,
        SIX,
        MANY
    }

    /** How the hind legs bend. */
    enum Knees {
        FORWARD,
        BACKWARD,
        CROUCHED,
        SPRAWLED
    }

    public static final List<Gene> GENES = List.of(
            Traits.choice("legs", Gene.Group.BODY, Legs.values()),
            Traits.choice("knees", Gene.Group.BODY, Knees.values()),
            Traits.choice("arms", Gene.Group.BODY, Arms.Kind.values()));

    /** The belly is at least this many girths off the ground, and a lower leg at least this many thick. */
    private static final double LEAST_CLEARANCE = 0.6;

    private static final double LEAST_RADIUS = 0.13;

    private static final double LEAST_INSECT_RADIUS = 0.1;
    /** The gap between the feet of neighbouring legs, as a share of the hip's height. */
    private static final double STRIDE_ROOM = 0.5;
    /** The centre of mass stays this far inside the outermost feet. */
    private static final double BALANCE_MARGIN = 0.06;

    /** A back sags if more than this many girths lie between two pairs of legs. */
    private static final double LONGEST_SPAN = 5.4;

    private static final int MOST_PAIRS = 9;

    private final Traits traits;
    private final Legs legs;
    private final boolean insect;
    private final double clearance;
    private final double radius;
    private final double hipHeight;

    public LegLayout(Traits traits) {
        this.traits = traits;
        legs = traits.get("legs", Legs.class);
        insect = legs == Legs.MANY || (legs != Legs.TWO && Covering.kind(traits).isJointed());
        double girth = traits.get("girth");
        double wanted = Math.min(traits.get("legLength"), legs == Legs.MANY ? 0.18 : legs == Legs.SIX ? 0.36 : 1);
        clearance = Math.max(wanted, LEAST_CLEARANCE * girth);
        hipHeight = clearance + girth * (insect ? 0.4 : 0.9);
        double share = Numbers.mix(
                insect ? LEAST_INSECT_RADIUS : LEAST_RADIUS, insect ? 0.15 : 0.4, traits.get("legThickness"));
        // A foot must fit under the belly with room to spare.
        double fits =
                Math.max(LEAST_RADIUS * girth, hipHeight / (traits.get("feet", Feet.class) == Feet.STUMPS ? 4.6 : 7));
        radius = Numbers.clamp(share * girth, insect ? 0.02 : 0.024, Math.max(0.024, fits));
    }

    public Legs legs() {
        return legs;
    }

    /** Returns the height of the belly above the ground. */
    public double clearance() {
        return clearance;
    }

    /** Returns the length of the trunk: what the gene asks, or more if the legs need it. */
    public double trunkLength() {
        int gaps = legs == Legs.MANY ? 4 : pairs(0) - 1;
        boolean fansOut = insect && legs != Legs.MANY;
        double wanted = Math.min(traits.get("length"), LONGEST_SPAN * traits.get("girth") * Math.max(1, gaps));
        return Math.max(wanted, gaps * room() * (fansOut ? 0.55 : 1.08));
    }

    /** Returns how far the trunk is tilted: only a biped stands upright. */
    public double pitch() {
        double pitch = traits.get("pitch");
        return legs == Legs.TWO ? pitch : Math.min(pitch, Math.min(0.4, 0.45 * clearance / trunkLength()));
    }

    /** Grows the legs under a body that is otherwise finished. */
    public void grow(Sketch sketch, Spine spine, double ground) {
        Centerline trunk = spine.trunk();
        double center = sketch.mass().centerX();
        if (legs == Legs.TWO) {
            biped(sketch, trunk, ground, center);
            return;
        }
        // An arched back lifts the hips, and longer legs take longer strides.
        double highest = trunk.knots().stream().mapToDouble(Knot::y).max().orElseThrow() - ground;
        double room = room() + STRIDE_ROOM * Math.max(0, highest - (insect ? 0.5 * spine.girth() : 0) - hipHeight);
        int pairs = pairs(trunk.length() / room);
        // Hips and shoulders go to the widest point near each end, as far as the stride allows.
        double slack = Numbers.clamp((1 - (pairs - 1) * room / trunk.length()) / 2, 0, 0.08);
        double rear = trunk.widest(0, slack);
        double front = trunk.widest(1, 1 - slack);
        double from = Math.min(
                trunk.at(rear).center().x()
                        - 2 * LegPair.HAUNCH * trunk.at(rear).radius(),
                center - BALANCE_MARGIN);
        double to = Math.max(trunk.at(front).center().x() - 0.02, center + BALANCE_MARGIN);
        double missing = Math.max(insect && legs != Legs.MANY ? 1.3 * hipHeight : 0, (pairs - 1) * room - (to - from));
        for (int i = 0; i < pairs; i++) {
            double share = i / (pairs - 1.0);
            Section place = trunk.at(Numbers.mix(rear, front, share));
            LegPair leg = new LegPair(
                    i, place, new Vec2(Numbers.mix(from - missing / 2, to + missing / 2, share), ground), radius);
            if (insect) {
                leg.jointed(sketch, Math.min(0.09, 0.42 * room()), legs == Legs.MANY);
            } else {
                leg.fleshy(sketch, fold(i == 0), stagger(), 0);
            }
        }
    }

    private void biped(Sketch sketch, Centerline trunk, double ground, double center) {
        Vec2 sole = LegPair.sole(traits, radius);
        double footX = center - (sole.x() + sole.y() + stagger()) / 2;
        double along = (footX - trunk.first().x())
                / Math.max(0.01, trunk.last().x() - trunk.first().x());
        double share = Numbers.clamp(along, 0, Numbers.mix(0.6, 0.1, Numbers.smoothstep(0.2, 0.9, pitch())));
        new LegPair(0, trunk.at(share), new Vec2(footX, ground), radius).fleshy(sketch, fold(true), stagger(), 0);
    }

    private int pairs(double strides) {
        return switch (legs) {
            case NONE, TWO -> 1;
            case FOUR -> 2;
            case SIX -> 3;
            case MANY -> Numbers.clamp(1 + (int) strides, 5, MOST_PAIRS);
        };
    }

    /** Returns the least distance between the feet of neighbouring legs. */
    private double room() {
        Vec2 sole = LegPair.sole(traits, radius);
        return STRIDE_ROOM * hipHeight + (insect ? 2.5 * radius : sole.y() - sole.x());
    }

    private double stagger() {
        return Math.max(legs == Legs.TWO ? 0.15 : 0.115, 1.9 * radius);
    }

    private Fold fold(boolean hind) {
        boolean pillars = traits.get("feet", Feet.class) == Feet.STUMPS;
        return switch (traits.get("knees", Knees.class)) {
            case SPRAWLED -> hind ? Fold.SPRAWLED_FORWARD : Fold.SPRAWLED_BACK;
            case CROUCHED -> hind ? Fold.CROUCHED : Fold.KNEE_BACK;
            case BACKWARD -> Fold.KNEE_BACK;
            case FORWARD -> !hind ? Fold.KNEE_BACK : pillars ? Fold.PILLAR : Fold.KNEE_FORWARD;
        };
    }
}
