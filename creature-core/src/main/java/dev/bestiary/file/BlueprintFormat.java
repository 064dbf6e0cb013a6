package dev.bestiary.file;

import dev.bestiary.blueprint.Anatomy;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.BlueprintException;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.internal.io.json.Fields;
import dev.bestiary.internal.io.json.JsonObject;
import dev.bestiary.internal.io.json.Keys;
import dev.bestiary.internal.io.json.Names;
import dev.bestiary.internal.io.json.Value;
import dev.bestiary.internal.pipeline.field.CostLimit;
import dev.bestiary.internal.util.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A whole blueprint: its parts, and the references between them. */
final class BlueprintFormat {
    static final Keys KEYS =
            Keys.of("name", "movement", "look", "layers", "bones", "eyes", "details", "clips", "anatomy", "weights");

    private static final Keys MOVEMENT = Keys.of("kind", "speed");
    private static final Movement CRAWLING = new Movement(Movement.Kind.CRAWL, 1);

    private final Fields top;
    private final Names<Layer> layers;
    private final Names<String> boneNames = new Names<>("bone");
    /** Each bone and eye by its name, to find the line of a blueprint's refusal. */
    private final Map<String, Fields> parts = new HashMap<>();

    private BlueprintFormat(Fields top) {
        this.top = top;
        layers = LayerFormat.read(top.items("layers", CostLimit.MOST_LAYERS));
    }

    static Blueprint read(Fields top, Document document) {
        BlueprintFormat format = new BlueprintFormat(top);
        try {
            return format.blueprint(document);
        } catch (BlueprintException refusal) {
            throw format.parts.getOrDefault(refusal.part(), top).mistake(String.valueOf(refusal.getMessage()));
        }
    }

    static JsonObject write(Blueprint blueprint) {
        Map<String, Layer> layerOf = layersByBone(blueprint.bones());
        Movement movement = blueprint.movement();
        return new JsonObject()
                .put("name", blueprint.name())
                .put("movement", new JsonObject().put("kind", movement.kind()).put("speed", movement.speed()))
                .put("look", LookFormat.write(blueprint.look()))
                .putUnless("layers", LayerFormat.write(blueprint), List.of())
                .put("bones", each(blueprint.bones(), bone -> BoneFormat.write(bone, layerOf.get(bone.parent()))))
                .putUnless("eyes", each(blueprint.eyes(), EyeFormat::write), List.of())
                .putUnless(
                        "details",
                        each(blueprint.details(), detail -> DetailFormat.write(detail, layerOf.get(detail.bone()))),
                        List.of())
                .put("clips", blueprint.clips().isEmpty() ? null : ClipFormat.write(blueprint.clips()))
                .put(
                        "anatomy",
                        blueprint.anatomy().equals(Anatomy.NONE) ? null : AnatomyFormat.write(blueprint.anatomy()))
                .putUnless("weights", WeightFormat.write(blueprint.weights()), List.of());
    }

    private Blueprint blueprint(Document document) {
        String name = top.find("name").map(Value::text).orElse(document.stem());
        List<Bone> bones = bones(name);
        Map<String, Layer> layerOf = layersByBone(bones);
        Blueprint blueprint = new Blueprint(
                name,
                bones,
                each(
                        top.items("details", CostLimit.MOST_DETAILS),
                        value -> DetailFormat.read(value, boneNames, layers, layerOf)),
                each(top.items("eyes", CostLimit.MOST_EYES), this::eye),
                LookFormat.read(top.find("look"), document),
                top.find("movement").map(BlueprintFormat::movement).orElse(CRAWLING),
                List.of(),
                top.find("anatomy").map(AnatomyFormat::read).orElse(Anatomy.NONE),
                top.find("weights").map(WeightFormat::read).orElse(List.of()));
        CostLimit.check(blueprint);
        return top.find("clips").map(clips -> ClipFormat.read(clips, blueprint)).orElse(blueprint);
    }

    private List<Bone> bones(String blueprint) {
        List<Fields> listed =
                each(top.require("bones").items(1, Limits.JOINTS), bone -> bone.fields("a bone", BoneFormat.KEYS));
        for (Fields bone : listed) {
            Value name = bone.require("name");
            boneNames.define(name, name.text());
            parts.put(name.text(), bone);
        }
        Layer body = layers.resolve(LayerFormat.BODY).orElse(LayerFormat.PLAIN_BODY);
        List<Bone> parentsFirst = Blueprint.of(blueprint, each(listed, bone -> BoneFormat.read(bone, boneNames, body)))
                .bones();
        // A bone that names no layer lies in its parent's.
        Map<String, Layer> layerOf = new HashMap<>();
        List<Bone> bones = new ArrayList<>();
        for (Bone bone : parentsFirst) {
            Layer layer = parts.getOrDefault(bone.name(), top)
                    .find("layer")
                    .map(layers::resolve)
                    .orElse(layerOf.getOrDefault(bone.parent(), body));
            layerOf.put(bone.name(), layer);
            bones.add(bone.withLayer(layer));
        }
        return bones;
    }

    private Eye eye(Value value) {
        Fields fields = value.fields("an eye", EyeFormat.KEYS);
        Eye eye = EyeFormat.read(fields, boneNames);
        parts.put(eye.name(), fields);
        return eye;
    }

    private static Movement movement(Value value) {
        if (value.is(Value.Kind.TEXT)) {
            return new Movement(value.constant(Movement.Kind.class), CRAWLING.speed());
        }
        Fields fields = value.fields("the movement", MOVEMENT);
        Movement.Kind kind = fields.constant("kind", CRAWLING.kind());
        return new Movement(kind, fields.number("speed", 0.001, Limits.LENGTH, CRAWLING.speed()));
    }

    private static Map<String, Layer> layersByBone(List<Bone> bones) {
        Map<String, Layer> layers = new HashMap<>();
        bones.forEach(bone -> layers.put(bone.name(), bone.layer()));
        return layers;
    }

    private static <A, B> List<B> each(List<A> items, Function<A, B> change) {
        return items.stream().map(change).toList();
    }
}
