package dev.bestiary.internal.pipeline.anatomy.growth;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Form;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Part;
import dev.bestiary.blueprint.Place;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.geometry.Vec2;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * Makes a part that has only a side view serve from above. The body is drawn as if it lay on its side; then the far one of
 * a pair is dropped, and the near one is mirrored in the midline.
 */
final class Mirror {
    private static final Set<Part.Kind> ON_THE_BELLY = EnumSet.of(Part.Kind.ARM, Part.Kind.FIN);
    private static final String NEAR = "_near";
    private static final String FAR = "_far";

    private Mirror() {}

    /** Returns a place, or its mirror image, whichever is on the side to which a kind of part points. */
    static Place onDrawnSide(Part.Kind kind, Place place) {
        return Place.on(
                place.region(), place.along(), (ON_THE_BELLY.contains(kind) ? -1 : 1) * Math.abs(place.across()));
    }

    /** Turns the near and far of a part that has just been grown into a left and a right, or into one alone. */
    static Blueprint pair(Blueprint blueprint, String part, boolean both) {
        Map<String, Double> xs = new HashMap<>();
        blueprint
                .bones()
                .forEach(bone -> xs.put(
                        bone.name(),
                        xs.getOrDefault(bone.parent(), 0.0) + bone.offset().x()));
        double midline = blueprint.bones().get(0).offset().x();
        boolean onTheRight = ON_THE_BELLY.contains(
                blueprint.anatomy().part(part).orElseThrow().part().kind());
        List<Bone> bones = new ArrayList<>();
        List<Detail> details = new ArrayList<>();
        for (boolean image : both ? List.of(false, true) : List.of(false)) {
            String side = image == onTheRight ? "_left" : "_right";
            Set<String> paired = new HashSet<>();
            UnaryOperator<String> joint = name -> paired.contains(name) ? name.replace(NEAR, side) : name;
            UnaryOperator<Layer> layer = old -> old.withName(old.name().replace(NEAR, side));
            // What a joint on the midline carries is mirrored in the midline, and not in that joint.
            BiFunction<String, Vec2, Vec2> point = (carrier, at) -> image
                    ? new Vec2(
                            (paired.contains(carrier) ? 0 : 2 * (midline - xs.getOrDefault(carrier, 0.0))) - at.x(),
                            at.y())
                    : at;
            for (Bone bone : blueprint.bones()) {
                if (bone.part().equals(part) && bone.name().contains(NEAR)) {
                    String parent = Objects.requireNonNull(bone.parent());
                    paired.add(bone.name());
                    Shape shape = image && bone.shape() instanceof Shape.Horn horn
                            ? new Shape.Horn(horn.thickness(), horn.tip(), -horn.bend())
                            : bone.shape();
                    bones.add(new Bone(
                            joint.apply(bone.name()),
                            joint.apply(parent),
                            point.apply(parent, bone.offset()),
                            shape,
                            bone.coat(),
                            layer.apply(bone.layer()),
                            bone.role(),
                            part));
                } else if (!image && !(bone.part().equals(part) && bone.name().contains(FAR))) {
                    bones.add(bone);
                }
            }
            for (Detail detail : blueprint.details()) {
                boolean own = detail.part().equals(part);
                if (own && (detail.layer().name().contains(NEAR) || paired.contains(detail.bone()))) {
                    UnaryOperator<Vec2> move = at -> point.apply(detail.bone(), at);
                    Form form = detail.form() instanceof Form.Stroke stroke
                            ? new Form.Stroke(stroke.knots().stream()
                                    .map(knot -> Knot.at(move.apply(knot.point()), knot.radius()))
                                    .toList())
                            : new Form.Sheet(((Form.Sheet) detail.form())
                                    .corners().stream().map(move).toList());
                    details.add(detail.withBone(joint.apply(detail.bone()))
                            .withLayer(layer.apply(detail.layer()))
                            .withForm(form));
                } else if (!image
                        && !(own
                                && (detail.layer().name().contains(FAR)
                                        || (detail.bone().contains(FAR)
                                                && ownsJoint(blueprint, part, detail.bone()))))) {
                    details.add(detail);
                }
            }
        }
        return blueprint.withParts(bones, details, blueprint.eyes());
    }

    private static boolean ownsJoint(Blueprint blueprint, String part, String joint) {
        return blueprint.bones().stream()
                .anyMatch(bone -> bone.name().equals(joint) && bone.part().equals(part));
    }
}
