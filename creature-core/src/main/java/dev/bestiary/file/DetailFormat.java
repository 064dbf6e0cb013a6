package dev.bestiary.file;

import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Form;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.internal.io.json.Fields;
import dev.bestiary.internal.io.json.JsonObject;
import dev.bestiary.internal.io.json.Keys;
import dev.bestiary.internal.io.json.Names;
import dev.bestiary.internal.io.json.Value;
import dev.bestiary.internal.util.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A detail: a stroke or a sheet, with the keys of its coat. */
final class DetailFormat {
    private static final Keys KEYS =
            Keys.of("bone", "stroke", "sheet", "placement", "layer", "part").and(CoatFormat.KEYS);

    private DetailFormat() {}

    static Detail read(Value value, Names<String> bones, Names<Layer> layers, Map<String, Layer> layerOfBone) {
        Fields fields = value.fields("a detail", KEYS);
        String bone = bones.resolve(fields.require("bone"));
        Detail.Placement placement = fields.constant("placement", Detail.Placement.OVER);
        Optional<Value> stroke = fields.find("stroke");
        Optional<Value> sheet = fields.find("sheet");
        if (stroke.isPresent() == sheet.isPresent()) {
            throw fields.mistake("a detail needs either \"stroke\" or \"sheet\"");
        } else if (sheet.isPresent() && placement == Detail.Placement.MERGED) {
            throw fields.mistake("only a stroke can be merged, not a sheet");
        }
        return new Detail(
                bone,
                fields.find("layer")
                        .map(layers::resolve)
                        .orElse(layerOfBone.getOrDefault(bone, LayerFormat.PLAIN_BODY)),
                placement,
                stroke.map(DetailFormat::stroke).orElseGet(() -> sheet(sheet.orElseThrow())),
                CoatFormat.read(fields),
                AnatomyFormat.part(fields));
    }

    static JsonObject write(Detail detail, @Nullable Layer carriers) {
        JsonObject out = new JsonObject()
                .put("bone", detail.bone())
                .put(
                        "layer",
                        detail.layer().equals(carriers) ? null : detail.layer().name())
                .put("placement", detail.placement())
                .putUnless("part", detail.part(), "")
                .putAll(CoatFormat.write(detail.coat()));
        if (detail.form() instanceof Form.Stroke stroke) {
            out.put(
                    "stroke",
                    stroke.knots().stream()
                            .map(knot -> List.of(knot.x(), knot.y(), knot.radius()))
                            .toList());
        } else if (detail.form() instanceof Form.Sheet sheet) {
            out.put("sheet", sheet.corners().stream().map(Plain::write).toList());
        }
        return out;
    }

    private static Form stroke(Value value) {
        List<Knot> knots = new ArrayList<>();
        for (Value knot : value.items(1, Limits.POINTS)) {
            List<Value> three = knot.tuple(3, "[[x, y, radius], ...]");
            knots.add(new Knot(
                    Plain.coordinate(three.get(0)),
                    Plain.coordinate(three.get(1)),
                    three.get(2).number(0, Limits.LENGTH)));
        }
        if (knots.stream().noneMatch(knot -> knot.radius() > 0)) {
            throw value.mistake("a stroke needs a radius above 0");
        }
        return new Form.Stroke(knots);
    }

    private static Form sheet(Value value) {
        return new Form.Sheet(
                value.items(3, Limits.POINTS).stream().map(Plain::point).toList());
    }
}
