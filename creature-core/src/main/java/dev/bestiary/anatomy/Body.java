package dev.bestiary.anatomy;

import dev.bestiary.blueprint.Attachment;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Look;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Part;
import dev.bestiary.blueprint.Place;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.growth.Design;
import dev.bestiary.internal.pipeline.anatomy.growth.Grafting;
import dev.bestiary.internal.pipeline.anatomy.growth.Trunks;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.util.Lazy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A trunk, and parts at places on it. Immutable. A part that the catalogue lacks, a measure out of range and a place that
 * the body does not have are refused with an {@link IllegalArgumentException}.
 *
 * <pre>{@code
 * Part leg = Part.of(Part.Kind.LEG, "forward").with("foot", "hooves");
 * Blueprint deer = Body.of(Part.of(Part.Kind.TRUNK, "walker"))
 *         .with(leg).with(leg)
 *         .with(Part.of(Part.Kind.EYE, "round"))
 *         .with(Part.of(Part.Kind.HORN, "antlers"))
 *         .blueprint();
 * }</pre>
 */
public final class Body {
    private final Catalogue catalogue;
    /** Null once the body is grown, and from then on each change is made at once. */
    private final @Nullable Design design;

    private final Lazy<Blueprint> blueprint;

    private Body(Catalogue catalogue, Design design) {
        this.catalogue = catalogue;
        this.design = design;
        blueprint = new Lazy<>(() -> Trunks.grow(design, catalogue::entry));
    }

    private Body(Catalogue catalogue, Blueprint grown) {
        this.catalogue = catalogue;
        design = null;
        blueprint = new Lazy<>(() -> grown);
    }

    /**
     * Starts a body on a part of the kind {@link Part.Kind#TRUNK}. Legs without a place are laid out together, from the
     * rear, so that they carry it: the first gives their length, and five or more stand for as many as fit.
     */
    public static Body of(Part trunk) {
        if (trunk.kind() != Part.Kind.TRUNK) {
            throw new IllegalArgumentException(
                    "a body starts from a trunk, not from a " + trunk.kind().word());
        }
        Catalogue.stock().entry(trunk.kind(), trunk.variant()).check(trunk);
        return new Body(Catalogue.stock(), new Design(trunk, List.of(), Look.DEFAULT, null));
    }

    /**
     * Starts from any blueprint, whether it was generated, typed or sculpted. Its head, neck, trunk and tail are found by
     * the roles of its bones, and all that is not changed stays as it is. Seen from above, a pair is a left and a right.
     */
    public static Body of(Blueprint blueprint) {
        return new Body(Catalogue.stock(), blueprint);
    }

    /** Returns a trunk with a head and an eye. A walker's is held at the height of usual legs. */
    public static Blueprint blank(Movement.Kind kind, Look look) {
        Blueprint bare = Trunks.blank(kind, look, Catalogue.stock()::entry);
        return of(bare).with(new Attachment("eye", Part.of(Part.Kind.EYE, "round"), null))
                .blueprint();
    }

    /** Returns a copy that finds its parts in another catalogue. */
    public Body withCatalogue(Catalogue catalogue) {
        return design == null ? new Body(catalogue, blueprint()) : new Body(catalogue, design);
    }

    /**
     * Returns a copy with other colours. On a body that started from a blueprint, the parts that are there keep theirs.
     *
     * @param accent the colour of fins, crests and wings
     */
    public Body withLook(Look look, Color accent) {
        return design == null
                ? new Body(
                        catalogue,
                        blueprint()
                                .withLook(look)
                                .withAnatomy(blueprint().anatomy().withAccent(accent)))
                : new Body(catalogue, new Design(design.trunk(), design.parts(), look, accent));
    }

    /** Adds a part where such a part usually grows. A foot, a nose or teeth go on every leg or mouth that can bear them. */
    public Body with(Part part) {
        if (part.kind().carrier().isEmpty()) {
            return with(new Attachment(freeName(part.kind()), part, null));
        }
        catalogue.entry(part.kind(), part.variant()).check(part);
        String word = part.kind().word();
        List<Attachment> carriers = parts().stream()
                .filter(each ->
                        part.kind().carrier().equals(Optional.of(each.part().kind())))
                .filter(each -> catalogue
                        .entry(each.part().kind(), each.part().variant())
                        .measure(word)
                        .isPresent())
                .toList();
        if (carriers.isEmpty()) {
            throw new IllegalArgumentException("the body has no "
                    + part.kind().carrier().orElseThrow().word() + " of flesh to bear the " + word + ": add one first");
        }
        Body body = this;
        for (Attachment carrier : carriers) {
            body = body.with(carrier.withPart(carrier.part().with(word, part.variant())));
        }
        return body;
    }

    public Body with(Part part, Place place) {
        return with(new Attachment(freeName(part.kind()), part, place));
    }

    /** Adds a part, or grows it in place of the one of its name. That is how a part is moved, resized or swapped. */
    public Body with(Attachment attachment) {
        Part part = attachment.part();
        if (part.kind() == Part.Kind.TRUNK || part.kind().carrier().isPresent()) {
            throw new IllegalArgumentException("a " + part.kind().word() + " has no place of its own on a body");
        }
        catalogue.entry(part.kind(), part.variant()).check(part);
        if (design == null) {
            return new Body(catalogue, new Grafting(catalogue::entry).put(blueprint(), attachment));
        }
        List<Attachment> parts = new ArrayList<>(design.parts());
        int index = indexOf(attachment.name());
        if (index < 0) {
            parts.add(attachment);
        } else {
            parts.set(index, attachment);
        }
        return new Body(catalogue, design.withParts(parts));
    }

    /** Takes a part away, with whatever grows on it. */
    public Body without(String name) {
        if (indexOf(name) < 0) {
            throw new IllegalArgumentException("the body has no part \"" + name + "\"");
        }
        return design == null
                ? new Body(catalogue, new Grafting(catalogue::entry).remove(blueprint(), name))
                : new Body(
                        catalogue,
                        design.withParts(parts().stream()
                                .filter(part -> !part.name().equals(name))
                                .toList()));
    }

    public List<Attachment> parts() {
        return design == null ? blueprint().anatomy().parts() : design.parts();
    }

    /**
     * Returns the name for one more part of a kind: {@code ear}, {@code ear2} and so on. On a body that started from a
     * blueprint it is {@code earA}, {@code earB}, so that no change of genes can bring another of that name.
     */
    public String freeName(Part.Kind kind) {
        for (int count = 1; ; count++) {
            String letters = "Z".repeat((count - 1) / 26) + (char) ('A' + (count - 1) % 26);
            String number = count == 1 && kind != Part.Kind.LEG ? "" : Integer.toString(count);
            String name = Sketch.stem(kind) + (design == null ? letters : number);
            if (indexOf(name) < 0) {
                return name;
            }
        }
    }

    /** Returns the place in the flesh that is nearest to a point in the creature's space. */
    public Place placeAt(Vec2 point) {
        return new Grafting(catalogue::entry).placeAt(blueprint(), point);
    }

    public Blueprint blueprint() {
        return blueprint.get();
    }

    private int indexOf(String name) {
        List<Attachment> parts = parts();
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i).name().equals(name)) {
                return i;
            }
        }
        return -1;
    }
}
