package dev.bestiary.internal.pipeline.anatomy.growth;

import dev.bestiary.blueprint.Attachment;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Part;
import dev.bestiary.blueprint.Place;
import dev.bestiary.blueprint.View;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.above.AboveParts;
import dev.bestiary.internal.pipeline.anatomy.body.Landmarks;
import dev.bestiary.internal.pipeline.anatomy.body.Site;
import dev.bestiary.internal.pipeline.anatomy.body.Survey;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Entry;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Measures;
import dev.bestiary.internal.pipeline.anatomy.limbs.LegLayout;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Adds, replaces and removes one part of a finished blueprint, and leaves the rest as it is. */
public record Grafting(Entry.Lookup catalogue) {
    /** The trunk's radius at size 1, by which a blueprint that states no size is given one. */
    private static final double USUAL_GIRTH = 0.2;
    /** The parts that are drawn to fit another, and so are grown again when that changes. */
    private static final Map<Part.Kind, Set<Part.Kind>> FITTED = Map.of(
            Part.Kind.TAIL, EnumSet.of(Part.Kind.CREST, Part.Kind.DORSAL_FIN, Part.Kind.TAIL_FIN),
            Part.Kind.MOUTH, EnumSet.of(Part.Kind.MASK),
            Part.Kind.ARM, EnumSet.of(Part.Kind.CLOTHES, Part.Kind.WEAPON, Part.Kind.SHIELD),
            Part.Kind.LEG, EnumSet.of(Part.Kind.CLOTHES));

    public Place placeAt(Blueprint blueprint, Vec2 point) {
        Sketch sketch = sketch(blueprint);
        return survey(sketch, blueprint, List.of()).placeAt(sketch.fromBlueprint(point));
    }

    public Blueprint put(Blueprint start, Attachment attachment) {
        boolean stands =
                attachment.part().kind() == Part.Kind.LEG && start.movement().kind() == Movement.Kind.WALK;
        return (stands ? standOn(start, attachment) : replace(start, attachment.name(), attachment)).withClipsOf(start);
    }

    public Blueprint remove(Blueprint start, String name) {
        return replace(start, name, null).withClipsOf(start);
    }

    /**
     * A walker's legs all reach the ground, so they have one length. A new leg takes that of the others, and a leg that is
     * given another length raises or lowers the body.
     */
    private Blueprint standOn(Blueprint start, Attachment attachment) {
        Sketch sketch = sketch(start);
        Landmarks body = survey(sketch, start, List.of()).body;
        Measures leg = Measures.of(attachment.part(), catalogue);
        double clearance = body.spine.underside();
        Optional<Attachment> old = start.anatomy()
                .part(attachment.name())
                .filter(part -> part.part().kind() == Part.Kind.LEG);
        double before = old.map(part -> part.part().numbers().getOrDefault("length", clearance))
                .orElse(clearance);
        boolean stated = old.isPresent() && attachment.part().numbers().containsKey("length");
        double length = stated ? leg.get("length") : body.legs == 0 ? Math.max(before, leg.get("length")) : before;
        double rise = Math.max(length - before, 0.3 * body.girth - clearance);
        Blueprint blueprint = start;
        if (length != before) {
            List<Bone> bones = new ArrayList<>(start.bones());
            bones.set(0, bones.get(0).withOffset(bones.get(0).offset().plus(0, rise * sketch.size())));
            blueprint = start.withBones(bones);
            for (Attachment other : start.anatomy().parts()) {
                if (other.part().kind() == Part.Kind.LEG && !other.name().equals(attachment.name())) {
                    blueprint = replace(
                            blueprint,
                            other.name(),
                            other.withPart(Measures.of(other.part(), catalogue)
                                    .with("length", length)
                                    .part()));
                }
            }
        }
        return replace(
                blueprint,
                attachment.name(),
                attachment.withPart(leg.with("length", length).part()));
    }

    /** Whatever grew on the old part, or was fitted to it, is grown again if it still can be. */
    private Blueprint replace(Blueprint start, String name, @Nullable Attachment attachment) {
        Set<String> touched = new HashSet<>();
        Blueprint blueprint = cut(start, name, touched);
        Set<Part.Kind> fitted = Optional.ofNullable(attachment)
                .or(() -> start.anatomy().part(name))
                .map(part -> FITTED.getOrDefault(part.part().kind(), Set.of()))
                .orElse(Set.of());
        blueprint = attachment == null ? blueprint : grow(blueprint, attachment);
        for (Attachment other : start.anatomy().parts()) {
            if (!other.name().equals(name)
                    && (touched.contains(other.name())
                            || fitted.contains(other.part().kind()))) {
                blueprint = regrownIfPossible(blueprint, other);
            }
        }
        return blueprint;
    }

    private Blueprint regrownIfPossible(Blueprint blueprint, Attachment attachment) {
        try {
            return grow(cut(blueprint, attachment.name(), new HashSet<>()), attachment);
        } catch (IllegalArgumentException placeOrVariantIsGone) {
            return blueprint;
        }
    }

    /** Takes away a part and all that its joints carry, and notes whose that was. */
    private static Blueprint cut(Blueprint blueprint, String name, Set<String> owners) {
        Set<String> gone = new HashSet<>();
        BiPredicate<String, @Nullable String> goes = (part, carrier) -> {
            boolean lost = part.equals(name) || gone.contains(carrier);
            if (lost) {
                owners.add(part);
            }
            return lost;
        };
        List<Bone> bones = new ArrayList<>();
        for (Bone bone : blueprint.bones()) {
            if (goes.test(bone.part(), bone.parent())) {
                gone.add(bone.name());
            } else {
                bones.add(bone);
            }
        }
        return blueprint.withParts(
                bones,
                blueprint.details().stream()
                        .filter(detail -> !goes.test(detail.part(), detail.bone()))
                        .toList(),
                blueprint.eyes().stream()
                        .filter(eye -> !goes.test(eye.part(), eye.bone()))
                        .toList());
    }

    private Blueprint grow(Blueprint blueprint, Attachment attachment) {
        Sketch sketch = sketch(blueprint);
        Measures part = Measures.of(attachment.part(), catalogue);
        Survey survey = survey(sketch, blueprint, List.of(part));
        Place place = attachment.place();
        if (part.part().kind() == Part.Kind.LEG && place == null) {
            place = LegLayout.freePlace(blueprint.anatomy().parts());
        }
        boolean onItsSide = sketch.view() == View.ABOVE && !AboveParts.draws(part);
        boolean mirrored = onItsSide && (place == null || place.region() != Place.Region.BONE);
        place = mirrored && place != null ? Mirror.onDrawnSide(part.part().kind(), place) : place;
        Growers.grow(attachment.name(), new Site(sketch, survey.body, part, place == null ? null : survey.spot(place)));
        Blueprint grown = sketch.finish(blueprint);
        return onItsSide ? Mirror.pair(grown, attachment.name(), mirrored) : grown;
    }

    private Survey survey(Sketch sketch, Blueprint blueprint, List<Measures> added) {
        List<Measures> parts = new ArrayList<>(added);
        for (Attachment part : blueprint.anatomy().parts()) {
            try {
                parts.add(Measures.of(part.part(), catalogue));
            } catch (IllegalArgumentException unknown) {
                // A part of another catalogue stays as it was drawn, and nothing is fitted to it.
            }
        }
        return new Survey(sketch, blueprint, parts);
    }

    private static Sketch sketch(Blueprint blueprint) {
        double girth = Survey.trunk(blueprint).stream()
                .mapToDouble(bone -> bone.shape().thickest())
                .max()
                .orElseThrow();
        return new Sketch(
                blueprint, blueprint.anatomy().size() > 0 ? blueprint.anatomy().size() : girth / USUAL_GIRTH);
    }
}
