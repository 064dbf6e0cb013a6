package dev.bestiary.internal.pipeline.anatomy.growth;

import dev.bestiary.blueprint.Attachment;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Look;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Part;
import dev.bestiary.blueprint.View;
import dev.bestiary.color.Palette;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.body.Covering;
import dev.bestiary.internal.pipeline.anatomy.body.Heads;
import dev.bestiary.internal.pipeline.anatomy.body.Landmarks;
import dev.bestiary.internal.pipeline.anatomy.body.Neck;
import dev.bestiary.internal.pipeline.anatomy.body.Site;
import dev.bestiary.internal.pipeline.anatomy.body.Spine;
import dev.bestiary.internal.pipeline.anatomy.body.Tail;
import dev.bestiary.internal.pipeline.anatomy.body.Torso;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Entry;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Measures;
import dev.bestiary.internal.pipeline.anatomy.limbs.LegLayout;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.pipeline.anatomy.worn.Wardrobe;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Grows a new body. The parts at their usual places come first, then the legs that carry them, and then all others. */
public final class Trunks {
    /** Whatever hangs lowest from a walker stays this far off the ground. */
    private static final double HEADROOM = 0.03;
    /** How far into the ground a legless body may reach. */
    private static final double SCRAPE = 0.002;
    /** A legless trunk starts at least this many girths long, and grows by this factor, at most this often. */
    private static final double LEGLESS_GIRTHS = 3.6;

    private static final double LEGLESS_GROWTH = 1.2;
    private static final int MOST_GROWTHS = 32;
    /** The centre of mass stays this far behind the foremost place that touches the ground. */
    private static final double BALANCE_MARGIN = 0.02;
    /** The least length and angle of a legless neck. */
    private static final double LEGLESS_NECK = 0.16;

    private static final double LEGLESS_NECK_ANGLE = 0.85;
    private static final double STEEPEST_FLYER = 0.7;
    private static final double STEEPEST_FISH = 0.3;
    /** A fish that is longer than this many girths is an eel, and lies in waves. */
    private static final double SLENDER = 6.5;

    private final Design design;
    private final Entry.Lookup catalogue;
    private final Measures trunk;
    /** The parts at their usual places, by name. */
    private final Map<String, Measures> parts = new LinkedHashMap<>();

    private Trunks(Design design, Entry.Lookup catalogue) {
        this.design = design;
        this.catalogue = catalogue;
        trunk = Measures.of(design.trunk(), catalogue);
        for (Attachment part : design.parts()) {
            if (!isGrafted(design, part)) {
                parts.put(part.name(), Measures.of(part.part(), catalogue));
            }
        }
    }

    public static Blueprint grow(Design design, Entry.Lookup catalogue) {
        Trunks trunks = new Trunks(design, catalogue);
        Blueprint blueprint =
                switch (design.trunk().variant()) {
                    case "walker" -> trunks.walker();
                    case "upright" -> Upright.grow(trunks.sketch(), trunks.trunk, trunks.parts);
                    case "flyer" -> trunks.flyer();
                    case "fish" -> trunks.fish();
                    case "lizard", "insect", "spider", "beetle", "crab", "centipede" ->
                        Crawlers.grow(design, catalogue);
                    default -> trunks.trunk.stem().equals(Entry.FIGURE) ? trunks.figure() : trunks.mollusc();
                };
        Grafting grafting = new Grafting(catalogue);
        for (Attachment part : design.parts()) {
            blueprint = isGrafted(design, part) ? grafting.put(blueprint, part) : blueprint;
        }
        return blueprint;
    }

    /** Only an upright trunk dresses as it grows. Any other is dressed when it is finished. */
    private static boolean isGrafted(Design design, Attachment part) {
        return part.place() != null
                || (Wardrobe.KINDS.contains(part.part().kind())
                        && !design.trunk().variant().equals("upright"));
    }

    public static Blueprint blank(Movement.Kind kind, Look look, Entry.Lookup catalogue) {
        Part part = Part.of(Part.Kind.TRUNK, "walker")
                .with("length", 0.72)
                .with("headSize", 0.19)
                .with("neckThickness", 0.72)
                .with("warp", 0);
        Trunks trunks = new Trunks(new Design(part, List.of(), look, null), catalogue);
        Sketch sketch = new Sketch(Coloring.of(look, null), 1, kind.view());
        Measures trunk = kind.view() == View.SIDE
                ? trunks.trunk
                : trunks.trunk.with("neckAngle", 0).with("headPitch", 0).with("pitch", 0);
        Spine spine = Spine.rig(
                sketch,
                Torso.shape(trunk, trunk.get("length"), trunk.get("pitch")),
                Coat.SKIN.withBelly(kind.view() == View.SIDE ? 1 : 0),
                false,
                false);
        Neck.grow(sketch, spine, trunk, false);
        double clearance =
                Measures.of(Part.of(Part.Kind.LEG, "forward"), catalogue).get("length");
        Vec2 middle = spine.trunk().at(0.5).center();
        Vec2 origin = kind == Movement.Kind.WALK ? new Vec2(middle.x(), spine.underside() - clearance) : middle;
        Blueprint bare = sketch.finish("creature", new Movement(kind, 1), origin);
        return bare.withAnatomy(
                bare.anatomy().withAccent(Palette.around(look.palette().base()).accent()));
    }

    private Blueprint walker() {
        List<Map.Entry<String, Measures>> legs = ofKind(Part.Kind.LEG);
        if (legs.isEmpty()) {
            return legless();
        }
        LegLayout layout = new LegLayout(trunk, legs);
        Sketch sketch = sketch();
        Landmarks body = spine(sketch, Torso.shape(trunk, layout.trunkLength(), layout.pitch()), false, false);
        body.ground = body.spine.underside() - layout.clearance();
        dress(sketch, body, trunk);
        limbs(sketch, body);
        body.ground = Math.min(body.ground, sketch.mass().lowest() - HEADROOM);
        double center = sketch.mass().centerX();
        layout.stand(sketch, body, center, Growers::grow);
        return finish(sketch, Movement.Kind.WALK, new Vec2(center, body.ground));
    }

    /** Without legs, the neck holds the head off the ground, and the trunk grows until it outweighs them. */
    private Blueprint legless() {
        boolean heavyHead = has(Part.Kind.MOUTH, "trunk"::equals) || has(Part.Kind.COVERING, "ruff"::equals);
        Measures reared = trunk.with("neckAngle", Math.max(LEGLESS_NECK_ANGLE, trunk.get("neckAngle")))
                .with("neckLength", Math.max(LEGLESS_NECK * (heavyHead ? 2.2 : 1), trunk.get("neckLength")));
        double length = Math.max(trunk.get("length"), LEGLESS_GIRTHS * trunk.get("girth"));
        for (int growth = 0; growth < MOST_GROWTHS; growth++) {
            Sketch sketch = sketch();
            List<Knot> knots = Torso.ripple(trunk, length, has(Part.Kind.TAIL, Tail::runsOn));
            Landmarks body = spine(sketch, knots, true, true);
            body.ground = 0;
            dress(sketch, body, reared);
            if (sketch.mass().lowest() < -SCRAPE && simplify()) {
                return legless();
            }
            // A fin or an arm for which there is no room above the ground is left out.
            for (Part.Kind kind : Growers.between(Part.Kind.WING, Part.Kind.FIN)) {
                double lowest = Math.min(-SCRAPE, sketch.mass().lowest());
                grow(sketch, body, kind, kind);
                if (sketch.mass().lowest() < lowest
                        && parts.values().removeIf(part -> part.part().kind() == kind)) {
                    return legless();
                }
            }
            double center = sketch.mass().centerX();
            // A longer trunk moves its last contact forward faster than its centre.
            if (center < knots.get(knots.size() - 2).x() - BALANCE_MARGIN) {
                return finish(sketch, Movement.Kind.WALK, new Vec2(center, 0));
            }
            length *= LEGLESS_GROWTH;
        }
        throw new IllegalArgumentException("no length of trunk balances the head of this legless body");
    }

    /** A fan or quills that would dig into the ground give way to a plain tail, and then to a bare back. */
    private boolean simplify() {
        for (Map.Entry<String, Measures> tail : ofKind(Part.Kind.TAIL)) {
            if (!tail.getValue().entry().name().equals("taper")) {
                tail.setValue(Measures.of(
                        catalogue
                                .find(Part.Kind.TAIL, "taper")
                                .adopt(tail.getValue().part()),
                        catalogue));
                return true;
            }
        }
        return parts.values().removeIf(part -> part.part().kind() == Part.Kind.CREST);
    }

    private Blueprint flyer() {
        return afloat(
                Movement.Kind.FLY,
                Torso.shape(trunk, trunk.get("length"), Math.min(STEEPEST_FLYER, trunk.get("pitch"))),
                false);
    }

    private Blueprint fish() {
        double length = trunk.get("length");
        boolean slender = length > SLENDER * trunk.get("girth");
        return afloat(
                Movement.Kind.SWIM,
                slender
                        ? Torso.ripple(trunk, length, has(Part.Kind.TAIL, Tail::runsOn))
                        : Torso.shape(trunk, length, Math.min(STEEPEST_FISH, trunk.get("pitch"))),
                slender);
    }

    private Blueprint afloat(Movement.Kind kind, List<Knot> knots, boolean supple) {
        Sketch sketch = sketch();
        Landmarks body = spine(sketch, knots, kind == Movement.Kind.SWIM, supple);
        dress(sketch, body, trunk);
        limbs(sketch, body);
        LegLayout.hang(sketch, body, ofKind(Part.Kind.LEG), Growers::grow);
        return finish(sketch, kind, body.trunk().at(0.5).center());
    }

    /** A mollusc has no skull, so it places its first eye itself, and the other parts are grafted on. */
    private Blueprint mollusc() {
        Sketch sketch = sketch();
        Mollusc mollusc = new Mollusc(sketch, trunk);
        ofKind(Part.Kind.EYE).stream().findFirst().ifPresent(eye -> {
            mollusc.eye(eye.getKey(), eye.getValue());
            parts.remove(eye.getKey());
        });
        Blueprint blueprint = finish(sketch, Movement.Kind.SWIM, Vec2.ZERO);
        for (Map.Entry<String, Measures> part : parts.entrySet()) {
            String name = part.getKey().equals(Mollusc.TENTACLES) ? part.getKey() + "0" : part.getKey();
            blueprint = new Grafting(catalogue)
                    .put(blueprint, new Attachment(name, part.getValue().part(), null));
        }
        return blueprint;
    }

    /** A figure walks if it has legs, and otherwise floats or hops. What would dig into the ground is left out. */
    private Blueprint figure() {
        Sketch sketch = sketch();
        List<Map.Entry<String, Measures>> legs = ofKind(Part.Kind.LEG);
        Figure figure = new Figure(sketch, trunk, !legs.isEmpty());
        Landmarks body = figure.grow(List.copyOf(parts.values()));
        boolean hops = legs.isEmpty() && !figure.floats();
        LegLayout layout = legs.isEmpty() ? null : new LegLayout(trunk.with("girth", body.girth), legs);
        double base = sketch.mass().lowest();
        body.ground = layout != null ? base - layout.clearance() : hops ? base : Landmarks.NO_GROUND;
        for (Part.Kind kind : Growers.between(Part.Kind.TAIL, Part.Kind.FIN)) {
            grow(sketch, body, kind, kind);
            if (hops
                    && sketch.mass().lowest() < base - SCRAPE
                    && parts.values().removeIf(part -> part.part().kind() == kind)) {
                return figure();
            }
        }
        double center = sketch.mass().centerX();
        if (layout != null) {
            body.ground = Math.min(body.ground, sketch.mass().lowest() - HEADROOM);
            layout.standUpright(sketch, body, center, Growers::grow);
        }
        Blueprint blueprint = body.stands()
                ? finish(sketch, Movement.Kind.WALK, new Vec2(hops ? 0 : center, body.ground))
                : finish(sketch, Movement.Kind.FLY, body.trunk().last().point());
        return blueprint.withName(trunk.entry().name());
    }

    private Sketch sketch() {
        return new Sketch(Coloring.of(design.look(), design.accent()), trunk.get("size"), View.SIDE);
    }

    private Landmarks spine(Sketch sketch, List<Knot> knots, boolean wet, boolean supple) {
        Coat.Finish finish =
                wet || has(Part.Kind.COVERING, Covering::isJointed) ? Coat.Finish.GLOSSY : Coat.Finish.MATTE;
        Spine spine = Spine.rig(
                sketch,
                knots,
                Coat.SKIN.withBelly(1).withFinish(finish),
                wet || has(Part.Kind.TAIL, Tail::runsOn),
                supple);
        return new Landmarks(sketch, spine, trunk.get("girth"), List.copyOf(parts.values()));
    }

    /** Grows the tail, the neck, and all that is on the back and the head. */
    private void dress(Sketch sketch, Landmarks body, Measures neck) {
        grow(sketch, body, Part.Kind.TAIL, Part.Kind.TAIL);
        body.neck = Neck.grow(sketch, body.spine, neck, has(Part.Kind.COVERING, Covering::isJointed));
        body.otherSkulls = Heads.grow(sketch, body, neck);
        grow(sketch, body, Part.Kind.CREST, Part.Kind.HORN);
    }

    private void limbs(Sketch sketch, Landmarks body) {
        grow(sketch, body, Part.Kind.WING, Part.Kind.FIN);
    }

    private void grow(Sketch sketch, Landmarks body, Part.Kind first, Part.Kind last) {
        for (Part.Kind kind : Growers.between(first, last)) {
            ofKind(kind).forEach(part -> Growers.grow(part.getKey(), new Site(sketch, body, part.getValue(), null)));
        }
    }

    /** Animals of one build move alike at equal Froude numbers, so speed grows as the root of size. */
    private Blueprint finish(Sketch sketch, Movement.Kind kind, Vec2 origin) {
        return sketch.finish(trunk.stem(), new Movement(kind, trunk.get("speed") * Math.sqrt(sketch.size())), origin);
    }

    private List<Map.Entry<String, Measures>> ofKind(Part.Kind kind) {
        return parts.entrySet().stream()
                .filter(part -> part.getValue().part().kind() == kind)
                .toList();
    }

    private boolean has(Part.Kind kind, Predicate<String> stem) {
        return ofKind(kind).stream().anyMatch(part -> stem.test(part.getValue().stem()));
    }
}
