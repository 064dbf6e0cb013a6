package dev.bestiary.app.studio.sculpt;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Role;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Vec2;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The edits of one blueprint. Each returns a sound blueprint in one piece, or throws an {@link
 * IllegalArgumentException} that says why not.
 *
 * @param mirror whether a change of one part is made to its twin too
 */
public record Edits(Blueprint blueprint, boolean mirror) {
    /** A joint that is this near a crawler's midline is on it. */
    private static final double ON_THE_LINE = 1e-9;

    /** A blueprint with something new, and the joint or the eye by which to take hold of that. */
    record Grown(Blueprint blueprint, String handle) {}

    /**
     * Moves a joint or an eye.
     *
     * @param alone whether the joints beyond it stay where they are
     */
    public Blueprint move(String name, Vec2 by, boolean alone) {
        return EditableBlueprint.change(blueprint, body -> {
            Optional<String> twin = twin(body, name);
            Vec2 place = body.eye(name).map(body::place).orElseGet(() -> body.place(name));
            boolean held = mirror
                    && body.isCrawler()
                    && twin.isEmpty()
                    && Math.abs(place.x() - Twins.midline(body)) < ON_THE_LINE;
            ShapeEdits.move(body, name, held ? new Vec2(0, by.y()) : by, alone);
            twin.ifPresent(other -> ShapeEdits.move(body, other, Twins.reflect(body, by), alone));
            ShapeEdits.rehome(body, name);
            twin.ifPresent(other -> ShapeEdits.rehome(body, other));
        });
    }

    Blueprint thicken(SculptPick target, double factor) {
        return both(target.name(), (body, name) -> ShapeEdits.thicken(body, name, target.share(), factor));
    }

    Blueprint shape(String name, FleshProfile profile) {
        return both(
                name,
                (body, each) ->
                        ShapeEdits.setProfile(body, each, each.equals(name) ? profile : Twins.reflect(body, profile)));
    }

    Grown add(Part part, Site site) {
        List<String> handle = new ArrayList<>();
        Blueprint grown = EditableBlueprint.change(blueprint, body -> handle.add(part.grow(body, site, mirror)));
        return new Grown(grown, handle.get(0));
    }

    Grown split(String name) {
        EditableBlueprint now = new EditableBlueprint(blueprint);
        String middle = Twins.sided(now.fresh("joint"), name);
        return new Grown(
                both(
                        name,
                        (body, each) ->
                                BoneEdits.split(body, each, each.equals(name) ? middle : Twins.opposite(middle))),
                middle);
    }

    /** Deletes one bone or eye. */
    Blueprint delete(String name) {
        return both(name, BoneEdits::delete);
    }

    /** Deletes the whole limb that a bone is in, or a bone of the trunk with all beyond it. */
    Blueprint deletePart(String name) {
        return both(
                name,
                (body, each) ->
                        BoneEdits.cut(body, body.has(each) ? body.partOf(each).name() : each));
    }

    /** Deletes the details that a joint carries. */
    Blueprint strip(String name) {
        return both(
                name,
                (body, each) -> body.details.removeIf(detail -> detail.bone().equals(each)));
    }

    Blueprint twin(String name) {
        return EditableBlueprint.change(blueprint, body -> Twins.make(body, name));
    }

    Blueprint paint(String name, @Nullable Color color) {
        return both(name, (body, each) -> ColorEdits.paint(body, each, color));
    }

    Blueprint coat(String name, UnaryOperator<Coat> change) {
        return both(name, (body, each) -> body.update(each, bone -> bone.withCoat(change.apply(bone.coat()))));
    }

    Blueprint eye(String name, UnaryOperator<Eye> change) {
        return both(name, (body, each) -> body.updateEye(each, change));
    }

    Blueprint role(String name, Role role) {
        return both(name, (body, each) -> RoleEdits.set(body, each, role));
    }

    /** Seen from the side, twins differ by their layers, so only a crawler's change together. */
    Blueprint layer(String name, LayerEdits.Kind kind) {
        return new Edits(blueprint, mirror && new EditableBlueprint(blueprint).isCrawler())
                .both(name, (body, each) -> LayerEdits.set(body, each, kind));
    }

    Blueprint distance(String name, int distance) {
        return both(name, (body, each) -> LayerEdits.setDistance(body, each, distance));
    }

    /** Returns the joint or the eye that changes along with one. */
    Optional<String> twin(EditableBlueprint body, String name) {
        return mirror ? Twins.of(body, name) : Optional.empty();
    }

    private Blueprint both(String name, BiConsumer<EditableBlueprint, String> change) {
        return EditableBlueprint.change(blueprint, body -> {
            Optional<String> twin = twin(body, name);
            change.accept(body, name);
            twin.filter(other -> body.has(other) || body.eye(other).isPresent())
                    .ifPresent(other -> change.accept(body, other));
        });
    }
}
