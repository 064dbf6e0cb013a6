package dev.bestiary.file;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.internal.io.json.Fields;
import dev.bestiary.internal.io.json.JsonObject;
import dev.bestiary.internal.io.json.Keys;
import dev.bestiary.internal.io.json.Names;
import dev.bestiary.internal.io.json.Value;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The list of layers. Three need no definition, so a short file can do without the list. */
final class LayerFormat {
    static final String BODY = "body";
    static final Layer PLAIN_BODY = new Layer(BODY, 0, 0, false);

    private static final List<Layer> BUILT_IN =
            List.of(PLAIN_BODY, new Layer("near", 1, 0, true), new Layer("far", -1, 0.12, false));
    private static final Keys KEYS = Keys.of("name", "depth", "shade", "seamless");

    private LayerFormat() {}

    static Names<Layer> read(List<Value> listed) {
        Names<Layer> layers = new Names<>("layer");
        for (Value value : listed) {
            Fields fields = value.fields("a layer", KEYS);
            Value name = fields.require("name");
            layers.define(
                    name,
                    new Layer(
                            name.text(),
                            fields.require("depth").whole(),
                            fields.number("shade", 0, 1, 0),
                            fields.find("seamless").map(Value::flag).orElse(false)));
        }
        BUILT_IN.forEach(layer -> layers.defineIfAbsent(layer.name(), layer));
        return layers;
    }

    /** Lists every layer in use, from back to front, unless there is only the plain body. */
    static List<JsonObject> write(Blueprint blueprint) {
        List<Layer> used = Stream.concat(
                        blueprint.bones().stream().map(Bone::layer),
                        blueprint.details().stream().map(Detail::layer))
                .distinct()
                .sorted(Comparator.comparingInt(Layer::depth))
                .toList();
        return used.equals(List.of(PLAIN_BODY))
                ? List.of()
                : used.stream().map(LayerFormat::write).toList();
    }

    private static JsonObject write(Layer layer) {
        return new JsonObject()
                .put("name", layer.name())
                .put("depth", layer.depth())
                .putUnless("shade", layer.shade(), 0.0)
                .putUnless("seamless", layer.seamless(), false);
    }
}
