package dev.bestiary.examples;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Form;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Look;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.color.Color;
import dev.bestiary.color.Palette;
import dev.bestiary.genome.Gene;
import dev.bestiary.genome.Gene.Group;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Genome;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.skin.Skin;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A body plan: genes, and a way to turn their values into a blueprint. This one draws plump, flightless birds that
 * face +X and stand on y = 0. Nothing here animates them; the roles of the bones are enough.
 *
 * <p>A bone's two numbers are its offset from its parent, and a shape's first numbers are radii, all in units.
 */
public final class DodoPlan implements BodyPlan {
    private static final GenePool GENES = GenePool.of(
            "dodo",
            List.of(
                    // The least, the likeliest and the greatest value.
                    Gene.number("girth", Group.BODY, 0.28, 0.4, 0.55),
                    Gene.number("legLength", Group.BODY, 0.4, 0.6, 1.2),
                    Gene.number("neckLength", Group.BODY, 0.35, 0.6, 1.2),
                    Gene.number("beakLength", Group.BODY, 0.35, 0.45, 0.7),
                    Gene.count("plumes", Group.BODY, 2, 5),
                    Gene.hue("hue"),
                    Gene.choice("skin", Group.PATTERN, List.of("plain", "spots", "stripes"))),
            List.of());

    // Flesh blends within a layer only. The body's is at depth 0.
    private static final Layer FAR_LEG = Layer.far("far leg", -2);
    private static final Layer PLUMES = Layer.of("plumes", -1);
    private static final Layer NEAR_LEG = Layer.near("near leg", 1);
    private static final Layer WING = Layer.of("wing", 2);

    private static final Coat FEATHERS = Coat.SKIN.withBelly(1);
    private static final Coat FACE = Coat.SKIN.withPattern(0);
    private static final Coat HORN = Coat.of(Color.oklch(0.8, 0.15, 75));
    private static final double HEAD_RADIUS = 0.2;
    private static final double SHIN_RADIUS = 0.05;

    @Override
    public GenePool genes() {
        return GENES;
    }

    @Override
    public Blueprint blueprint(Genome genome) {
        Palette palette = Palette.around(Color.oklch(0.7, 0.13, genome.get("hue")));
        Coat plumage = Coat.of(palette.marking()).withTipColor(palette.accent());

        List<Bone> bones = new ArrayList<>(body(genome));
        bones.addAll(leg(genome, "near", NEAR_LEG, -0.05));
        bones.addAll(leg(genome, "far", FAR_LEG, 0.15));
        List<Detail> details = new ArrayList<>(plumes(genome, plumage));
        details.addAll(List.of(beak(genome), wing(genome, plumage), toes("near", NEAR_LEG), toes("far", FAR_LEG)));

        return Blueprint.of("dodo", bones)
                .withDetails(details)
                .withEyes(List.of(Eye.of("eye", "head", 0.02, 0.05, 0.08)))
                .withLook(Look.of(palette, Skin.named(genome.choice("skin"))))
                .withMovement(new Movement(Movement.Kind.WALK, genome.get("legLength")));
    }

    private static List<Bone> body(Genome genome) {
        double girth = genome.get("girth");
        double neck = genome.get("neckLength");
        Vec2 hips = new Vec2(0, genome.get("legLength") + girth / 2);
        return List.of(
                Bone.root("hips").withOffset(hips).withRole(Role.SPINE),
                flesh(Bone.of("chest", "hips", 0.3, 0.08), girth, 0.8 * girth, Role.SPINE, FEATHERS),
                flesh(Bone.of("tail", "hips", -girth - 0.1, 0.15), girth, 0.12, Role.TAIL, FEATHERS),
                flesh(Bone.of("neck", "chest", 0.2, 0.6 * neck), 0.5 * girth, 0.12, Role.NECK, Coat.SKIN),
                flesh(Bone.of("head", "neck", 0.05, 0.4 * neck + 0.1), 0.12, HEAD_RADIUS, Role.HEAD, FACE));
    }

    private static Bone flesh(Bone bone, double startRadius, double endRadius, Role role, Coat coat) {
        return bone.withShape(new Shape.Horn(startRadius, endRadius, 0))
                .withRole(role)
                .withCoat(coat);
    }

    /** A leg is a bare socket, a knee that is bent the way it should fold, and a joint whose name ends in _foot. */
    private static List<Bone> leg(Genome genome, String side, Layer layer, double forward) {
        double girth = genome.get("girth");
        double half = (genome.get("legLength") - SHIN_RADIUS) / 2;
        Bone hip = Bone.of(side + "_hip", "hips", forward, -girth / 2).withRole(Role.LEG);
        Bone knee = Bone.of(side + "_knee", hip.name(), -0.4 * half, -half);
        Bone foot = Bone.of(side + "_foot", knee.name(), 0.4 * half, -half);
        return Stream.of(
                        hip,
                        flesh(knee, 0.45 * girth, SHIN_RADIUS, Role.LEG, FACE),
                        flesh(foot, SHIN_RADIUS, SHIN_RADIUS, Role.LEG, HORN))
                .map(bone -> bone.withLayer(layer))
                .toList();
    }

    // A detail rides on a joint, and needs none of its own. A knot is x, y and a radius.

    private static Detail toes(String side, Layer layer) {
        Form toes = stroke(new Knot(-0.06, -0.015, 0.035), new Knot(0, 0, SHIN_RADIUS), new Knot(0.2, -0.02, 0.03));
        return new Detail(side + "_foot", layer, Detail.Placement.MERGED, toes, HORN);
    }

    private static Detail beak(Genome genome) {
        double length = genome.get("beakLength");
        Form beak = stroke(new Knot(0.2, -0.04, 0.09), new Knot(length, -0.04, 0.1), new Knot(length + 0.09, -0.19, 0));
        return new Detail("head", Layer.BODY, Detail.Placement.OVER, beak, HORN);
    }

    private static Detail wing(Genome genome, Coat coat) {
        double girth = genome.get("girth");
        Form wing = stroke(new Knot(0.15, 0.1, 0.42 * girth), new Knot(-0.8 * girth, 0, 0.04));
        return new Detail("hips", WING, Detail.Placement.OVER, wing, coat);
    }

    /** A fan, from nearly upright to nearly level. */
    private static List<Detail> plumes(Genome genome, Coat coat) {
        List<Detail> plumes = new ArrayList<>();
        for (int i = 0; i < genome.get("plumes"); i++) {
            double angle = Math.toRadians(100 + 80 * (i + 0.5) / genome.get("plumes"));
            Form plume = stroke(new Knot(0, 0, 0.03), new Knot(0.42 * Math.cos(angle), 0.42 * Math.sin(angle), 0.09));
            plumes.add(new Detail("tail", PLUMES, Detail.Placement.OVER, plume, coat));
        }
        return plumes;
    }

    private static Form stroke(Knot... knots) {
        return new Form.Stroke(List.of(knots));
    }
}
