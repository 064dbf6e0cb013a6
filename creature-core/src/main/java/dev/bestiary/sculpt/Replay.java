package dev.bestiary.sculpt;

import dev.bestiary.anatomy.Catalogue;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Look;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.edit.Edit;
import dev.bestiary.edit.Target;
import dev.bestiary.edit.Verb;
import dev.bestiary.geometry.Vec2;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Carries out one edit: the table from each verb to what does it. */
record Replay(Blueprint blueprint, Edit<?> edit, Catalogue catalogue) {
    /** A joint that is this near the midline of a body seen from above is on it. */
    private static final double ON_THE_LINE = 1e-9;

    /** A change of one target, which is made again to its twin. */
    private interface Change<V> {
        void make(EditableBlueprint body, Target target, V value);
    }

    /** Returns a sound blueprint in one piece, or throws an {@link IllegalArgumentException} that says why not. */
    Blueprint result() {
        if (!edit.verb().equals(Verb.ADD)
                && Pieces.of(new EditableBlueprint(blueprint), edit.target()).isEmpty()) {
            throw new IllegalArgumentException("this body has no "
                    + (edit.target().kind() == Target.Kind.MEASURE
                            ? edit.target().name()
                            : edit.target()));
        }
        Look look = blueprint.look();
        PartEdits part = new PartEdits(blueprint, catalogue, edit.target());
        if (edit.verb().equals(Verb.REMOVE) && edit.target().kind() == Target.Kind.PART) {
            return part.body().without(edit.target().name()).blueprint();
        }
        return Stream.of(
                        on(Verb.ADD, added -> part.body().with(added).blueprint()),
                        on(Verb.SWAP, part::swapped),
                        on(Verb.PLACE, place -> part.changed(old -> old.withPlace(place))),
                        on(
                                Verb.SET,
                                number -> part.measured(
                                        old -> old.with(edit.target().item(), number))),
                        on(
                                Verb.CHOOSE,
                                choice -> part.measured(
                                        old -> old.with(edit.target().item(), choice))),
                        on(Verb.BASE, color -> ColorEdits.based(blueprint, color)),
                        on(Verb.MARKING, color -> ColorEdits.repainted(blueprint, old -> old.withMarking(color))),
                        on(Verb.BELLY, color -> ColorEdits.repainted(blueprint, old -> old.withBelly(color))),
                        on(
                                Verb.ACCENT,
                                color -> ColorEdits.repainted(
                                        blueprint, look.palette().withAccent(color), color)),
                        on(Verb.SKIN, skin -> blueprint.withLook(look.withSkin(skin))),
                        on(
                                Verb.LOOK,
                                other -> blueprint.withLook(
                                        other.withPalette(look.palette()).withSkin(look.skin()))),
                        on(Verb.MOVEMENT, kind -> BodyEdits.moving(blueprint, kind)),
                        on(
                                Verb.SPEED,
                                speed -> blueprint.withMovement(
                                        blueprint.movement().withSpeed(speed))),
                        on(Verb.NAME, blueprint::withName),
                        on(Verb.CLIPS, clips -> BodyEdits.withClips(blueprint, clips.list())),
                        on(Verb.WEIGHTS, dabs -> blueprint.withWeights(dabs.list())),
                        on(Verb.KEEP, kept -> Keeping.apply(blueprint, kept)),
                        each(Verb.REMOVE, (body, target, any) -> BoneEdits.remove(body, target)),
                        each(
                                Verb.MOVE,
                                (body, target, by) -> ShapeEdits.move(body, target, shift(body, target, by), false)),
                        each(
                                Verb.NUDGE,
                                (body, target, by) -> ShapeEdits.move(body, target, shift(body, target, by), true)),
                        each(Verb.SCALE, ShapeEdits::scale),
                        each(Verb.SHAPE, this::shape),
                        each(
                                Verb.SPLIT,
                                (body, target, name) ->
                                        BoneEdits.split(body, target.name(), fresh(body, target, name))),
                        each(
                                Verb.EXTEND,
                                (body, target, name) ->
                                        BoneEdits.extend(body, target.name(), fresh(body, target, name))),
                        each(Verb.TWIN, (body, target, any) -> Twins.make(body, target.name())),
                        each(Verb.ROLE, (body, target, role) -> RoleEdits.set(body, target.name(), role)),
                        each(Verb.LAYER, (body, target, kind) -> LayerEdits.set(body, target.name(), kind)),
                        each(
                                Verb.DISTANCE,
                                (body, target, far) -> LayerEdits.setDistance(body, target.name(), far.intValue())),
                        each(Verb.PAINT, ColorEdits::paint),
                        each(
                                Verb.PATTERN,
                                (body, target, share) -> body.update(
                                        target.name(),
                                        bone -> bone.withCoat(bone.coat().withPattern(share)))),
                        each(
                                Verb.PUPIL,
                                (body, target, pupil) -> body.updateEye(target.name(), eye -> eye.withPupil(pupil))),
                        each(Verb.LID, (body, target, lid) -> body.updateEye(target.name(), eye -> eye.withLid(lid))),
                        each(
                                Verb.TILT,
                                (body, target, tilt) -> body.updateEye(target.name(), eye -> eye.withTilt(tilt))))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
    }

    private <V> Optional<Blueprint> on(Verb<V> verb, Function<V, Blueprint> change) {
        return Optional.of(edit)
                .filter(any -> any.verb().equals(verb))
                .map(any -> change.apply(verb.type().cast(any.value())));
    }

    private <V> Optional<Blueprint> each(Verb<V> verb, Change<V> change) {
        return on(
                verb,
                value -> EditableBlueprint.change(blueprint, body -> {
                    Optional<Target> twin = twin(body);
                    change.make(body, edit.target(), value);
                    twin.filter(other -> !Pieces.of(body, other).isEmpty())
                            .ifPresent(other -> change.make(body, other, value));
                }));
    }

    /** Seen from the side, twins differ by their layers, so only from above do those change together. */
    private Optional<Target> twin(EditableBlueprint body) {
        boolean alone = edit.verb().equals(Verb.TWIN) || (edit.verb().equals(Verb.LAYER) && !body.isFromAbove());
        return edit.mirrored() && !alone ? Twins.of(body, edit.target()) : Optional.empty();
    }

    /** With the mirror on, a joint on the midline stays on it. */
    private Vec2 shift(EditableBlueprint body, Target target, Vec2 units) {
        Vec2 by = units.times(body.unit());
        if (!target.equals(edit.target())) {
            return Twins.reflect(body, by);
        }
        boolean held = edit.mirrored()
                && body.isFromAbove()
                && twin(body).isEmpty()
                && Math.abs(body.anchor(target).x() - Twins.midline(body)) < ON_THE_LINE;
        return held ? new Vec2(0, by.y()) : by;
    }

    private void shape(EditableBlueprint body, Target target, Shape units) {
        FleshProfile profile = FleshProfile.of(units).resized(length -> length * body.unit());
        ShapeEdits.setProfile(
                body, target.name(), target.equals(edit.target()) ? profile : Twins.reflect(body, profile));
    }

    private String fresh(EditableBlueprint body, Target target, String wanted) {
        String name = target.equals(edit.target()) ? wanted : Twins.opposite(wanted);
        if (body.has(name)) {
            throw new IllegalArgumentException("this body has a joint \"" + name + "\" already");
        }
        return name;
    }
}
