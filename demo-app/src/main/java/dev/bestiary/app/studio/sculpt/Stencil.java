package dev.bestiary.app.studio.sculpt;

import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Detail.Placement;
import dev.bestiary.blueprint.Form;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.geometry.Vec2;
import java.util.List;
import java.util.stream.Stream;

/** Draws one part in its own units: its socket is at (0, 0), +X runs out along it, and +Y to its trailing side. */
final class Stencil {
    private final EditableBlueprint body;
    private final String socket;
    private final Layer layer;
    private final Role role;
    private Vec2 axis = new Vec2(1, 0);
    /** -1 where the part is drawn as in a mirror. */
    private double hand = 1;

    /** Adds the socket. */
    Stencil(EditableBlueprint body, Site site, String socket, Layer layer, Role role) {
        this.body = body;
        this.socket = socket;
        this.layer = layer;
        this.role = role;
        Vec2 offset = site.point().minus(body.place(site.carrier()));
        body.put(new Bone(socket, site.carrier(), offset, Shape.none(), Coat.SKIN, layer, role));
    }

    /** Sets the direction and the length of (1, 0). The trailing side is the one toward the tail. */
    Stencil aimed(Vec2 direction, double unit) {
        axis = direction.unit().times(unit);
        Vec2 forward = body.isCrawler() ? new Vec2(0, 1) : new Vec2(1, 0);
        hand = axis.left().dot(forward) > 0 ? -1 : 1;
        return this;
    }

    /** Adds a bone that ends at a point, and returns its name. */
    String bone(String suffix, String parent, Shape shape, double x, double y, Coat coat) {
        FleshProfile profile = FleshProfile.of(shape);
        Shape sized = profile.withRadii(profile.thickness() * axis.length(), profile.tip() * axis.length())
                .withBend(hand * profile.bend())
                .shape();
        String name = socket + "_" + suffix;
        body.put(new Bone(name, parent, from(parent, x, y), sized, coat, layer, role));
        return name;
    }

    void stroke(String joint, Placement placement, Coat coat, Knot... knots) {
        List<Knot> placed = Stream.of(knots)
                .map(knot -> Knot.at(from(joint, knot.x(), knot.y()), knot.radius() * axis.length()))
                .toList();
        body.details.add(new Detail(joint, layer, placement, new Form.Stroke(placed), coat));
    }

    /** Adds a sheet behind the flesh. */
    void sheet(String joint, Coat coat, List<Vec2> corners) {
        List<Vec2> placed = corners.stream()
                .map(corner -> from(joint, corner.x(), corner.y()))
                .toList();
        body.details.add(new Detail(joint, layer, Placement.UNDER, new Form.Sheet(placed), coat));
    }

    private Vec2 from(String joint, double x, double y) {
        return body.place(socket)
                .plus(axis.times(x))
                .plus(axis.left().times(hand * y))
                .minus(body.place(joint));
    }
}
