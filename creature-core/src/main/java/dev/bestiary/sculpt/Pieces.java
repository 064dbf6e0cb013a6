package dev.bestiary.sculpt;

import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.edit.Target;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The bones, details and eyes that a target stands for on one body. There are none if its place is gone. */
record Pieces(List<Bone> bones, List<Detail> details, List<Eye> eyes) {
    static Pieces of(EditableBlueprint body, Target target) {
        String name = target.name();
        List<Detail> carried = only(body.details, detail -> detail.bone().equals(name));
        return switch (target.kind()) {
            case BODY -> new Pieces(body.bones(), List.copyOf(body.details), List.copyOf(body.eyes));
            case PART, MEASURE ->
                new Pieces(
                        only(body.bones(), bone -> bone.part().equals(name)),
                        only(body.details, detail -> detail.part().equals(name)),
                        only(body.eyes, eye -> eye.part().equals(name)));
            case LIMB -> {
                List<Bone> limb = body.has(name) ? body.branch(name) : List.of();
                yield new Pieces(
                        limb,
                        only(body.details, detail -> limb.contains(body.bone(detail.bone()))),
                        only(body.eyes, eye -> limb.contains(body.bone(eye.bone()))));
            }
            case JOINT ->
                new Pieces(
                        only(body.bones(), bone -> bone.name().equals(name)),
                        only(carried, detail -> detail.placement() == Detail.Placement.MERGED),
                        body.eye(name).stream().toList());
            case DETAIL ->
                new Pieces(
                        List.of(),
                        target.item().isEmpty()
                                ? carried
                                : carried.stream()
                                        .skip(Integer.parseInt(target.item()) - 1)
                                        .limit(1)
                                        .toList(),
                        List.of());
        };
    }

    /** Tells whether it has this very detail, and not only an equal one. */
    @SuppressWarnings("ReferenceEquality")
    boolean has(Detail detail) {
        return details.stream().anyMatch(own -> own == detail);
    }

    boolean isEmpty() {
        return bones.isEmpty() && details.isEmpty() && eyes.isEmpty();
    }

    /** Returns the room that they take up. */
    List<Hull> hulls(EditableBlueprint body) {
        return Stream.of(
                        bones.stream().filter(Bone::hasFlesh).map(bone -> Hull.of(body, bone)),
                        details.stream().map(detail -> Hull.of(body, detail)),
                        eyes.stream().map(eye -> Hull.disc(body.place(eye), eye.radius())))
                .flatMap(Function.identity())
                .toList();
    }

    private static <T> List<T> only(List<T> items, Predicate<T> test) {
        return items.stream().filter(test).toList();
    }
}
