package dev.bestiary.internal.pipeline.anatomy.sketch;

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
import dev.bestiary.geometry.Vec2;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A creature being drawn. Parts are placed in the coordinates of one about 1.8 long, and stored at its true size. */
public final class Sketch {
    public final Traits traits;
    public final Coloring colors;

    private final double size;
    private final List<Bone> bones = new ArrayList<>();
    private final List<Detail> details = new ArrayList<>();
    private final List<Eye> eyes = new ArrayList<>();
    private final Map<String, Vec2> positions = new HashMap<>();
    private final MassTally mass = new MassTally();

    public Sketch(Traits traits) {
        this.traits = traits;
        colors = Coloring.of(traits);
        size = traits.get("size");
    }

    public MassTally mass() {
        return mass;
    }

    private Vec2 position(String joint) {
        return Objects.requireNonNull(positions.get(joint), joint);
    }

    public String root(Vec2 position) {
        bones.add(Bone.root("root").withOffset(position.times(size)).withRole(Role.SPINE));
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
        Vec2 offset = local(eye.bone(), eye.offset());
        eyes.add(new Eye(
                eye.name(),
                eye.bone(),
                offset,
                eye.radius() * size,
                eye.iris(),
                eye.pupil(),
                eye.lid(),
                eye.tilt(),
                eye.gaze()));
    }

    /** Returns a pen for details that a joint carries. It starts at the origin, in the sketch's own units. */
    public Pen pen(String joint, Layer layer) {
        return new Pen(this, joint, layer, Vec2.ZERO, new Vec2(1, 0));
    }

    /** Writes the blueprint, with {@code origin} moved to (0, 0). */
    public Blueprint finish(Movement.Kind kind, Vec2 origin) {
        bones.set(0, bones.get(0).withOffset(local("root", origin).times(-1)));
        Vec2 shift = new Vec2(
                traits.markings("shift").next(), traits.markings("lift").next());
        Look look = new Look(
                colors.palette(),
                colors.skin(),
                traits.get("patternScale"),
                colors.isCentered() ? new Vec2(shift.x(), 0.5) : shift,
                traits.get("coverage"),
                traits.get("bellyLine"));
        // Animals of one build move alike at equal Froude numbers, so speed grows as the root of size.
        Movement movement = new Movement(kind, traits.get("speed") * Math.sqrt(size));
        return new Blueprint(traits.genome().choice("archetype"), bones, details, eyes, look, movement, List.of());
    }

    void stroke(String joint, Layer layer, Detail.Placement placement, Coat coat, List<Knot> knots) {
        if (placement.isSolid()) {
            mass.add(knots);
        }
        List<Knot> stored = knots.stream()
                .map(knot -> Knot.at(local(joint, knot.point()), knot.radius() * size))
                .toList();
        details.add(new Detail(joint, layer, placement, new Form.Stroke(stored), coat));
    }

    void sheet(String joint, Layer layer, Detail.Placement placement, Coat coat, List<Vec2> corners) {
        if (placement.isSolid()) {
            mass.addPolygon(corners);
        }
        List<Vec2> stored = corners.stream().map(corner -> local(joint, corner)).toList();
        details.add(new Detail(joint, layer, placement, new Form.Sheet(stored), coat));
    }

    private String add(String name, String parent, Vec2 position, Shape shape, Coat coat, Layer layer, Role role) {
        bones.add(new Bone(name, parent, local(parent, position), shape, coat, layer, role));
        positions.put(name, position);
        return name;
    }

    private Vec2 local(String joint, Vec2 point) {
        return point.minus(position(joint)).times(size);
    }
}
