package dev.bestiary.internal.pipeline.anatomy.classic;

import static dev.bestiary.genome.Gene.Group.BODY;
import static dev.bestiary.genome.Gene.Group.COLOR;
import static dev.bestiary.genome.Gene.Group.MOTION;
import static dev.bestiary.genome.Gene.Group.PATTERN;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Look;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.color.Color;
import dev.bestiary.color.Palette;
import dev.bestiary.genome.Gene;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Genome;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.skin.Skin;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A spine of metaballs along +Y, pairs of mirrored limbs on sockets, and eyes round its tip. */
public final class Classic {
    public static final GenePool GENES = GenePool.of(
            "classic",
            List.of(
                    Gene.count("spine", BODY, 3, 6).explained("body", "How many joints the spine has."),
                    Gene.number("bulk", BODY, 0, 0.55, 1)
                            .explained("body", "How thick the body is, from thin to stout."),
                    Gene.number("limbs", BODY, 0, 0.5, 1)
                            .explained("limbs", "How likely each joint of the spine is to have a pair of limbs."),
                    Gene.count("eyes", BODY, 1, 7).explained("eyes", "How many eyes it has."),
                    Gene.seed("build", BODY)
                            .explained("body", "Seeds the length and thickness of each bone, and where limbs grow."),
                    Gene.hue("hue")
                            .explained("colour", "The hue of the body: 30 is red, 100 yellow, 145 green and 255 blue."),
                    Gene.number("lightness", COLOR, 0.6, 0.72, 0.8).explained("colour", "How light the body is."),
                    Gene.number("chroma", COLOR, 0.11, 0.135, 0.15).explained("colour", "How vivid the colours are."),
                    Gene.seed("markings", PATTERN)
                            .explained(
                                    "pattern", "Seeds the textures, the bands, the tips of the limbs and the pupils."),
                    Gene.number("speed", MOTION, 0.6, 1, 1.6).explained("motion", "How fast it moves.")),
            List.of());

    private record Range(double min, double max) {
        double at(double share) {
            return Numbers.mix(min, max, share);
        }

        double clamp(double value) {
            return Numbers.clamp(value, min, max);
        }
    }

    // The thesis's ranges.
    private static final Range SPINE_LENGTH = new Range(0.5, 1);
    private static final Range SPINE_THICKNESS = new Range(0.1, 0.4);
    private static final Range LIMB_LENGTH = new Range(0.5, 0.8);
    private static final Range LIMB_THICKNESS = new Range(0.05, 0.15);
    private static final Range SMOOTHNESS = new Range(1, 1.6);
    private static final int MOST_LIMB_SEGMENTS = 3;
    /** A socket lies this many thicknesses from the spine, so that a limb never pivots deep inside the body. */
    private static final double SOCKET = 1.1;

    /** Neighbouring bones differ in thickness by no more than this factor. */
    private static final double SIMILAR = 1.45;
    /** Limbs on neighbouring joints are at least this many limb thicknesses apart, so that they do not touch. */
    private static final double LIMB_ROOM = 5.2;
    /** A limb's first segment is smooth enough that its first ball holds on to the body. */
    private static final Range ROOT_SMOOTHNESS = new Range(1.35, 1.6);

    private static final Range HEAD_THICKNESS = new Range(0.24, 0.4);

    /** Limbs are this much less likely on the head than elsewhere. */
    private static final double HEAD_LIMBS = 0.3;

    private final Genome genome;
    private final Dice build;
    private final Dice markings;
    private final Palette palette;
    private final List<Bone> bones = new ArrayList<>();
    private final int[] textures;

    private Classic(Genome genome) {
        this.genome = genome;
        build = new Dice((long) genome.get("build"), "classic");
        markings = new Dice((long) genome.get("markings"), "classic markings");
        palette = Palette.around(Color.oklch(genome.get("lightness"), genome.get("chroma"), genome.get("hue")));
        int first = markings.between(0, 3);
        textures = new int[] {first, (first + markings.between(1, 3)) % 4};
    }

    public static Blueprint blueprint(Genome genome) {
        return new Classic(genome).write();
    }

    private Blueprint write() {
        int joints = (int) genome.get("spine");
        double[] thickness = spineThicknesses(joints);
        double[] lengths = new double[joints + 1];
        lengths[joints] = Double.POSITIVE_INFINITY;
        bones.add(Bone.root(spine(0)).withRole(Role.SPINE));
        lengths[0] = Double.POSITIVE_INFINITY;
        double banding = markings.range(0.15, 0.6);
        for (int i = 1; i < joints; i++) {
            lengths[i] = SPINE_LENGTH.at(build.next());
            boolean head = i == joints - 1;
            Color color = palette.base().toward(palette.marking(), (joints - i) % 2 == 0 ? banding : 0);
            bones.add(Bone.of(spine(i), spine(i - 1), 0, lengths[i])
                    .withShape(new Shape.Metaballs(thickness[i], SMOOTHNESS.at(build.next())))
                    .withCoat(coat(color, head ? 0.45 : 0.9, markings.next()))
                    .withRole(head ? Role.HEAD : Role.SPINE));
        }
        // A creature without limbs has nothing to grab, so one joint behind the head always has a pair.
        int sure = build.between(0, joints - 2);
        for (int i = 0; i < joints; i++) {
            if (build.chance(genome.get("limbs") * (i == joints - 1 ? HEAD_LIMBS : 1))
                    || (i == sure && genome.get("limbs") > 0)) {
                double beside = Math.max(thickness[i], thickness[Math.min(i + 1, joints - 1)]);
                limbPair(i, beside, Math.min(lengths[i], lengths[i + 1]) / LIMB_ROOM);
            }
        }
        List<Eye> eyes = eyes(spine(joints - 1), thickness[joints - 1]);
        Movement movement = new Movement(Movement.Kind.CRAWL, genome.get("speed"));
        return new Blueprint("classic", bones, List.of(), eyes, Look.of(palette, Skin.PLAIN), movement, List.of());
    }

    /** Draws the thickness of the bone that ends at each joint, from the head down. */
    private double[] spineThicknesses(int joints) {
        double[] thickness = new double[joints];
        double typical = SPINE_THICKNESS.at(genome.get("bulk"));
        thickness[joints - 1] = HEAD_THICKNESS.clamp(typical * build.range(0.9, 1.4));
        for (int i = joints - 2; i > 0; i--) {
            double wanted = SPINE_THICKNESS.clamp(typical * build.range(0.55, 1.4));
            thickness[i] = Numbers.clamp(wanted, thickness[i + 1] / SIMILAR, thickness[i + 1] * SIMILAR);
        }
        thickness[0] = thickness[1];
        return thickness;
    }

    private void limbPair(int joint, double spineThickness, double thickestThatFits) {
        int segments = build.between(1, MOST_LIMB_SEGMENTS);
        double thickest = Math.min(thickestThatFits, LIMB_THICKNESS.max());
        double thickness = Math.min(thickest, LIMB_THICKNESS.clamp(spineThickness * build.range(0.36, 0.62)));
        Color tip = markings.chance(0.6) ? palette.accent() : palette.marking();
        double[] sides = {-1, 1};
        for (double side : sides) {
            bones.add(Bone.of(limb(joint, side, 0), spine(joint), side * SOCKET * spineThickness, 0)
                    .withRole(Role.LEG));
        }
        for (int i = 1; i <= segments; i++) {
            double length = LIMB_LENGTH.at(build.next());
            Shape shape = new Shape.Metaballs(thickness, (i == 1 ? ROOT_SMOOTHNESS : SMOOTHNESS).at(build.next()));
            Coat coat = coat(palette.base().toward(tip, (i - 1.0) / segments), 0.6, 1)
                    .withTipColor(palette.base().toward(tip, (double) i / segments));
            for (double side : sides) {
                String name = i == segments ? limb(joint, side, 0).replace("_hip", "_foot") : limb(joint, side, i);
                bones.add(Bone.of(name, limb(joint, side, i - 1), side * length, 0)
                        .withShape(shape)
                        .withCoat(coat)
                        .withRole(Role.LEG));
            }
            thickness = Math.min(thickest, LIMB_THICKNESS.clamp(thickness * build.range(0.72, 1.15)));
        }
    }

    /** Spreads the eyes over the last ball: in a row if they are few, and in an arch round the tip if they are many. */
    private List<Eye> eyes(String head, double thickness) {
        int count = (int) genome.get("eyes");
        Color iris = palette.accent();
        Eye.Pupil pupil = markings.pick(List.of(Eye.Pupil.ROUND, Eye.Pupil.ROUND, Eye.Pupil.SLIT));
        List<Vec2> places = new ArrayList<>();
        double radius;
        if (count <= 2) {
            radius = thickness * (count == 1 ? 0.62 : 0.42);
            places.addAll(count == 1 ? List.of(Vec2.ZERO) : List.of(new Vec2(-0.47, 0.1), new Vec2(0.47, 0.1)));
        } else {
            // Past four, one eye sits in the middle of a ring of the others.
            int ring = count > 4 ? count - 1 : count;
            double spread = count > 4 ? 0.64 : 0.5;
            radius = thickness * (count == 3 ? 0.37 : count == 4 ? 0.31 : 0.27);
            for (int i = 0; i < ring; i++) {
                places.add(Vec2.polar(spread, Math.PI / 2 + 2 * Math.PI * (i + 0.5) / ring));
            }
            places.addAll(Collections.nCopies(count - ring, Vec2.ZERO));
        }
        List<Eye> eyes = new ArrayList<>();
        for (Vec2 place : places) {
            Vec2 offset = place.times(thickness);
            eyes.add(Eye.of("eye" + (eyes.size() + 1), head, offset.x(), offset.y(), radius)
                    .withIris(iris)
                    .withPupil(count > 4 ? Eye.Pupil.BEAD : pupil)
                    .withGaze(new Vec2(0, 0.7)));
        }
        return eyes;
    }

    private Coat coat(Color color, double texture, double mix) {
        List<Double> weights = new ArrayList<>(Collections.nCopies(4, 0.0));
        double second = Numbers.smoothstep(0.35, 0.65, mix);
        weights.set(textures[0], texture * (1 - second));
        weights.set(textures[1], texture * second);
        return Coat.of(color).withTextures(weights).withFinish(Coat.Finish.GLOSSY);
    }

    private static String spine(int joint) {
        return "spine" + joint;
    }

    private static String limb(int joint, double side, int segment) {
        return "limb" + joint + (side < 0 ? "_left_" : "_right_") + (segment == 0 ? "hip" : segment);
    }
}
