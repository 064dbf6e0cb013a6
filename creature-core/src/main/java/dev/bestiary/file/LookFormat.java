package dev.bestiary.file;

import dev.bestiary.blueprint.Look;
import dev.bestiary.color.Color;
import dev.bestiary.color.Palette;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.io.json.Fields;
import dev.bestiary.internal.io.json.JsonObject;
import dev.bestiary.internal.io.json.Keys;
import dev.bestiary.internal.io.json.Mistake;
import dev.bestiary.internal.io.json.Spelling;
import dev.bestiary.internal.io.json.Value;
import dev.bestiary.skin.Skin;
import java.util.List;
import java.util.Optional;

/** A creature's colours and skin. A typed file may give one colour and a skin's name; a saved one spells out both. */
final class LookFormat {
    private static final Keys KEYS =
            Keys.of("palette", "skin", "patternScale", "patternShift", "coverage", "bellyLine");
    private static final Keys PALETTE = Keys.of("base", "marking", "belly", "accent");
    private static final Palette GREEN = Palette.around(new Color(0x62BB78));
    private static final double BELLY_LINE = -0.45;

    private LookFormat() {}

    static Look read(Optional<Value> given, Document document) {
        Value empty = new Value("look", Mistake.NO_LINE, Value.Kind.OBJECT, "", List.of());
        Fields fields = given.orElse(empty).fields("the look", KEYS);
        return fields.building(() -> new Look(
                fields.find("palette").map(LookFormat::palette).orElse(GREEN),
                fields.find("skin").map(skin -> skin(skin, document)).orElse(Skin.PLAIN),
                fields.number("patternScale", 0.1, 10, 1),
                Plain.point(fields, "patternShift", Vec2.ZERO),
                fields.number("coverage", -1, 1, 0),
                fields.number("bellyLine", -1, 1, BELLY_LINE)));
    }

    static JsonObject write(Look look) {
        Palette palette = look.palette();
        return new JsonObject()
                .put(
                        "palette",
                        new JsonObject()
                                .put("base", palette.base())
                                .put("marking", palette.marking())
                                .put("belly", palette.belly())
                                .put("accent", palette.accent()))
                .putUnless("patternScale", look.patternScale(), 1.0)
                .putUnless("patternShift", Plain.write(look.patternShift()), Plain.write(Vec2.ZERO))
                .putUnless("coverage", look.coverage(), 0.0)
                .putUnless("bellyLine", look.bellyLine(), BELLY_LINE)
                .put("skin", look.skin().equals(Skin.PLAIN) ? null : SkinFormat.write(look.skin()));
    }

    private static Palette palette(Value value) {
        if (!value.is(Value.Kind.OBJECT)) {
            return Palette.around(Plain.color(value));
        }
        Fields fields = value.fields("the palette", PALETTE);
        Palette derived = Palette.around(Plain.color(fields.require("base")));
        return new Palette(
                derived.base(),
                fields.find("marking").map(Plain::color).orElse(derived.marking()),
                fields.find("belly").map(Plain::color).orElse(derived.belly()),
                fields.find("accent").map(Plain::color).orElse(derived.accent()));
    }

    static Skin skin(Value value, Document document) {
        if (!value.is(Value.Kind.TEXT)) {
            return SkinFormat.read(value, document);
        } else if (Spelling.name(value.text()).endsWith(".skin")) {
            return document.include(value, SkinFormat::readFile);
        }
        return Skin.named(value.word(Skin.stock().stream().map(Skin::name).toList()));
    }
}
