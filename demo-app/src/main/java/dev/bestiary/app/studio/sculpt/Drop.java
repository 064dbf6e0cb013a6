package dev.bestiary.app.studio.sculpt;

import dev.bestiary.anatomy.Body;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.blueprint.Attachment;
import dev.bestiary.blueprint.Part;
import dev.bestiary.edit.Target;
import dev.bestiary.edit.Verb;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.part.Variant;
import dev.bestiary.sculpt.Layout;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * What a part of the catalogue does when it is let go over the stage.
 *
 * @param part the one that it adds or changes
 * @param words say so, as in "adds a leg"
 */
record Drop(Work result, Target part, String words) {
    /** A body has one of each of these, so another takes its place. */
    private static final Set<Part.Kind> SINGLE = Set.of(
            Part.Kind.MOUTH,
            Part.Kind.MASK,
            Part.Kind.TAIL,
            Part.Kind.CREST,
            Part.Kind.DORSAL_FIN,
            Part.Kind.TAIL_FIN,
            Part.Kind.HAIR,
            Part.Kind.BEARD,
            Part.Kind.HAT,
            Part.Kind.CLOTHES,
            Part.Kind.WEAPON,
            Part.Kind.SHIELD);

    /** How far off the body a part still grows at the pointer, and how near its usual place it snaps there, in body units. */
    private static final double REACH = 0.12;

    private static final double SNAP = 0.15;

    /**
     * Works out the drop at a point.
     *
     * @param exact whether it is one more part, just there, whatever the body has already
     * @throws IllegalArgumentException if the body cannot take it
     */
    static Drop of(Work work, Variant variant, Vec2 point, boolean exact) {
        Part.Kind kind = variant.kind();
        Body body =
                Body.of(work.edited().blueprint()).withCatalogue(work.parts().catalogue());
        Layout layout = new Layout(body.blueprint());
        if (kind.carrier().isPresent()) {
            return carried(work, body, variant);
        }
        List<Target> others = body.parts().stream()
                .filter(part -> part.part().kind() == kind)
                .map(part -> Target.part(part.name()))
                .toList();
        Optional<Target> under = layout.at(point, REACH * layout.unit());
        Optional<Target> old = SINGLE.contains(kind)
                ? others.stream().findFirst()
                : layout.at(point, 0)
                        .flatMap(layout::whole)
                        .filter(others::contains)
                        .filter(part -> !body.blueprint()
                                .anatomy()
                                .part(part.name())
                                .orElseThrow()
                                .part()
                                .variant()
                                .equals(variant.name()));
        if (old.isPresent() && !exact) {
            return new Drop(work.with(Verb.SWAP.of(old.get(), variant.name())), old.get(), "swaps the " + kind.word());
        }
        Target name = Target.part(body.freeName(kind));
        Attachment usual = new Attachment(name.name(), variant.part(), null);
        Supplier<Drop> atUsual =
                () -> new Drop(work.with(Verb.ADD.of(name, usual)), name, "adds it at its usual place");
        if (under.isEmpty() || (!exact && (SINGLE.contains(kind) || kind == Part.Kind.COVERING))) {
            return atUsual.get();
        } else if (!exact && (others.isEmpty() || kind == Part.Kind.LEG)) {
            Drop snapped = atUsual.get();
            Layout grown = new Layout(snapped.result().blueprint());
            if (grown.has(name) && grown.place(name).distance(point) < SNAP * layout.unit()) {
                return snapped;
            }
        }
        return new Drop(work.with(Verb.ADD.of(name, usual.withPlace(body.placeAt(point)))), name, "adds it here");
    }

    /** A foot goes on every leg that can bear one, and a nose or teeth on the mouth. */
    private static Drop carried(Work work, Body body, Variant variant) {
        String word = variant.kind().word();
        Work result = work;
        Target carrier = Target.BODY;
        for (Attachment part : body.with(variant.part()).parts()) {
            if (variant.name().equals(part.part().choices().get(word))) {
                result = result.with(Verb.CHOOSE.of(Target.measure(part.name(), word), variant.name()));
                carrier = Target.part(part.name());
            }
        }
        return new Drop(result, carrier, "changes the " + word);
    }
}
