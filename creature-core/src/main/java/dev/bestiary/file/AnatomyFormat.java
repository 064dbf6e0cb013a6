package dev.bestiary.file;

import dev.bestiary.blueprint.Anatomy;
import dev.bestiary.blueprint.Attachment;
import dev.bestiary.blueprint.Part;
import dev.bestiary.blueprint.Place;
import dev.bestiary.internal.io.json.Fields;
import dev.bestiary.internal.io.json.JsonObject;
import dev.bestiary.internal.io.json.Keys;
import dev.bestiary.internal.io.json.Value;
import dev.bestiary.internal.util.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The parts that a blueprint was grown from. No catalogue is asked, so no change to one can stop a file from opening. */
final class AnatomyFormat {
    private static final Keys KEYS = Keys.of("size", "accent", "parts");
    private static final Keys ATTACHMENT = Keys.of("name", "kind", "variant", "measures", "seeds", "place");
    private static final Keys PLACE = Keys.of("region", "bone", "along", "across");

    private AnatomyFormat() {}

    /** Returns the part that a bone, a detail or an eye belongs to. */
    static String part(Fields fields) {
        return fields.find("part").map(Value::text).orElse("");
    }

    static Anatomy read(Value value) {
        Fields fields = value.fields("the anatomy", KEYS);
        return fields.building(() -> new Anatomy(
                fields.items("parts", Limits.JOINTS).stream()
                        .map(AnatomyFormat::attachment)
                        .toList(),
                fields.find("accent").map(Plain::color).orElse(null),
                fields.number("size", 0, Limits.LENGTH, 0)));
    }

    static JsonObject write(Anatomy anatomy) {
        return new JsonObject()
                .putUnless("size", anatomy.size(), 0.0)
                .put("accent", anatomy.accent())
                .put("parts", anatomy.parts().stream().map(AnatomyFormat::write).toList());
    }

    static Attachment attachment(Value value) {
        Fields fields = value.fields("a part", ATTACHMENT);
        Map<String, Double> numbers = new HashMap<>();
        Map<String, String> choices = new HashMap<>();
        for (Value measure : fields.find("measures").map(Value::members).orElse(List.of())) {
            if (measure.looksLikeANumber()) {
                numbers.put(measure.key(), measure.number());
            } else {
                choices.put(measure.key(), measure.text());
            }
        }
        List<Integer> seeds = fields.find("seeds")
                .map(pair -> pair.tuple(2, "[build, markings]").stream()
                        .map(Value::whole)
                        .toList())
                .orElse(List.of(0, 0));
        return fields.building(() -> new Attachment(
                fields.require("name").text(),
                new Part(
                        fields.require("kind").constant(Part.Kind.class),
                        fields.require("variant").text(),
                        numbers,
                        choices,
                        seeds.get(0),
                        seeds.get(1)),
                fields.find("place").map(AnatomyFormat::place).orElse(null)));
    }

    static JsonObject write(Attachment attachment) {
        Part part = attachment.part();
        Place place = attachment.place();
        JsonObject measures = new JsonObject();
        part.numbers().forEach(measures::put);
        part.choices().forEach(measures::put);
        return new JsonObject()
                .put("name", attachment.name())
                .put("kind", part.kind())
                .put("variant", part.variant())
                .put("measures", measures)
                .putUnless("seeds", List.of(part.build(), part.markings()), List.of(0, 0))
                .put("place", place == null ? null : write(place));
    }

    static Place place(Value value) {
        Fields fields = value.fields("a place", PLACE);
        return fields.building(() -> new Place(
                fields.constant("region", Place.Region.BONE),
                fields.find("bone").map(Value::text).orElse(""),
                fields.require("along").number(),
                fields.require("across").number()));
    }

    static JsonObject write(Place place) {
        return new JsonObject()
                .putUnless("region", place.region(), Place.Region.BONE)
                .putUnless("bone", place.bone(), "")
                .put("along", place.along())
                .put("across", place.across());
    }
}
