package dev.bestiary.internal.pipeline.anatomy.limbs;

import dev.bestiary.blueprint.Attachment;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Part;
import dev.bestiary.blueprint.Place;
import dev.bestiary.internal.pipeline.anatomy.body.Centerline;
import dev.bestiary.internal.pipeline.anatomy.body.Landmarks;
import dev.bestiary.internal.pipeline.anatomy.body.Section;
import dev.bestiary.internal.pipeline.anatomy.body.Site;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Measures;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.util.Numbers;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Decides where the legs of a new body go. It closes three cases that Christo's "Procedural Creature Generation and
 * Animation for Games" leaves open: legs grow with the body that they carry, the trunk is long enough for each leg's stride,
 * and the feet are put round the centre of mass.
 */
public final class LegLayout {
    /** This many pairs stand for as many as fit. */
    public static final int MANY = 5;

    private static final int MOST_PAIRS = 9;
    /** The centre of mass stays this far inside the outermost feet. */
    private static final double BALANCE_MARGIN = 0.06;
    /** A back sags if more than this many girths lie between two pairs of legs. */
    private static final double LONGEST_SPAN = 5.4;
    /** The distance between the hips of hanging legs that are packed. */
    private static final double PACKING = 0.075;
    /** The shares of the trunk at which a leg is added without a place, the likeliest first. */
    private static final List<Double> FREE_PLACES = List.of(0.05, 0.95, 0.5, 0.28, 0.72);

    private final Measures trunk;
    private final List<Map.Entry<String, Measures>> legs;
    private final boolean many;
    private final double length;
    private final LegSize size;

    /** Takes a walker's legs by name, from the rear. */
    public LegLayout(Measures trunk, List<Map.Entry<String, Measures>> legs) {
        this.trunk = trunk;
        this.legs = legs;
        many = legs.size() >= MANY;
        Measures first = legs.get(0).getValue();
        length = Math.min(first.get("length"), many ? 0.18 : legs.size() > 2 ? 0.36 : 1);
        size = LegSize.standing(first.with("length", length), trunk.get("girth"), legs.size() == 1);
    }

    /** Returns the place on the trunk that is furthest from the legs that it has. */
    public static Place freePlace(List<Attachment> parts) {
        ToDoubleFunction<Double> room = share -> parts.stream()
                .filter(part -> part.part().kind() == Part.Kind.LEG)
                .flatMap(part -> Stream.ofNullable(part.place()))
                .mapToDouble(place -> Math.abs(place.along() - share))
                .min()
                .orElse(1);
        return Place.on(
                Place.Region.TRUNK, Collections.max(FREE_PLACES, Comparator.comparingDouble(room)), -LegPair.HIP);
    }

    /** Returns the height of the belly above the ground. */
    public double clearance() {
        return size.clearance();
    }

    /** Returns the length of the trunk: what is asked, or more if the legs need it. */
    public double trunkLength() {
        int gaps = Math.min(MANY, legs.size()) - 1;
        double wanted = Math.min(trunk.get("length"), LONGEST_SPAN * trunk.get("girth") * Math.max(1, gaps));
        return Math.max(wanted, gaps * size.room() * (size.insect() && !many ? 0.55 : 1.08));
    }

    /** Returns how far the trunk is tilted: only a biped stands upright. */
    public double pitch() {
        double pitch = trunk.get("pitch");
        return legs.size() == 1 ? pitch : Math.min(pitch, Math.min(0.4, 0.45 * clearance() / trunkLength()));
    }

    /** Grows the legs under a body that is otherwise finished, and whose centre of mass is at an x. */
    public void stand(Sketch sketch, Landmarks body, double center, BiConsumer<String, Site> grower) {
        Centerline axis = body.trunk();
        if (legs.size() == 1) {
            double footX =
                    center - (size.radius() * (size.sole().heel() + size.sole().toe()) + size.stagger()) / 2;
            double along = (footX - axis.first().x())
                    / Math.max(0.01, axis.last().x() - axis.first().x());
            double share = Numbers.clamp(along, 0, Numbers.mix(0.6, 0.1, Numbers.smoothstep(0.2, 0.9, pitch())));
            grower.accept(
                    legs.get(0).getKey(),
                    site(sketch, body, legs.get(0).getValue().with("length", length), true, share, footX));
            return;
        }
        // An arched back lifts the hips, and longer legs take longer strides.
        double highest = axis.knots().stream().mapToDouble(Knot::y).max().orElseThrow() - body.ground;
        double room = size.room()
                + LegSize.STRIDE_ROOM
                        * Math.max(0, highest - (size.insect() ? 0.5 * body.spine.girth() : 0) - size.hipHeight());
        int pairs = many ? Math.max(legs.size(), Math.min(MOST_PAIRS, 1 + (int) (axis.length() / room))) : legs.size();
        // Hips and shoulders go to the widest point near each end, as far as the stride allows.
        double slack = Numbers.clamp((1 - (pairs - 1) * room / axis.length()) / 2, 0, 0.08);
        double rear = axis.widest(0, slack);
        double front = axis.widest(1, 1 - slack);
        double from = Math.min(
                axis.at(rear).center().x() - 2 * LegPair.HAUNCH * axis.at(rear).radius(), center - BALANCE_MARGIN);
        double to = Math.max(axis.at(front).center().x() - 0.02, center + BALANCE_MARGIN);
        double fan = legs.get(0).getValue().stem().equals("arched") ? 3.4 : 1.3;
        double missing =
                Math.max(size.insect() && !many ? fan * size.hipHeight() : 0, (pairs - 1) * room - (to - from));
        for (int i = 0; i < pairs; i++) {
            double share = i / (pairs - 1.0);
            Map.Entry<String, Measures> leg = legs.get(Math.min(i, legs.size() - 1));
            double footX = Numbers.mix(from - missing / 2, to + missing / 2, share);
            grower.accept(
                    i < legs.size() ? leg.getKey() : "leg" + (i + 1),
                    site(
                            sketch,
                            body,
                            leg.getValue().with("length", length),
                            i == 0,
                            Numbers.mix(rear, front, share),
                            footX));
        }
    }

    /** The same for an upright trunk, which has its hips at its foot. */
    public void standUpright(Sketch sketch, Landmarks body, double center, BiConsumer<String, Site> grower) {
        double first =
                center - (size.radius() * (size.sole().heel() + size.sole().toe()) + size.stagger()) / 2;
        for (int i = 0; i < legs.size(); i++) {
            Measures leg = legs.get(i).getValue().with("length", length);
            double footX = first + size.room() * (i - (legs.size() - 1) / 2.0);
            grower.accept(legs.get(i).getKey(), site(sketch, body, leg, i == 0, 0, footX));
        }
    }

    /** Grows legs, from the rear, that hang from a body in the air or in water and trail behind it. */
    public static void hang(
            Sketch sketch, Landmarks body, List<Map.Entry<String, Measures>> legs, BiConsumer<String, Site> grower) {
        for (int i = 0; i < legs.size(); i++) {
            Measures leg = legs.get(i).getValue();
            LegSize size = LegSize.of(leg, body);
            boolean packed = leg.choice("spacing").equals("packed") && legs.size() > 1;
            double rear = packed
                    ? Math.max(0, 1 - PACKING * legs.size() / body.trunk().length())
                    : 0.1;
            double share = legs.size() == 1 ? 0.1 : i / (legs.size() - 1.0);
            double along = Numbers.mix(rear, 1, share);
            double trail = size.insect() ? Numbers.mix(0.9, -0.25, share) : Numbers.mix(0.75, 0.1, share);
            grower.accept(
                    legs.get(i).getKey(),
                    site(
                            sketch,
                            body,
                            leg,
                            i == 0,
                            along,
                            body.trunk().at(along).center().x() - trail * size.clearance()));
        }
    }

    /** Writes a leg's place and step into its measures, so that it can be grown again alone. */
    private static Site site(Sketch sketch, Landmarks body, Measures leg, boolean hind, double along, double footX) {
        LegSize size = LegSize.of(leg, body);
        Section section = body.trunk().at(along);
        Measures paired = leg.choice("pair").equals("either") ? leg.with("pair", hind ? "hind" : "fore") : leg;
        double usual =
                LegPair.usualStep(size, section, along, paired.choice("pair").equals("hind"), body.stands());
        Place place = Place.on(Place.Region.TRUNK, along, size.insect() ? -LegPair.INSECT_HIP : -LegPair.HIP);
        return new Site(
                sketch,
                body,
                paired.with("step", footX - section.center().x() - usual + leg.get("step")),
                new Site.Spot(place, section, Layer.BODY));
    }
}
