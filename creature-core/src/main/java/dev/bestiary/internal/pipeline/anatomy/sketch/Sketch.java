package dev.bestiary.internal.pipeline.anatomy.sketch;

import dev.bestiary.blueprint.Anatomy;
import dev.bestiary.blueprint.Attachment;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Form;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Part;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.blueprint.View;
import dev.bestiary.geometry.Vec2;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * A creature being drawn. Parts are placed in the coordinates of one that is about 1.8 long and faces +X, and are stored at
 * its true size and in its own view. Whatever is drawn belongs to the part that was {@linkplain #begin begun} last.
 */
public final class Sketch {
    /** A depth round which a whole part fits behind the far side of the body. */
    private static final int BEHIND = -255;

    public final Coloring colors;

    private final double size;
    private final View view;
    private final List<Bone> bones = new ArrayList<>();
    private final List<Detail> details = new ArrayList<>();
    private final List<Eye> eyes = new ArrayList<>();
    private final List<Attachment> parts = new ArrayList<>();
    private final Map<String, Vec2> positions = new HashMap<>();
    private final MassTally mass = new MassTally();
    private final Naming naming;

    private String part = "";
    private String tag = "";

    /** Starts on an empty sheet. */
    public Sketch(Coloring colors, double size, View view) {
        this.colors = colors;
        this.size = size;
        this.view = view;
        naming = new Naming(null);
    }

    /** Goes on from a blueprint. */
    public Sketch(Blueprint start, double size) {
        colors = Coloring.of(start.look(), start.anatomy().accent());
        this.size = size;
        view = start.movement().view();
        naming = new Naming(start);
        bones.addAll(start.bones());
        details.addAll(start.details());
        eyes.addAll(start.eyes());
        parts.addAll(start.anatomy().parts());
        for (Bone bone : bones) {
            positions.put(
                    bone.name(),
                    positions.getOrDefault(bone.parent(), Vec2.ZERO).plus(fromBlueprint(bone.offset())));
        }
    }

    /** Returns the word with which the names of a kind's parts start. */
    public static String stem(Part.Kind kind) {
        return kind.word().replace('-', '_');
    }

    public MassTally mass() {
        return mass;
    }

    public double size() {
        return size;
    }

    public View view() {
        return view;
    }

    public Vec2 position(String joint) {
        return Objects.requireNonNull(positions.get(joint), joint);
    }

    public Vec2 fromBlueprint(Vec2 point) {
        return (view == View.SIDE ? point : point.left().times(-1)).times(1 / size);
    }

    /** Starts a part, which may draw in the layers of its hosts. Any other layer that it names becomes its own. */
    public void begin(Attachment attachment, Layer... hosts) {
        parts.add(attachment);
        part = attachment.name();
        String stem = stem(attachment.part().kind());
        tag = part.startsWith(stem) ? part.substring(stem.length()) : "_" + part;
        naming.begin(tag, hosts);
    }

    /** Starts the present part again on a further head, round whose layer it is stacked as it was round the body's. */
    public void repeatOn(Layer head) {
        naming.beginOn(tag, head);
    }

    /** Returns the fleshed bones of each limb of a role, from the body outward. The present part may draw on them. */
    public List<List<Bone>> limbs(Role role) {
        Map<String, List<Bone>> byTip = new LinkedHashMap<>();
        for (Bone bone : bones) {
            if (bone.role() == role && bone.hasFlesh() && bone.offset().length() > 0) {
                List<Bone> limb = Objects.requireNonNullElseGet(byTip.remove(bone.parent()), ArrayList::new);
                limb.add(bone);
                byTip.put(bone.name(), limb);
                naming.share(bone.layer());
            }
        }
        return List.copyOf(byTip.values());
    }

    /** Returns a joint without flesh that hangs from another, such as the grip of a hand. */
    public Optional<String> bareChild(String joint) {
        return bones.stream()
                .filter(bone -> joint.equals(bone.parent()) && !bone.hasFlesh())
                .map(Bone::name)
                .findFirst();
    }

    /** Returns the knots and corners of all that is solid on a joint and beyond it, such as a head with its jaw and hat. */
    public List<Knot> solids(String joint) {
        Set<String> joints = new HashSet<>(Set.of(joint));
        List<Knot> knots = new ArrayList<>();
        for (Bone bone : bones) {
            if (joints.contains(bone.parent())) {
                joints.add(bone.name());
                knots.add(Knot.at(position(bone.name()), bone.shape().thickest() / size));
            }
        }
        for (Detail detail : details) {
            if (joints.contains(detail.bone()) && detail.placement().isSolid()) {
                Vec2 origin = position(detail.bone());
                if (detail.form() instanceof Form.Stroke stroke) {
                    for (Knot knot : stroke.knots()) {
                        knots.add(Knot.at(origin.plus(fromBlueprint(knot.point())), knot.radius() / size));
                    }
                } else if (detail.form() instanceof Form.Sheet sheet) {
                    for (Vec2 corner : sheet.corners()) {
                        knots.add(Knot.at(origin.plus(fromBlueprint(corner)), 0));
                    }
                }
            }
        }
        return knots;
    }

    /** Puts the layers that the present part has yet to name behind the body, the near ones too. */
    public void stackBehind() {
        naming.stackRound(Layer.BODY.withDepth(BEHIND));
    }

    /** Goes back to the trunk. */
    public void end() {
        part = "";
        naming.begin("");
    }

    public String root(Vec2 position) {
        bones.add(Bone.root(naming.joint("root")).withRole(Role.SPINE));
        positions.put("root", position);
        return "root";
    }

    /** Adds a joint without flesh, for a part to turn in. Returns its name. */
    public String socket(String name, String parent, Vec2 position, Layer layer, Role role) {
        return add(name, parent, position, Shape.none(), Coat.SKIN, layer, role);
    }

    /** Adds a bone whose flesh runs smoothly on from its parent's. Returns its name. */
    public String smooth(String name, String parent, double from, Knot to, Coat coat, Layer layer, Role role) {
        mass.add(List.of(Knot.at(position(parent), from), to));
        return add(name, parent, to.point(), new Shape.Spline(from * size, to.radius() * size), coat, layer, role);
    }

    /** Adds a tapering bone that meets its parent at an angle. Returns its name. */
    public String jointed(
            String name, String parent, double from, Knot to, double bend, Coat coat, Layer layer, Role role) {
        mass.add(List.of(Knot.at(position(parent), from), to));
        return add(name, parent, to.point(), new Shape.Horn(from * size, to.radius() * size, bend), coat, layer, role);
    }

    /** Adds a socket at the first knot and a smooth bone to each further one. Returns the joints' names. */
    public List<String> chain(String name, String parent, List<Knot> knots, Coat coat, Layer layer, Role role) {
        List<String> joints =
                new ArrayList<>(List.of(socket(name, parent, knots.get(0).point(), layer, role)));
        for (int i = 1; i < knots.size(); i++) {
            Coat piece = colors.stretch(coat, (i - 1.0) / (knots.size() - 1), (double) i / (knots.size() - 1));
            // Where a branch leaves the body's own layer, their coordinates tangle, so no pattern is drawn there.
            piece = i == 1 && layer.equals(Layer.BODY) ? piece.withPattern(0) : piece;
            joints.add(smooth(
                    name + "_" + i, joints.get(i - 1), knots.get(i - 1).radius(), knots.get(i), piece, layer, role));
        }
        return joints;
    }

    /** Adds an eye whose offset is its absolute position. */
    public void eye(Eye eye) {
        eyes.add(eye.withName(naming.joint(eye.name()))
                .withOffset(local(eye.bone(), eye.offset()))
                .withRadius(eye.radius() * size)
                .withGaze(turned(eye.gaze()))
                .withPart(part));
    }

    /** Returns a pen for details that a joint carries. It starts at the origin, in the sketch's own units. */
    public Pen pen(String joint, Layer layer) {
        return new Pen(this, joint, layer, Vec2.ZERO, new Vec2(1, 0), 1);
    }

    /** Writes a new blueprint, with {@code origin} moved to (0, 0). */
    public Blueprint finish(String name, Movement movement, Vec2 origin) {
        bones.set(0, bones.get(0).withOffset(local("root", origin).times(-1)));
        Anatomy anatomy = new Anatomy(parts, colors.accent(), size);
        return new Blueprint(name, bones, details, eyes, colors.look(), movement, List.of(), anatomy);
    }

    /** Writes the blueprint that it went on from, with what has been added. */
    public Blueprint finish(Blueprint start) {
        Anatomy anatomy = new Anatomy(parts, start.anatomy().accent(), size);
        return new Blueprint(
                start.name(),
                bones,
                details,
                eyes,
                start.look(),
                start.movement(),
                start.clips(),
                anatomy,
                start.weights());
    }

    void stroke(String joint, Layer layer, Detail.Placement placement, Coat coat, List<Knot> knots) {
        if (placement.isSolid()) {
            mass.add(knots);
        }
        List<Knot> stored = knots.stream()
                .map(knot -> Knot.at(local(joint, knot.point()), knot.radius() * size))
                .toList();
        details.add(new Detail(joint, naming.layer(layer), placement, new Form.Stroke(stored), coat, part));
    }

    void sheet(String joint, Layer layer, Detail.Placement placement, Coat coat, List<Vec2> corners) {
        if (placement.isSolid()) {
            mass.addPolygon(corners);
        }
        List<Vec2> stored = corners.stream().map(corner -> local(joint, corner)).toList();
        details.add(new Detail(joint, naming.layer(layer), placement, new Form.Sheet(stored), coat, part));
    }

    private String add(String wanted, String parent, Vec2 position, Shape shape, Coat coat, Layer layer, Role role) {
        String name = naming.joint(wanted);
        bones.add(new Bone(name, parent, local(parent, position), shape, coat, naming.layer(layer), role, part));
        positions.put(name, position);
        return name;
    }

    private Vec2 local(String joint, Vec2 point) {
        return turned(point.minus(position(joint)).times(size));
    }

    private Vec2 turned(Vec2 direction) {
        return view == View.SIDE ? direction : direction.left();
    }
}
