package dev.bestiary.sculpt;

import dev.bestiary.blueprint.Anatomy;
import dev.bestiary.blueprint.Attachment;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.edit.Edit;
import dev.bestiary.edit.Target;
import dev.bestiary.skin.Skin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;

/** Turns the difference between two bodies into an edit, joint by joint, and replays that edit. */
final class Keeping {
    /** Lengths that agree to this share of a unit are the same. */
    private static final double GRAIN = 1e-6;

    private Keeping() {}

    /** Returns what must be kept of a saved body, if a grown one is not like it. */
    static Optional<Edit.Kept> between(Blueprint grown, Blueprint saved) {
        if (grown.bones().equals(saved.bones())
                && grown.details().equals(saved.details())
                && grown.eyes().equals(saved.eyes())) {
            return Optional.empty();
        }
        Map<String, List<Object>> before = byJoint(grown);
        Map<String, List<Object>> after = byJoint(saved);
        Set<String> joints = new TreeSet<>(before.keySet());
        joints.addAll(after.keySet());
        joints.removeIf(joint -> Objects.equals(before.get(joint), after.get(joint)));
        Anatomy anatomy =
                new Anatomy(saved.anatomy().parts(), ColorEdits.accent(grown), new EditableBlueprint(grown).unit());
        Blueprint body = saved.withClips(List.of())
                .withLook(saved.look().withSkin(Skin.PLAIN))
                .withAnatomy(anatomy);
        return joints.isEmpty() ? Optional.empty() : Optional.of(new Edit.Kept(body, List.copyOf(joints)));
    }

    /** Gives a body the kept joints, at its own size and in its own colours. Those whose parent is gone stay away. */
    static Blueprint apply(Blueprint blueprint, Edit.Kept kept) {
        EditableBlueprint body = new EditableBlueprint(blueprint);
        EditableBlueprint saved = new EditableBlueprint(
                ColorEdits.repainted(kept.body(), blueprint.look().palette(), ColorEdits.accent(blueprint)));
        double scale = body.unit() / saved.unit();
        ShapeEdits.resize(saved, Pieces.of(saved, Target.BODY), length -> scale * length);
        Set<String> joints = Set.copyOf(kept.joints());

        // Details are drawn in order, so they take the saved one's.
        List<Detail> own = new ArrayList<>(body.details);
        own.removeIf(detail -> joints.contains(detail.bone()));
        body.details.clear();
        for (Detail detail : saved.details) {
            Optional<Detail> next = own.stream()
                    .filter(each -> each.bone().equals(detail.bone()))
                    .findFirst();
            next.ifPresent(own::remove);
            (joints.contains(detail.bone()) ? Optional.of(detail) : next).ifPresent(body.details::add);
        }
        body.details.addAll(own);
        body.eyes.removeIf(eye -> joints.contains(eye.bone()));
        saved.eyes.stream().filter(eye -> joints.contains(eye.bone())).forEach(body.eyes::add);

        Map<String, Layer> layers = new HashMap<>();
        saved.layers().forEach(layer -> layers.put(layer.name(), layer));
        Map<String, Bone> bones = new LinkedHashMap<>();
        body.bones().stream()
                .filter(bone -> !joints.contains(bone.name()))
                .forEach(bone -> bones.put(bone.name(), bone));
        saved.bones().stream()
                .filter(bone -> joints.contains(bone.name()))
                .forEach(bone -> bones.put(bone.name(), bone));
        boolean orphans = true;
        while (orphans) {
            orphans = bones.values().removeIf(bone -> bone.parent() != null && !bones.containsKey(bone.parent()));
        }
        bones.replaceAll(
                (name, bone) -> bone.withLayer(layers.getOrDefault(bone.layer().name(), bone.layer())));
        body.details.replaceAll(
                detail -> detail.withLayer(layers.getOrDefault(detail.layer().name(), detail.layer())));
        body.details.removeIf(detail -> !bones.containsKey(detail.bone()));
        body.eyes.removeIf(eye -> !bones.containsKey(eye.bone()));

        List<Attachment> parts = new ArrayList<>(blueprint.anatomy().parts());
        kept.body().anatomy().parts().stream()
                .filter(part -> blueprint.anatomy().part(part.name()).isEmpty())
                .forEach(parts::add);
        return blueprint
                .withAnatomy(blueprint.anatomy().withParts(parts))
                .withParts(List.copyOf(bones.values()), body.details, body.eyes);
    }

    /** Returns each bone with what it carries, rounded, and without the names of parts, which older files lack. */
    private static Map<String, List<Object>> byJoint(Blueprint blueprint) {
        EditableBlueprint body = new EditableBlueprint(blueprint);
        ShapeEdits.resize(body, Pieces.of(body, Target.BODY), length -> (double) Math.round(length / GRAIN));
        Map<String, List<Object>> joints = new HashMap<>();
        BiConsumer<String, Object> add = (joint, piece) ->
                joints.computeIfAbsent(joint, any -> new ArrayList<>()).add(piece);
        body.bones().forEach(bone -> add.accept(bone.name(), bone.withPart("")));
        body.details.forEach(detail -> add.accept(detail.bone(), detail.withPart("")));
        body.eyes.forEach(eye -> add.accept(eye.bone(), eye.withPart("")));
        return joints;
    }
}
