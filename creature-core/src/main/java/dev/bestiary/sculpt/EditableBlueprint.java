package dev.bestiary.sculpt;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.View;
import dev.bestiary.color.Palette;
import dev.bestiary.edit.Target;
import dev.bestiary.geometry.Vec2;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A blueprint while it is being changed. It may be unsound on the way, and is checked when it is finished. */
final class EditableBlueprint {
    final List<Detail> details;
    final List<Eye> eyes;

    private final Blueprint start;
    /** The root is first. */
    private final Map<String, Bone> bones = new LinkedHashMap<>();

    EditableBlueprint(Blueprint blueprint) {
        start = blueprint;
        blueprint.bones().forEach(this::put);
        details = new ArrayList<>(blueprint.details());
        eyes = new ArrayList<>(blueprint.eyes());
    }

    /**
     * Returns a blueprint after a change of its anatomy, in one piece and with a foot on each leg.
     *
     * @throws IllegalArgumentException if the change is refused, or gives no sound blueprint
     */
    static Blueprint change(Blueprint blueprint, Consumer<EditableBlueprint> change) {
        EditableBlueprint body = new EditableBlueprint(blueprint);
        change.accept(body);
        if (body.finish().equals(blueprint)) {
            return blueprint;
        }
        Reattachment.mend(body);
        RoleEdits.nameFeet(body);
        return body.finish();
    }

    Blueprint finish() {
        return start.withParts(bones(), details, eyes);
    }

    /** Returns the length in which edits are measured. It is the same through one edit. */
    double unit() {
        double size = start.anatomy().size();
        return size > 0
                ? size
                : start.bones().stream()
                        .mapToDouble(bone -> bone.shape().thickest())
                        .max()
                        .orElse(1);
    }

    /** Tells whether it is seen from above, with a left and a right in place of a near side and a far. */
    boolean isFromAbove() {
        return start.movement().view() == View.ABOVE;
    }

    Palette palette() {
        return start.look().palette();
    }

    List<Bone> bones() {
        return List.copyOf(bones.values());
    }

    Bone root() {
        return bones.values().iterator().next();
    }

    boolean has(String bone) {
        return bones.containsKey(bone);
    }

    Bone bone(String name) {
        Bone bone = bones.get(name);
        if (bone == null) {
            throw new IllegalArgumentException("There is no bone \"" + name + "\"");
        }
        return bone;
    }

    Optional<Eye> eye(String name) {
        return eyes.stream().filter(eye -> eye.name().equals(name)).findFirst();
    }

    /** Returns the bone whose joint moves this one's flesh: its parent, or for the root itself. */
    Bone mover(Bone bone) {
        return bone(Objects.requireNonNullElse(bone.parent(), bone.name()));
    }

    /** Returns where a joint is, in the creature's space. */
    Vec2 place(String name) {
        Bone bone = bone(name);
        Vec2 place = bone.offset();
        while (bone.parent() != null) {
            bone = mover(bone);
            place = place.plus(bone.offset());
        }
        return place;
    }

    Vec2 place(Eye eye) {
        return place(eye.bone()).plus(eye.offset());
    }

    /** Returns where a target starts: of a pair, the near one. */
    Vec2 anchor(Target target) {
        Pieces pieces = Pieces.of(this, target);
        boolean pair = target.kind() == Target.Kind.PART;
        return Stream.of(
                        pieces.bones().stream()
                                .sorted(Comparator.comparing(
                                        bone -> pair && bone.layer().depth() < 0))
                                .map(bone -> place(bone.name())),
                        pieces.eyes().stream().map(this::place),
                        pieces.details().stream()
                                .sorted(Comparator.comparing(
                                        detail -> pair && detail.layer().depth() < 0))
                                .map(detail ->
                                        Hull.of(this, detail).knots().get(0).point()))
                .flatMap(Function.identity())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("this body has no " + target));
    }

    List<Bone> children(String name) {
        return bones.values().stream()
                .filter(bone -> name.equals(bone.parent()))
                .toList();
    }

    /** Returns a bone and all beyond it, parents first. */
    List<Bone> branch(String name) {
        return branch(name, any -> true);
    }

    /** Returns a bone and those beyond it, parents first, as far as they pass a test. */
    List<Bone> branch(String name, Predicate<Bone> goesOn) {
        List<Bone> branch = new ArrayList<>(List.of(bone(name)));
        for (int i = 0; i < branch.size(); i++) {
            children(branch.get(i).name()).stream().filter(goesOn).forEach(branch::add);
        }
        return branch;
    }

    /** Returns the fleshed bones that end or start at a joint. */
    List<Bone> meeting(String joint) {
        return Stream.concat(Stream.of(bone(joint)), children(joint).stream())
                .filter(Bone::hasFlesh)
                .toList();
    }

    /** Returns the socket of the limb that a bone is in, or the bone itself if it is in the trunk. */
    Bone partOf(String name) {
        Bone bone = bone(name);
        Bone top = bone;
        while (top.parent() != null && mover(top).role() == bone.role() && !isSocket(top)) {
            top = mover(top);
        }
        return isSocket(top) ? top : bone;
    }

    /** Tells whether a bone is the bare start of a part. A bare joint at the end of a leg is not. */
    boolean isSocket(Bone bone) {
        return bone.parent() != null && !bone.hasFlesh() && !RoleEdits.isFoot(bone);
    }

    /** Returns the greatest thickness, as a measure of the whole. */
    double girth() {
        return bones.values().stream()
                .mapToDouble(bone -> bone.shape().thickest())
                .max()
                .orElse(0);
    }

    /** Returns the stem and the lowest number with which no name of a bone, an eye or a layer is made. */
    String fresh(String stem) {
        List<String> names = Stream.of(bones.keySet().stream(), eyes.stream().map(Eye::name), layers().map(Layer::name))
                .flatMap(Function.identity())
                .toList();
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> stem + number)
                .filter(free -> names.stream().noneMatch(name -> name.contains(free)))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the layer of each bone and detail. */
    Stream<Layer> layers() {
        return Stream.concat(
                bones.values().stream().map(Bone::layer), details.stream().map(Detail::layer));
    }

    /** Adds a bone, or replaces the one of its name. */
    void put(Bone bone) {
        bones.put(bone.name(), bone);
    }

    void update(String name, UnaryOperator<Bone> change) {
        put(change.apply(bone(name)));
    }

    void updateEye(String name, UnaryOperator<Eye> change) {
        eyes.replaceAll(eye -> eye.name().equals(name) ? change.apply(eye) : eye);
    }

    /** Moves a joint with all that is beyond it. */
    void shift(String name, Vec2 by) {
        update(name, bone -> bone.withOffset(bone.offset().plus(by)));
    }

    /** Takes away a bone, all beyond it, and what they carry. */
    void cut(String name) {
        branch(name).forEach(bone -> bones.remove(bone.name()));
        details.removeIf(detail -> !has(detail.bone()));
        eyes.removeIf(eye -> !has(eye.bone()));
    }

    /** Takes away a joint, and gives its children, details and eyes to another, at the same offsets. */
    void bequeath(String name, String heir) {
        children(name).forEach(child -> put(child.withParent(heir)));
        details.replaceAll(detail -> detail.bone().equals(name) ? detail.withBone(heir) : detail);
        eyes.replaceAll(eye -> eye.bone().equals(name) ? eye.withBone(heir) : eye);
        bones.remove(name);
    }
}
