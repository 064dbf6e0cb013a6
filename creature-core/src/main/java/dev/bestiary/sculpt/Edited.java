package dev.bestiary.sculpt;

import dev.bestiary.anatomy.Catalogue;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Look;
import dev.bestiary.blueprint.Part;
import dev.bestiary.edit.Edit;
import dev.bestiary.edit.Edits;
import dev.bestiary.edit.Target;
import dev.bestiary.edit.Verb;
import dev.bestiary.file.CreatureFile;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.skin.Skin;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A blueprint with edits replayed on it. An edit whose place is gone is skipped, and stays in the list, so it applies again
 * to a body that has the place. Immutable.
 *
 * <pre>{@code
 * Edits edits = Edited.of(file, plan).edits();
 * Genome mutant = file.genome(plan.genes()).orElseThrow().mutate(0.3, seed);
 * Blueprint relative = Edited.of(plan.blueprint(mutant), edits).blueprint();
 * }</pre>
 */
public final class Edited {
    /** These come first, in this order, so that later parts grow in their colours. */
    private static final List<Verb<?>> PALETTE = List.of(Verb.BASE, Verb.MARKING, Verb.BELLY, Verb.ACCENT);

    /** These grow a part, and any that must fit it, which would undo what was done to those. */
    private static final List<Verb<?>> REGROWING = List.of(Verb.ADD, Verb.SWAP, Verb.PLACE, Verb.SET, Verb.CHOOSE);

    /** Each of these makes an earlier one of its target pointless, however long ago. */
    private static final List<Verb<?>> FINAL = List.of(
            Verb.PLACE, Verb.SET, Verb.CHOOSE, Verb.SKIN, Verb.LOOK, Verb.SPEED, Verb.NAME, Verb.CLIPS, Verb.WEIGHTS);

    /** And each of these the one just before it. */
    private static final List<Verb<?>> SETTING =
            List.of(Verb.SWAP, Verb.DISTANCE, Verb.PAINT, Verb.PATTERN, Verb.PUPIL, Verb.LID, Verb.TILT, Verb.MOVEMENT);

    /** The body after an edit, and why the edit was skipped, or "". */
    private record Step(Blueprint blueprint, String refusal) {}

    private final Blueprint grown;
    private final Edits edits;
    private final Catalogue catalogue;
    private final List<Step> steps = new ArrayList<>();

    /** Takes the first steps as they are, and replays the rest. */
    private Edited(Blueprint grown, Edits edits, Catalogue catalogue, List<Step> known) {
        this.catalogue = catalogue;
        this.grown = grown;
        this.edits = edits;
        steps.addAll(known);
        for (Edit<?> edit : edits.list().subList(known.size(), edits.list().size())) {
            Blueprint before = before(steps.size());
            try {
                steps.add(new Step(new Replay(before, edit, catalogue).result(), ""));
            } catch (IllegalArgumentException refusal) {
                steps.add(new Step(before, String.valueOf(refusal.getMessage())));
            }
        }
    }

    public static Edited of(Blueprint grown, Edits edits) {
        return of(grown, edits, Catalogue.stock());
    }

    /** Replays edits that may name a game's own parts. */
    public static Edited of(Blueprint grown, Edits edits, Catalogue catalogue) {
        return new Edited(grown, edits, catalogue, List.of());
    }

    /**
     * Replays a file's edits on what its genome grows, and is {@link #matching} its blueprint. A file without a genome of
     * the plan gives its blueprint, without edits.
     */
    public static Edited of(CreatureFile file, BodyPlan plan) {
        return of(file, plan, Catalogue.stock());
    }

    public static Edited of(CreatureFile file, BodyPlan plan, Catalogue catalogue) {
        return file.genome(plan.genes())
                .map(genome ->
                        of(plan.blueprint(genome), file.edits(), catalogue).matching(file.blueprint()))
                .orElseGet(() -> of(file.blueprint(), Edits.NONE, catalogue));
    }

    /** Returns the body under the edits. */
    public Blueprint grown() {
        return grown;
    }

    public Edits edits() {
        return edits;
    }

    /** Returns the body after all the edits. */
    public Blueprint blueprint() {
        return before(steps.size());
    }

    /** Returns why each edit that was skipped was so, by its place in the list, in order. */
    public Map<Integer, String> skipped() {
        Map<Integer, String> reasons = new TreeMap<>();
        IntStream.range(0, steps.size())
                .forEach(i -> reasons.put(i, steps.get(i).refusal()));
        reasons.values().removeIf(String::isEmpty);
        return reasons;
    }

    /** Replays other edits on the same body. It costs only those from the first that differs. */
    public Edited withEdits(Edits others) {
        int same = 0;
        while (same < Math.min(steps.size(), others.list().size())
                && edits.list().get(same).equals(others.list().get(same))) {
            same++;
        }
        return new Edited(grown, others, catalogue, steps.subList(0, same));
    }

    /**
     * Makes one more edit. It merges with an earlier one where it can, and is left out if it changes nothing.
     *
     * @throws IllegalArgumentException if this body cannot take it
     */
    public Edited with(Edit<?> edit) {
        List<Edit<?>> list = new ArrayList<>(edits.list());
        List<Edit<?>> later = new ArrayList<>();
        Verb<?> verb = edit.verb();
        if (verb.equals(Verb.REMOVE)
                && list.stream()
                        .anyMatch(old ->
                                old.verb().equals(Verb.ADD) && old.target().equals(edit.target()))) {
            return withEdits(new Edits(IntStream.range(0, list.size())
                    .filter(i -> !partAt(i).equals(edit.target().name()))
                    .<Edit<?>>mapToObj(list::get)
                    .toList()));
        } else if (REGROWING.contains(verb)) {
            for (int i = list.size() - 1; i >= 0; i--) {
                if (mustFollow(i, edit)) {
                    later.add(0, list.remove(i));
                }
            }
        }
        Edit<?> merged = edit;
        if (PALETTE.contains(verb) || FINAL.contains(verb)) {
            list.removeIf(old -> alike(old, edit));
        } else if (!list.isEmpty()
                && alike(list.get(list.size() - 1), edit)
                && !skipped().containsKey(list.size() - 1)) {
            Optional<Edit<?>> both = merge(list.get(list.size() - 1), edit);
            both.ifPresent(any -> list.remove(list.size() - 1));
            merged = both.orElse(edit);
        }
        int at = !PALETTE.contains(verb)
                ? list.size()
                : (int) list.stream()
                        .takeWhile(
                                old -> PALETTE.subList(0, PALETTE.indexOf(verb)).contains(old.verb()))
                        .count();
        list.add(at, merged);
        list.addAll(later);
        Edited next = withEdits(new Edits(list));
        Step step = next.steps.get(at);
        if (!step.refusal().isEmpty()) {
            throw new IllegalArgumentException(step.refusal());
        }
        return step.blueprint().equals(next.before(at)) ? next.withEdits(next.edits.without(at)) : next;
    }

    /**
     * Adds whatever edits it takes to give a blueprint, so that nothing of it is lost when the genes change. A blueprint
     * needs some if it was changed in a text editor or by code, or saved by a release whose plans grew other bodies.
     */
    public Edited matching(Blueprint wanted) {
        Edited all = matching(wanted, Verb.BASE, body -> body.look().palette().base())
                .matching(wanted, Verb.MARKING, body -> body.look().palette().marking())
                .matching(wanted, Verb.BELLY, body -> body.look().palette().belly())
                .matching(wanted, Verb.ACCENT, body -> body.look().palette().accent())
                .matching(wanted, Verb.SKIN, body -> body.look().skin())
                .matching(
                        wanted,
                        Verb.LOOK,
                        body -> body.look().withPalette(Look.DEFAULT.palette()).withSkin(Skin.PLAIN))
                .matching(wanted, Verb.MOVEMENT, body -> body.movement().kind())
                .matching(wanted, Verb.SPEED, body -> body.movement().speed())
                .matching(wanted, Verb.NAME, Blueprint::name);
        return Keeping.between(all.blueprint(), wanted)
                .map(kept -> all.with(Verb.KEEP.of(kept)))
                .orElse(all)
                .matching(wanted, Verb.CLIPS, body -> new Edit.Clips(body.clips()))
                .matching(wanted, Verb.WEIGHTS, body -> new Edit.Weights(body.weights()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Edited that
                && edits.equals(that.edits)
                && grown.equals(that.grown)
                && steps.equals(that.steps);
    }

    @Override
    public int hashCode() {
        return Objects.hash(grown, edits);
    }

    private <V> Edited matching(Blueprint wanted, Verb<V> verb, Function<Blueprint, V> value) {
        return value.apply(wanted).equals(value.apply(blueprint())) ? this : with(verb.of(value.apply(wanted)));
    }

    private Blueprint before(int index) {
        return index == 0 ? grown : steps.get(index - 1).blueprint();
    }

    /** Returns the name of the part that an edit is of, or is of a piece of, or else "". */
    private String partAt(int index) {
        Target target = edits.list().get(index).target();
        return target.kind() == Target.Kind.PART || target.kind() == Target.Kind.MEASURE
                ? target.name()
                : new Layout(before(index)).partOf(target).orElse("");
    }

    /** Tells whether an edit painted a part, or changed the pieces of one of the kind that is to grow. */
    private boolean mustFollow(int index, Edit<?> growing) {
        Edit<?> edit = edits.list().get(index);
        if (edit.target().kind() == Target.Kind.PART || edit.target().kind() == Target.Kind.MEASURE) {
            return edit.verb().equals(Verb.PAINT);
        }
        Function<String, Optional<Part.Kind>> kind =
                name -> blueprint().anatomy().part(name).map(part -> part.part().kind());
        return kind.apply(growing.target().name()).isPresent()
                && kind.apply(growing.target().name()).equals(kind.apply(partAt(index)));
    }

    private static boolean alike(Edit<?> one, Edit<?> other) {
        return one.verb().equals(other.verb()) && one.target().equals(other.target());
    }

    private Optional<Edit<?>> merge(Edit<?> first, Edit<?> second) {
        if (first.mirrored() != second.mirrored()) {
            return Optional.empty();
        } else if (first.value() instanceof Vec2 one && second.value() instanceof Vec2 other) {
            Verb<Vec2> verb = first.verb().equals(Verb.MOVE) ? Verb.MOVE : Verb.NUDGE;
            return Optional.of(new Edit<>(verb, first.target(), one.plus(other), first.mirrored()));
        } else if (first.verb().equals(Verb.SCALE)) {
            double factor = (Double) first.value() * (Double) second.value();
            return Optional.of(new Edit<>(Verb.SCALE, first.target(), factor, first.mirrored()));
        }
        // Without a size, the unit of a shape is itself a thickness, which the first may have changed.
        boolean shape = second.verb().equals(Verb.SHAPE) && grown.anatomy().size() > 0;
        return shape || SETTING.contains(second.verb()) ? Optional.of(second) : Optional.empty();
    }
}
