package dev.bestiary.file;

import dev.bestiary.blueprint.WeightDab;
import dev.bestiary.internal.io.json.Fields;
import dev.bestiary.internal.io.json.JsonObject;
import dev.bestiary.internal.io.json.Keys;
import dev.bestiary.internal.io.json.Value;
import dev.bestiary.internal.util.Limits;
import java.util.List;

/** Painted weights: a list of dabs. Their names need not be the body's, since a change of genes may bring a limb back. */
final class WeightFormat {
    static final Keys KEYS = Keys.of("brush", "joint", "layer", "bone", "place", "radius", "amount");

    private WeightFormat() {}

    static List<WeightDab> read(Value list) {
        return list.items(0, Limits.DABS).stream()
                .map(item -> dab(item.fields("a dab", KEYS)))
                .toList();
    }

    static List<JsonObject> write(List<WeightDab> dabs) {
        return dabs.stream()
                .map(dab -> new JsonObject()
                        .put("brush", dab.brush())
                        .put("joint", dab.joint())
                        .putUnless("layer", dab.layer(), LayerFormat.BODY)
                        .put("bone", dab.bone())
                        .put("place", Plain.write(dab.place()))
                        .put("radius", dab.radius())
                        .put("amount", dab.amount()))
                .toList();
    }

    private static WeightDab dab(Fields fields) {
        return new WeightDab(
                fields.require("brush").constant(WeightDab.Brush.class),
                fields.require("joint").text(),
                fields.find("layer").map(Value::text).orElse(LayerFormat.BODY),
                fields.require("bone").text(),
                Plain.point(fields.require("place")),
                fields.require("radius").number(0, Limits.LENGTH),
                fields.require("amount").number(0, 1));
    }
}
