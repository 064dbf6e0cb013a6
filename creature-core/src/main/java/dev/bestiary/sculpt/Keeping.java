package dev.bestiary.sculpt;

import dev.bestiary.blueprint.Anatomy;
import dev.bestiary.blueprint.Attachment;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.edit.Edit;
import dev.bestiary.edit.Target;
import dev.bestiary.geometry.Bounds;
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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns the difference between two bodies into an edit, joint by joint, and replays that edit. */
final class Keeping {
    /** Lengths that agree to this share of a unit are the same. */
    private static final double GRAIN = 1e-6;

    /** How far, in body units, a joint and the box round its details may be from where an older release drew them. */
    private static final double JOINT_DRIFT = 0.004;

    private static final double DETAIL_DRIFT = 0.03;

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
        if (saved.anatomy().equals(Anatomy.NONE) && !grown.anatomy().parts().isEmpty()) {
            EditableBlueprint now = new EditableBlueprint(grown);
            EditableBlueprint then = new EditableBlueprint(saved);
            joints.removeIf(joint -> now.has(joint) && then.has(joint) && onlyRedrawn(now, then, joint));
        }
        Anatomy anatomy =
                new Anatomy(saved.anatomy().parts(), ColorEdits.accent(grown), new EditableBlueprint(grown).unit());
        Blueprint body = saved.withClips(List.of())
                .withWeights(List.of())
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
                .map(bone -> bone.part().isEmpty() && body.has(bone.name())
                        ? bone.withPart(body.bone(bone.name()).part())
                        : bone)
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

    /**
     * A file without an anatomy may be of a release that numbered layers and drew details a little differently. That is no
     * sculpting, and must not hold the body against its genes.
     */
    private static boolean onlyRedrawn(EditableBlueprint now, EditableBlueprint then, String joint) {
        return gist(now, joint).equals(gist(then, joint))
                && within(JOINT_DRIFT * now.unit(), lengths(now, joint), lengths(then, joint))
                && within(DETAIL_DRIFT * now.unit(), box(now, joint), box(then, joint));
    }

    private static List<Object> gist(EditableBlueprint body, String joint) {
        Bone bone = body.bone(joint);
        return List.of(
                String.valueOf(bone.parent()),
                bone.role(),
                bone.coat(),
                bone.shape().getClass(),
                Edit.Layering.of(bone.layer()),
                eyes(body, joint)
                        .map(eye -> List.of(eye.name(), eye.iris(), eye.pupil()))
                        .toList(),
                details(body, joint).collect(Collectors.groupingBy(Detail::coat, Collectors.counting())));
    }

    private static List<Double> lengths(EditableBlueprint body, String joint) {
        Bone bone = body.bone(joint);
        FleshProfile flesh = FleshProfile.of(bone.shape());
        return Stream.concat(
                        Stream.of(
                                bone.offset().x(),
                                bone.offset().y(),
                                flesh.thickness(),
                                flesh.tip(),
                                flesh.bend() * bone.offset().length()),
                        eyes(body, joint)
                                .flatMap(eye -> Stream.of(
                                        eye.offset().x(), eye.offset().y(), eye.radius(), eye.lid(), eye.tilt())))
                .toList();
    }

    private static List<Double> box(EditableBlueprint body, String joint) {
        Bounds box = details(body, joint)
                .flatMap(detail -> KnotMaps.knots(detail).stream())
                .map(knot -> Bounds.around(knot.x(), knot.y(), knot.radius()))
                .reduce(Bounds.around(0, 0, 0), Bounds::union);
        return List.of(box.minX(), box.minY(), box.maxX(), box.maxY());
    }

    private static Stream<Eye> eyes(EditableBlueprint body, String joint) {
        return body.eyes.stream().filter(eye -> eye.bone().equals(joint));
    }

    private static Stream<Detail> details(EditableBlueprint body, String joint) {
        return body.details.stream().filter(detail -> detail.bone().equals(joint));
    }

    private static boolean within(double drift, List<Double> some, List<Double> others) {
        return IntStream.range(0, some.size()).allMatch(i -> Math.abs(some.get(i) - others.get(i)) <= drift);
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
