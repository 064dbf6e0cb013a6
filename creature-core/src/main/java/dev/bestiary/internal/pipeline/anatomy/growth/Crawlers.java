package dev.bestiary.internal.pipeline.anatomy.growth;

import dev.bestiary.blueprint.Attachment;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Part;
import dev.bestiary.blueprint.Place;
import dev.bestiary.blueprint.View;
import dev.bestiary.internal.pipeline.anatomy.above.AboveParts;
import dev.bestiary.internal.pipeline.anatomy.above.AboveTrunk;
import dev.bestiary.internal.pipeline.anatomy.body.Landmarks;
import dev.bestiary.internal.pipeline.anatomy.body.Site;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Entry;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Measures;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Grows a new body that is seen from above. Parts with a place, or without a view from above, are grafted on last. */
final class Crawlers {
    private Crawlers() {}

    static Blueprint grow(Design design, Entry.Lookup catalogue) {
        Measures measures = Measures.of(design.trunk(), catalogue);
        Map<String, Measures> parts = new LinkedHashMap<>();
        List<Attachment> grafts = new ArrayList<>();
        for (Attachment attachment : design.parts()) {
            Measures part = Measures.of(attachment.part(), catalogue);
            if (attachment.place() == null && AboveParts.draws(part)) {
                parts.put(attachment.name(), part);
            } else if (attachment.place() == null) {
                grafts.add(attachment);
            }
        }
        Sketch sketch = new Sketch(Coloring.of(design.look(), design.accent()), measures.get("size"), View.ABOVE);
        AboveTrunk trunk = new AboveTrunk(sketch, measures, List.copyOf(parts.values()));
        Landmarks body = trunk.body;
        Consumer<Part.Kind> grow = kind -> parts.forEach((name, part) -> {
            if (part.part().kind() == kind) {
                Growers.grow(name, new Site(sketch, body, part, null));
            }
        });
        List.of(Part.Kind.TAIL, Part.Kind.COVERING).forEach(grow);
        trunk.finishBack();
        // Paint goes on the face once the mouth has shaped it.
        List.of(Part.Kind.CREST, Part.Kind.MOUTH, Part.Kind.MASK).forEach(grow);
        Growers.between(Part.Kind.EYE, Part.Kind.FIN).forEach(grow);
        List<Map.Entry<String, Measures>> legs = parts.entrySet().stream()
                .filter(part -> part.getValue().part().kind() == Part.Kind.LEG)
                .toList();
        for (int i = 0; i < legs.size(); i++) {
            Attachment leg = trunk.leg(legs.get(i).getKey(), legs.get(i).getValue(), i, legs.size());
            Place place = Objects.requireNonNull(leg.place());
            Site.Spot spot = new Site.Spot(place, body.trunk().at(place.along()), Layer.BODY);
            Growers.grow(leg.name(), new Site(sketch, body, Measures.of(leg.part(), catalogue), spot));
        }
        Movement movement = new Movement(Movement.Kind.CRAWL, measures.get("speed") * Math.sqrt(sketch.size()));
        Blueprint blueprint = sketch.finish(measures.stem(), movement, sketch.position("root"));
        for (Attachment graft : grafts) {
            blueprint = new Grafting(catalogue).put(blueprint, graft);
        }
        return blueprint;
    }
}
