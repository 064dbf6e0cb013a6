package dev.bestiary.internal.pipeline.field;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.BlueprintException;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Form;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.options.Interior;
import dev.bestiary.options.Options;
import dev.bestiary.rig.Rig;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Refuses, before any work is done, a blueprint with too many parts, or one too fine or too large for its mesh. */
public final class CostLimit {
    public static final int MOST_DETAILS = 2048;
    public static final int MOST_EYES = 256;
    public static final int MOST_LAYERS = 256;

    private static final int MOST_DETAIL_POINTS = 16_384;
    private static final int MOST_BRANCHES = 512;

    /** The triangulator takes points that are much closer than this for one. */
    private static final double THINNEST = 1e-5;

    /** The longest outline, and the furthest point from the origin, in units of the finest thickness or step. */
    private static final double MOST_STEPS = 1_000_000;

    private static final double FURTHEST_STEPS = 250_000;

    public static final int MOST_VERTICES = 320_000;

    /** However short a limb is, its round end and the corners at its root take about 75 vertices. */
    private static final int MOST_LIMBS = 4096;

    /** The vertices round a metaball, for each radius of a bone's length. Smoother rows need fewer, by the square. */
    private static final double VERTICES_OF_BEADS = 10;

    /** Smoothing the weights keeps a number for each vertex and each step across its layer's thickest part. */
    private static final double MOST_NUMBERS = 5_000_000;

    /** An upper bound on what one layer covers. */
    private static final class Cover {
        Bounds box = Bounds.EMPTY;
        double area;
        double thickest;

        void add(Bounds partBox, double partArea, double radius) {
            box = box.union(partBox);
            area += partArea;
            thickest = Math.max(thickest, radius);
        }
    }

    private final String name;
    private final Scale scale;
    private final Map<Layer, Cover> covers = new LinkedHashMap<>();
    private double perimeter;
    private double beadVertices;
    private int limbs;
    private double furthest;
    private double finest;
    private double thinnestRadius = Double.POSITIVE_INFINITY;
    private String thinnestPart;

    private CostLimit(Blueprint blueprint, Rig rig, Scale scale, double step) {
        this.scale = scale;
        name = blueprint.name();
        thinnestPart = name;
        finest = Math.min(step, scale.coarsest());
        count(name, "details", blueprint.details().size(), MOST_DETAILS);
        count(name, "eyes", blueprint.eyes().size(), MOST_EYES);
        addBones(blueprint.bones(), rig);
        int points = 0;
        for (Detail detail : blueprint.details()) {
            points += addDetail(detail, rig.joint(rig.indexOf(detail.bone())).position());
        }
        for (Eye eye : blueprint.eyes()) {
            Vec2 center = rig.joint(rig.indexOf(eye.name())).position();
            Cover cover = cover(blueprint.bones().get(rig.indexOf(eye.bone())).layer());
            add(eye.name(), cover, center, center, eye.radius(), eye.radius());
        }
        count(name, "points in its details", points, MOST_DETAIL_POINTS);
        count(name, "layers", covers.size(), MOST_LAYERS);
        count(name, "bones that end a limb", limbs, MOST_LIMBS);
    }

    /** Refuses a blueprint that is too much work whatever the options. */
    public static void check(Blueprint typed) {
        Blueprint blueprint = typed.withSockets();
        Rig rig = Rig.of(blueprint);
        new CostLimit(blueprint, rig, Scale.of(blueprint, rig), Double.POSITIVE_INFINITY).checkOutline();
    }

    static void check(Blueprint blueprint, Rig rig, Scale scale, Options options) {
        CostLimit limit = new CostLimit(blueprint, rig, scale, options.outlineStep());
        limit.checkOutline();
        limit.checkMesh(options);
    }

    private void checkOutline() {
        demand("its outline would be", perimeter, MOST_STEPS);
        demand("its furthest point would be", furthest, FURTHEST_STEPS);
        if (beadVertices > MOST_VERTICES) {
            throw new BlueprintException(
                    thinnestPart,
                    "is too fine for a creature of this size: the metaballs would need " + Math.round(beadVertices)
                            + " vertices, and the limit is " + MOST_VERTICES);
        }
    }

    private void checkMesh(Options options) {
        double spacing = options.interiorSpacing();
        boolean filled = options.interior() == Interior.GRADED || options.interior() == Interior.GRID;
        double vertices = Math.max(perimeter / options.outlineStep(), beadVertices);
        double numbers = 0;
        for (Cover cover : covers.values()) {
            if (filled && cover.area > 0) {
                double inside = Math.min(cover.area, cover.box.width() * cover.box.height()) / (spacing * spacing);
                vertices += inside;
                numbers += inside * 2 * cover.thickest / spacing;
            }
        }
        if (vertices > MOST_VERTICES || numbers > MOST_NUMBERS) {
            throw new BlueprintException(
                    name,
                    "is too large for an outline step of " + options.outlineStep() + " and an interior spacing of "
                            + spacing + ": its mesh of about " + Math.round(vertices) + " vertices is past the limit."
                            + " Lengths are world units, in which a fox is about 2 long: make it smaller, or the mesh"
                            + " coarser");
        }
    }

    private void addBones(List<Bone> bones, Rig rig) {
        int[] branches = new int[bones.size()];
        for (int i = 0; i < bones.size(); i++) {
            Bone bone = bones.get(i);
            Shape shape = bone.shape();
            int parent = Math.max(0, rig.joint(i).parent());
            Vec2 joint = rig.joint(i).position();
            Vec2 start = bone.hasFlesh() ? rig.joint(parent).position() : joint;
            double tip = shape instanceof Shape.Horn horn
                    ? horn.tip()
                    : shape instanceof Shape.Spline spline ? spline.tip() : shape.thickness();
            add(bone.name(), cover(bone.layer()), start, joint, Math.min(shape.thickness(), tip), shape.thickest());
            if (bone.hasFlesh() && shape instanceof Shape.Metaballs balls) {
                double radii = start.distance(joint) / balls.thickness();
                beadVertices += VERTICES_OF_BEADS * radii / (balls.smoothness() * balls.smoothness());
            }
            Bone before = bones.get(parent);
            if (i > 0 && before.layer().equals(bone.layer())) {
                // Where two bones meet, their round ends lie inside each other.
                perimeter -= 2 * Math.PI * Math.min(before.shape().thickest(), shape.thickest());
            }
            branches[parent] += bone.hasFlesh() && i > 0 ? 1 : 0;
        }
        for (int i = 0; i < bones.size(); i++) {
            count(bones.get(i).name(), "children with flesh", branches[i], MOST_BRANCHES);
            limbs += bones.get(i).hasFlesh() && branches[i] == 0 ? 1 : 0;
        }
    }

    /** Returns how many points the detail has. */
    private int addDetail(Detail detail, Vec2 origin) {
        Cover cover = cover(detail.layer());
        boolean solid = detail.placement().isSolid();
        List<Knot> knots = detail.form() instanceof Form.Sheet sheet
                ? sheet.corners().stream().map(corner -> Knot.at(corner, 0)).toList()
                : ((Form.Stroke) detail.form()).knots();
        double thickest = 0;
        double thinnest = Double.POSITIVE_INFINITY;
        Bounds box = Bounds.EMPTY;
        for (Knot knot : knots) {
            thickest = Math.max(thickest, knot.radius());
            thinnest = Math.min(thinnest, knot.radius());
            box = box.union(Bounds.around(origin.x() + knot.x(), origin.y() + knot.y(), 0));
        }
        if (detail.form() instanceof Form.Sheet) {
            thickest = scale.point();
            if (solid) {
                cover.add(box, box.width() * box.height(), Math.min(box.width(), box.height()) / 2);
            }
        }
        for (int i = 0; i < knots.size(); i++) {
            Vec2 from = origin.plus(knots.get(Math.max(0, i - 1)).point());
            add(detail.bone(), cover, from, origin.plus(knots.get(i).point()), thinnest, solid ? thickest : 0);
        }
        return knots.size();
    }

    private Cover cover(Layer layer) {
        return covers.computeIfAbsent(layer, key -> new Cover());
    }

    private void add(String part, Cover cover, Vec2 from, Vec2 to, double thinnest, double radius) {
        double length = from.distance(to);
        perimeter += 2 * length + 2 * Math.PI * radius;
        furthest = Math.max(furthest, to.length() + radius);
        if (radius == 0) {
            return;
        } else if (radius < THINNEST) {
            throw new BlueprintException(
                    part, "is too thin: it has a radius of " + radius + ", and the limit is 0.00001");
        }
        Bounds box = Bounds.around(from.x(), from.y(), radius).union(Bounds.around(to.x(), to.y(), radius));
        cover.add(box, radius * (2 * length + Math.PI * radius), radius);
        double blunted = Math.max(thinnest, Math.min(scale.point(), radius));
        finest = Math.min(finest, blunted);
        if (blunted < thinnestRadius) {
            thinnestRadius = blunted;
            thinnestPart = part;
        }
    }

    private static void count(String part, String what, int count, int limit) {
        if (count > limit) {
            throw new BlueprintException(part, "has " + count + " " + what + ", but the limit is " + limit);
        }
    }

    private void demand(String what, double length, double limit) {
        if (!(length <= limit * finest)) {
            throw new BlueprintException(
                    thinnestPart,
                    "is too fine for a creature of this size: " + what + " " + Numbers.text(Math.rint(length / finest))
                            + " times the least thickness or outline step (" + (float) finest + "), and the limit is "
                            + Numbers.text(limit));
        }
    }
}
