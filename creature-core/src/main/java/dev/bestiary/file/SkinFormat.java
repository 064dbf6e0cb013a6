package dev.bestiary.file;

import dev.bestiary.internal.io.json.Fields;
import dev.bestiary.internal.io.json.JsonObject;
import dev.bestiary.internal.io.json.Keys;
import dev.bestiary.internal.io.json.Names;
import dev.bestiary.internal.io.json.Spelling;
import dev.bestiary.internal.io.json.Value;
import dev.bestiary.internal.util.Limits;
import dev.bestiary.skin.Skin;
import dev.bestiary.texture.Network;
import dev.bestiary.texture.NodeKind;
import dev.bestiary.texture.Raster;
import dev.bestiary.texture.Setting;
import dev.bestiary.texture.TextureNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A skin: a list of nodes, each with its settings as keys of its own. Every setting is written, defaults too. */
final class SkinFormat {
    private static final Keys KEYS = Keys.of("name", "taper", "nodes");
    private static final Keys NODE = Keys.of("name", "kind", "inputs");
    static final List<String> OUTPUTS = List.of("marking", "accent", "relief");
    /** How the network names the node that it refuses. */
    private static final Pattern CULPRIT = Pattern.compile("node '(.*?)': ");

    private final Images images;
    private final Names<String> names = new Names<>("node");
    private final Map<String, Fields> listed = new LinkedHashMap<>();

    private SkinFormat(Document document) {
        images = new Images(document);
    }

    /** Reads a skin that is a whole file. */
    static Skin readFile(Value top, Document document) {
        return new SkinFormat(document).skin(Document.top(top, "a skin", KEYS), document.stem());
    }

    /** Reads a skin inside another file. It may have been pasted there with its header. */
    static Skin read(Value value, Document document) {
        return new SkinFormat(document).skin(value.fields("a skin", KEYS.and(Document.HEADER.names())), "skin");
    }

    static JsonObject write(Skin skin) {
        List<String> names =
                skin.network().nodes().stream().map(TextureNode::name).toList();
        for (String name : names) {
            if (!ownName(name, names).equals(name)) {
                throw new IllegalArgumentException("this cannot be saved: the node \"" + name
                        + "\" would be read as the output \"" + ownName(name, names) + "\"; rename it");
            }
        }
        return new JsonObject()
                .put("name", skin.name())
                .put("taper", skin.taper())
                .put(
                        "nodes",
                        skin.network().nodes().stream().map(SkinFormat::write).toList());
    }

    private static JsonObject write(TextureNode node) {
        JsonObject out = new JsonObject()
                .put("name", node.name())
                .put("kind", node.kind().id())
                .putUnless("inputs", node.inputs(), List.of());
        node.settings()
                .forEach((key, value) -> out.put(key, value instanceof Raster image ? Images.write(image) : value));
        return out;
    }

    private Skin skin(Fields fields, String otherName) {
        List<Value> values = fields.require("nodes").items(0, Limits.NETWORK_NODES);
        List<String> typedNames = values.stream()
                .flatMap(value -> value.peek("name").stream())
                .map(Value::text)
                .toList();
        for (Value value : values) {
            Fields node = value.fields("a node of kind " + kind(value).id(), keys(kind(value)));
            String name = ownName(node.require("name").text(), typedNames);
            names.define(node.require("name"), name);
            listed.put(name, node);
        }
        List<TextureNode> nodes = new ArrayList<>();
        listed.forEach((name, node) -> nodes.add(node(name, node)));
        try {
            String name = fields.find("name").map(Value::text).orElse(otherName);
            return Skin.of(name, new Network(nodes), fields.number("taper", 0, 1, 0));
        } catch (IllegalArgumentException refusal) {
            String reason = String.valueOf(refusal.getMessage());
            Matcher culprit = CULPRIT.matcher(reason);
            throw (culprit.lookingAt() ? listed.getOrDefault(culprit.group(1), fields) : fields).mistake(reason);
        }
    }

    /** An output in other letter case is still that output, unless another node has its exact name. */
    private static String ownName(String typed, List<String> all) {
        String output = Spelling.name(typed);
        long alike =
                all.stream().filter(name -> Spelling.name(name).equals(output)).count();
        return OUTPUTS.contains(output) && alike == 1 ? output : typed;
    }

    private static NodeKind kind(Value node) {
        Optional<Value> kind = node.peek("kind");
        if (kind.isEmpty()) {
            // If the key is only misspelt, this says so.
            List<String> settings = Arrays.stream(NodeKind.values())
                    .flatMap(any -> any.settings().stream().map(Setting::name))
                    .distinct()
                    .toList();
            return node.fields("a node", NODE.and(settings)).require("kind").constant(NodeKind.class);
        }
        return kind.get().constant(NodeKind.class);
    }

    private static Keys keys(NodeKind kind) {
        return NODE.and(kind.settings().stream().map(Setting::name).toList());
    }

    private TextureNode node(String name, Fields fields) {
        NodeKind kind = fields.require("kind").constant(NodeKind.class);
        List<String> inputs = fields
                .find("inputs")
                .map(given -> given.is(Value.Kind.TEXT) ? List.of(given) : given.items())
                .orElse(List.of())
                .stream()
                .map(names::resolve)
                .toList();
        Map<String, Object> settings = new HashMap<>();
        for (Setting setting : kind.settings()) {
            fields.find(setting.name()).ifPresent(value -> settings.put(setting.name(), setting(setting, value)));
        }
        return fields.building(() -> new TextureNode(name, kind, inputs, settings));
    }

    private Object setting(Setting setting, Value value) {
        if (setting instanceof Setting.Scalar scalar) {
            return value.number(scalar.min(), scalar.max());
        } else if (setting instanceof Setting.Choice choice) {
            return value.word(choice.options());
        } else if (setting instanceof Setting.Kernel kernel) {
            return value.items(1, kernel.maxSide() * kernel.maxSide()).stream()
                    .map(Value::number)
                    .toList();
        } else if (setting instanceof Setting.Colors colors) {
            return value.items(2, colors.maxCount()).stream().map(Plain::color).toList();
        }
        return images.read(value);
    }
}
