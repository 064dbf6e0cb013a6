package dev.bestiary.internal.pipeline.anatomy.growth;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Part;
import dev.bestiary.blueprint.Place;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.body.Centerline;
import dev.bestiary.internal.pipeline.anatomy.body.Landmarks;
import dev.bestiary.internal.pipeline.anatomy.body.Neck;
import dev.bestiary.internal.pipeline.anatomy.body.Section;
import dev.bestiary.internal.pipeline.anatomy.body.Site;
import dev.bestiary.internal.pipeline.anatomy.body.Spine;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Measures;
import dev.bestiary.internal.pipeline.anatomy.limbs.LegPair;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Grows a person's trunk: hips, waist, ribs and shoulders, one above the other, with the feet under the centre of mass. */
final class Upright {
    /** The shares of the trunk's length between its knots, and how far each span leans at a full stoop, in radians. */
    private static final List<Double> SPANS = List.of(0.36, 0.38, 0.26);

    private static final List<Double> LEANS = List.of(0.12, 0.45, 0.85);

    /** A trunk is at least this many of its greatest radius long, and legs this many of the hips' radius. */
    private static final double LEAST_LENGTH = 1.55;

    private static final double LEAST_LEGS = 1.5;

    /** The greatest radius of a skull, and its greatest share of the trunk's length. */
    private static final double LARGEST_HEAD = 0.3;

    private static final double HEAD_FOR_TRUNK = 0.98;

    /** How far behind the centre of mass the near ankle is. The far one is before it. */
    private static final double STANCE = 0.17;

    /** Where the eye of a flat face is: further forward and lower than a beast's, which leaves room for a brow and hair. */
    private static final Place EYE = Place.on(Place.Region.HEAD, 0.52, 0.08);

    private static final Set<String> FLAT_FACES = Set.of("face", "hooked", "brute", "skull");
    private static final Place TAIL = Place.on(Place.Region.TRUNK, 0, 0.85);
    private static final Place HIPS = Place.on(Place.Region.TRUNK, 0, -LegPair.HIP);

    private final Sketch sketch;
    private final Measures trunk;
    private final Map<String, Measures> parts;
    private final Landmarks body;

    private Upright(Sketch sketch, Measures trunk, Map<String, Measures> parts) {
        this.sketch = sketch;
        this.trunk = trunk;
        this.parts = parts;
        Spine spine = Spine.rig(sketch, torso(), Coat.SKIN.withBelly(1), true, false);
        body = new Landmarks(sketch, spine, trunk.get("girth"), List.copyOf(parts.values()));
    }

    /** Takes the parts that are at their usual places, by name. */
    static Blueprint grow(Sketch sketch, Measures trunk, Map<String, Measures> parts) {
        return new Upright(sketch, trunk, parts).grow();
    }

    private Blueprint grow() {
        Knot hips = body.trunk().first();
        double legs = body.part(Part.Kind.LEG)
                .map(leg -> Math.max(leg.get("length"), LEAST_LEGS * body.spine.girth()))
                .orElse(0.0);
        body.ground = body.spine.underside() - legs;
        body.neck = neck();
        Growers.between(Part.Kind.TAIL, Part.Kind.FIN).forEach(this::grow);
        Growers.between(Part.Kind.HAIR, Part.Kind.SHIELD).forEach(this::grow);
        double center = sketch.mass().centerX();
        double ahead = center - hips.x();
        double ankle = Math.max(
                Numbers.clamp(ahead, -0.15 * legs, 0.2 * legs) - STANCE, ahead - Math.min(STANCE + 0.07, 0.52 * legs));
        double step = ankle + 2 * LegPair.HAUNCH * hips.radius();
        parts.replaceAll((name, part) -> part.part().kind() == Part.Kind.LEG
                ? part.with("length", legs).with("step", step + part.get("step"))
                : part);
        grow(Part.Kind.LEG);
        grow(Part.Kind.CLOTHES);
        Movement movement = new Movement(Movement.Kind.WALK, trunk.get("speed") * Math.sqrt(sketch.size()));
        return sketch.finish(trunk.stem(), movement, new Vec2(center, body.ground));
    }

    /** A paunch and a deep chest swell forward, so the line of the back stays straight. */
    private List<Knot> torso() {
        double girth = trunk.get("girth");
        double hips = girth * trunk.get("hips");
        double chest = girth * trunk.get("chest");
        List<Double> radii = List.of(girth * trunk.get("waist"), chest, 0.8 * chest);
        double length = Math.max(trunk.get("length"), LEAST_LENGTH * Math.max(hips, Collections.max(radii)));
        List<Knot> knots = new ArrayList<>(List.of(new Knot(0, 0, hips)));
        Vec2 line = Vec2.ZERO;
        for (int i = 0; i < SPANS.size(); i++) {
            line = line.plus(Vec2.polar(length * SPANS.get(i), Math.PI / 2 - trunk.get("stoop") * LEANS.get(i)));
            double swell = i == 0 ? 0.1 * girth + 0.45 * Math.max(0, radii.get(i) - hips) : i == 1 ? 0.12 * girth : 0;
            knots.add(Knot.at(line.plus(swell, 0), radii.get(i)));
        }
        return knots;
    }

    /** The head has its own outline, so that the jaw shows against the neck. */
    private Neck neck() {
        Knot shoulders = body.trunk().last();
        double skull = Math.min(
                trunk.get("headSize"),
                Math.min(LARGEST_HEAD, HEAD_FOR_TRUNK * body.trunk().length()));
        double radius = Math.min(0.52 * trunk.get("neckThickness") * skull, 0.9 * shoulders.radius());
        Vec2 up = Vec2.polar(1, Math.PI / 2 - 0.12 - 0.85 * trunk.get("stoop"));
        double length = 0.85 * shoulders.radius() + 0.15 * skull + trunk.get("neckLength");
        Knot middle =
                Knot.at(shoulders.point().plus(up.times(0.6 * length)), Numbers.mix(radius, shoulders.radius(), 0.15));
        Knot top = Knot.at(shoulders.point().plus(up.times(length)), radius);
        Coat coat = body.spine.coat().withPattern(0.4);
        String neck =
                sketch.smooth("neck_1", body.spine.chest(), shoulders.radius(), middle, coat, Layer.BODY, Role.NECK);
        String head = sketch.smooth("head", neck, middle.radius(), top, coat, Layer.BODY, Role.HEAD);
        Knot center = Knot.at(top.point().plus(up.times(0.62 * skull)).plus(0.05 * skull, 0), skull);
        return new Neck(
                new Centerline(List.of(shoulders, middle, top), List.of(body.spine.chest(), neck)),
                Neck.skull(sketch, body.spine, head, radius, center, trunk.get("headPitch"), true));
    }

    private void grow(Part.Kind kind) {
        parts.forEach((name, part) -> {
            if (part.part().kind() == kind) {
                Growers.grow(name, new Site(sketch, body, part, spot(kind)));
            }
        });
    }

    /** Returns where a part goes whose usual place suits a level trunk only. */
    private Site.@Nullable Spot spot(Part.Kind kind) {
        if (kind == Part.Kind.TAIL || kind == Part.Kind.LEG) {
            return new Site.Spot(
                    kind == Part.Kind.TAIL ? TAIL : HIPS, body.trunk().at(0), Layer.BODY);
        }
        boolean flat = body.part(Part.Kind.MOUTH)
                .filter(mouth -> FLAT_FACES.contains(mouth.entry().name()))
                .isPresent();
        Pen skull = body.neck.skull();
        Section face = new Section(skull.joint(), skull.at(EYE.along(), 0), skull.unit(), Vec2.polar(1, skull.angle()));
        return kind == Part.Kind.EYE && flat ? new Site.Spot(EYE, face, skull.layer()) : null;
    }
}
