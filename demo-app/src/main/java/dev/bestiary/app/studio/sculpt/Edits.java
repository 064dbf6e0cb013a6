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
        return Clay.change(blueprint, clay -> {
            Optional<String> twin = twin(clay, name);
            Vec2 place = clay.eye(name).map(clay::place).orElseGet(() -> clay.place(name));
            boolean held = mirror
                    && clay.isCrawler()
                    && twin.isEmpty()
                    && Math.abs(place.x() - Twins.midline(clay)) < ON_THE_LINE;
            Shaping.move(clay, name, held ? new Vec2(0, by.y()) : by, alone);
            twin.ifPresent(other -> Shaping.move(clay, other, Twins.reflect(clay, by), alone));
            Shaping.rehome(clay, name);
            twin.ifPresent(other -> Shaping.rehome(clay, other));
        });
    }

    Blueprint thicken(Target target, double factor) {
        return both(target.name(), (clay, name) -> Shaping.thicken(clay, name, target.share(), factor));
    }

    Blueprint shape(String name, Profile profile) {
        return both(
                name,
                (clay, each) ->
                        Shaping.setProfile(clay, each, each.equals(name) ? profile : Twins.reflect(clay, profile)));
    }

    Grown add(Part part, Site site) {
        List<String> handle = new ArrayList<>();
        Blueprint grown = Clay.change(blueprint, clay -> handle.add(part.grow(clay, site, mirror)));
        return new Grown(grown, handle.get(0));
    }

    Grown split(String name) {
        Clay now = new Clay(blueprint);
        String middle = Twins.sided(now.fresh("joint"), name);
        return new Grown(
                both(
                        name,
                        (clay, each) -> Surgery.split(clay, each, each.equals(name) ? middle : Twins.opposite(middle))),
                middle);
    }

    /** Deletes one bone or eye. */
    Blueprint delete(String name) {
        return both(name, Surgery::delete);
    }

    /** Deletes the whole limb that a bone is in, or a bone of the trunk with all beyond it. */
    Blueprint deletePart(String name) {
        return both(
                name,
                (clay, each) ->
                        Surgery.cut(clay, clay.has(each) ? clay.partOf(each).name() : each));
    }

    /** Deletes the details that a joint carries. */
    Blueprint strip(String name) {
        return both(
                name,
                (clay, each) -> clay.details.removeIf(detail -> detail.bone().equals(each)));
    }

    Blueprint twin(String name) {
        return Clay.change(blueprint, clay -> Twins.make(clay, name));
    }

    Blueprint paint(String name, @Nullable Color color) {
        return both(name, (clay, each) -> Bodies.paint(clay, each, color));
    }

    Blueprint coat(String name, UnaryOperator<Coat> change) {
        return both(name, (clay, each) -> clay.update(each, bone -> bone.withCoat(change.apply(bone.coat()))));
    }

    Blueprint eye(String name, UnaryOperator<Eye> change) {
        return both(name, (clay, each) -> clay.updateEye(each, change));
    }

    Blueprint role(String name, Role role) {
        return both(name, (clay, each) -> Purposes.set(clay, each, role));
    }

    /** Seen from the side, twins differ by their layers, so only a crawler's change together. */
    Blueprint layer(String name, Layers.Kind kind) {
        return new Edits(blueprint, mirror && new Clay(blueprint).isCrawler())
                .both(name, (clay, each) -> Layers.set(clay, each, kind));
    }

    Blueprint distance(String name, int distance) {
        return both(name, (clay, each) -> Layers.setDistance(clay, each, distance));
    }

    /** Returns the joint or the eye that changes along with one. */
    Optional<String> twin(Clay clay, String name) {
        return mirror ? Twins.of(clay, name) : Optional.empty();
    }

    private Blueprint both(String name, BiConsumer<Clay, String> change) {
        return Clay.change(blueprint, clay -> {
            Optional<String> twin = twin(clay, name);
            change.accept(clay, name);
            twin.filter(other -> clay.has(other) || clay.eye(other).isPresent())
                    .ifPresent(other -> change.accept(clay, other));
        });
    }
}
