package dev.bestiary.file;

import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.io.json.Fields;
import dev.bestiary.internal.io.json.JsonObject;
import dev.bestiary.internal.io.json.JsonText;
import dev.bestiary.internal.io.json.Keys;
import dev.bestiary.internal.io.json.Names;
import dev.bestiary.internal.io.json.Value;
import dev.bestiary.internal.util.Limits;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A bone, with the keys of its shape and of its coat. */
final class BoneFormat {
    static final Keys KEYS = Keys.of(
                    "name",
                    "parent",
                    "offset",
                    "thickness",
                    "shape",
                    "tip",
                    "bend",
                    "smoothness",
                    "layer",
                    "role",
                    "part")
            .and(CoatFormat.KEYS);

    static final Keys SHAPE = Keys.of("thickness", "shape", "tip", "bend", "smoothness");

    private static final double SMOOTHNESS = 1.3;

    private enum Kind {
        CAPSULE,
        METABALLS,
        ARC,
        HORN,
        MUSCLE,
        SPLINE
    }

    private BoneFormat() {}

    /** Reads all but the layer, which depends on the other bones. */
    static Bone read(Fields fields, Names<String> bones, Layer layer) {
        return new Bone(
                fields.require("name").text(),
                fields.find("parent")
                        .filter(parent -> !parent.text().isBlank())
                        .map(bones::resolve)
                        .orElse(null),
                Plain.point(fields, "offset", Vec2.ZERO),
                shape(fields),
                CoatFormat.read(fields),
                layer,
                fields.constant("role", Role.NONE),
                AnatomyFormat.part(fields));
    }

    static JsonObject write(Bone bone, @Nullable Layer parents) {
        Layer assumed = parents == null ? LayerFormat.PLAIN_BODY : parents;
        return new JsonObject()
                .put("name", bone.name())
                .put("parent", bone.parent())
                .put("offset", Plain.write(bone.offset()))
                .putAll(write(bone.shape()))
                .putUnless("layer", bone.layer().name(), assumed.name())
                .putUnless("role", bone.role(), Role.NONE)
                .putUnless("part", bone.part(), "")
                .putAll(CoatFormat.write(bone.coat()));
    }

    static Shape shape(Fields fields) {
        Kind kind = fields.constant("shape", Kind.CAPSULE);
        refuseUnless(fields, "tip", kind, List.of(Kind.HORN, Kind.SPLINE));
        refuseUnless(fields, "bend", kind, List.of(Kind.ARC, Kind.HORN, Kind.MUSCLE));
        double thickness = fields.number("thickness", 0, Limits.LENGTH, 0);
        double tip = fields.number("tip", 0, Limits.LENGTH, kind == Kind.HORN ? 0 : thickness);
        double bend = fields.number("bend", -Math.PI, Math.PI, 0);
        double smoothness = fields.number("smoothness", 1, 1.6, SMOOTHNESS);
        return switch (kind) {
            case CAPSULE -> new Shape.Capsule(thickness);
            case METABALLS -> new Shape.Metaballs(thickness, smoothness);
            case ARC -> new Shape.Arc(thickness, bend);
            case HORN -> new Shape.Horn(thickness, tip, bend);
            case MUSCLE -> new Shape.Muscle(thickness, bend);
            case SPLINE -> new Shape.Spline(thickness, tip);
        };
    }

    private static void refuseUnless(Fields fields, String key, Kind kind, List<Kind> takers) {
        Optional<Value> given = fields.find(key);
        if (given.isPresent() && !takers.contains(kind)) {
            String shapes = takers.stream().map(JsonText::word).collect(Collectors.joining(" or "));
            throw given.get()
                    .mistake(
                            "the shape " + JsonText.word(kind) + " has no \"" + key + "\"; set \"shape\" to " + shapes);
        }
    }

    static JsonObject write(Shape shape) {
        JsonObject out = new JsonObject().putUnless("thickness", shape.thickness(), 0.0);
        if (shape instanceof Shape.Metaballs balls) {
            return out.put("shape", Kind.METABALLS).put("smoothness", balls.smoothness());
        } else if (shape instanceof Shape.Arc arc) {
            return out.put("shape", Kind.ARC).putUnless("bend", arc.bend(), 0.0);
        } else if (shape instanceof Shape.Horn horn) {
            return out.put("shape", Kind.HORN).put("tip", horn.tip()).putUnless("bend", horn.bend(), 0.0);
        } else if (shape instanceof Shape.Muscle muscle) {
            return out.put("shape", Kind.MUSCLE).putUnless("bend", muscle.bend(), 0.0);
        } else if (shape instanceof Shape.Spline spline) {
            return out.put("shape", Kind.SPLINE).put("tip", spline.tip());
        }
        return out;
    }
}
