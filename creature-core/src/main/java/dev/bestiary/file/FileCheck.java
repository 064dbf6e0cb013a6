package dev.bestiary.file;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.WeightDab;
import dev.bestiary.internal.io.json.Mistake;
import dev.bestiary.internal.io.json.Spelling;
import dev.bestiary.internal.io.json.Value;
import dev.bestiary.internal.io.review.Review;
import dev.bestiary.rig.Rig;
import dev.bestiary.skin.Skin;
import dev.bestiary.texture.TextureNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a file for its author's sake: it refuses what is wrong, and warns of what is doubtful. */
public final class FileCheck {
    /** More warnings than this would hide the first. */
    private static final int MOST = 50;

    private FileCheck() {}

    /**
     * Returns the warnings of a file, in the order of their lines. A name that ends in {@code .skin}, {@code .biome} or {@code .part} is
     * read as that, and any other as a creature. It does not generate the creature, so that may still be refused as too
     * large.
     *
     * @throws FormatException if it does not load
     * @throws IOException if it cannot be read
     */
    public static List<Warning> warnings(Path file) throws IOException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".biome")) {
            BiomeFile.read(file);
            return List.of();
        } else if (name.endsWith(".part")) {
            PartFile.read(file);
            return List.of();
        }
        List<Mistake> doubts = Document.read(file, name.endsWith(".skin") ? FileCheck::skin : FileCheck::creature);
        return doubts.stream()
                .sorted(Comparator.comparingInt(Mistake::line))
                .limit(MOST)
                .map(doubt -> new Warning(file.toString(), doubt.line(), doubt.reason()))
                .toList();
    }

    private static List<Mistake> creature(Value top, Document document) {
        Blueprint blueprint = CreatureFile.read(top, document).blueprint();
        Map<String, Value> parts = named(top, "bones");
        parts.putAll(named(top, "eyes"));
        Value whole = top.peek("movement").orElse(top);
        List<Mistake> doubts = new ArrayList<>();
        Review.of(
                blueprint,
                top.peek("movement").isPresent(),
                (part, reason) -> doubts.add(parts.getOrDefault(part, whole).mistake(reason)));
        top.peek("look")
                .filter(look -> look.is(Value.Kind.OBJECT))
                .flatMap(look -> look.peek("skin"))
                .filter(skin -> skin.is(Value.Kind.OBJECT))
                .ifPresent(skin -> doubts.addAll(unused(blueprint.look().skin(), skin)));
        top.peek("weights").ifPresent(dabs -> doubts.addAll(idle(blueprint, dabs.children())));
        return doubts;
    }

    /** Finds the first dab that names each thing which the body lacks. */
    private static List<Mistake> idle(Blueprint blueprint, List<Value> typed) {
        Set<String> known = new HashSet<>();
        Rig.of(blueprint).joints().forEach(joint -> known.add("joint " + Spelling.quoted(joint.name())));
        blueprint.bones().stream()
                .filter(Bone::hasFlesh)
                .forEach(bone -> known.add("flesh on " + Spelling.quoted(bone.name())));
        Stream.concat(
                        blueprint.bones().stream().map(Bone::layer),
                        blueprint.details().stream().map(Detail::layer))
                .forEach(layer -> known.add("layer " + Spelling.quoted(layer.name())));
        List<Mistake> doubts = new ArrayList<>();
        for (int i = 0; i < blueprint.weights().size(); i++) {
            WeightDab dab = blueprint.weights().get(i);
            List<String> lacking = new ArrayList<>(List.of(
                    "joint " + Spelling.quoted(dab.joint()),
                    "flesh on " + Spelling.quoted(dab.bone()),
                    "layer " + Spelling.quoted(dab.layer())));
            lacking.removeAll(known);
            if (known.addAll(lacking)) {
                doubts.add(typed.get(i)
                        .mistake("some painted weights do nothing, since this body has no "
                                + String.join(" and no ", lacking)));
            }
        }
        return doubts;
    }

    private static List<Mistake> skin(Value top, Document document) {
        return unused(SkinFormat.readFile(top, document), top);
    }

    /** Finds the nodes that lead to no output, as one does whose name is a misspelt output's. */
    private static List<Mistake> unused(Skin skin, Value typed) {
        Set<String> used = new HashSet<>(SkinFormat.OUTPUTS);
        skin.network().nodes().forEach(node -> used.addAll(node.inputs()));
        Map<String, Value> nodes = named(typed, "nodes");
        return skin.network().nodes().stream()
                .map(TextureNode::name)
                .filter(name -> !used.contains(name))
                .map(name -> nodes.getOrDefault(name, typed)
                        .mistake("the node " + Spelling.quoted(name)
                                + " has no effect: no node takes it as an input, and it is not named "
                                + String.join(" or ", SkinFormat.OUTPUTS)))
                .toList();
    }

    private static Map<String, Value> named(Value object, String list) {
        Map<String, Value> found = new HashMap<>();
        for (Value item : object.peek(list).map(Value::children).orElse(List.of())) {
            item.peek("name").ifPresent(name -> found.put(name.typed(), item));
        }
        return found;
    }
}
