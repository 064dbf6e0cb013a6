package dev.bestiary.file;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.color.Color;
import dev.bestiary.internal.io.json.Fields;
import dev.bestiary.internal.io.json.JsonObject;
import dev.bestiary.internal.util.Limits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The keys of a coat, which stand directly in a bone or a detail. */
final class CoatFormat {
    static final List<String> KEYS = List.of("color", "tipColor", "pattern", "belly", "textures", "finish");

    private CoatFormat() {}

    static Coat read(Fields fields) {
        Color color = fields.find("color").map(Plain::color).orElse(null);
        return new Coat(
                color,
                fields.find("tipColor").map(Plain::color).orElse(null),
                fields.number("pattern", 0, 1, usualPattern(color)),
                fields.number("belly", 0, 1, 0),
                fields.items("textures", Limits.BASE_TEXTURES).stream()
                        .map(weight -> weight.number(0, 1))
                        .toList(),
                fields.constant("finish", Coat.Finish.MATTE));
    }

    static JsonObject write(Coat coat) {
        return new JsonObject()
                .put("color", coat.color())
                .put("tipColor", coat.tipColor())
                .putUnless("pattern", coat.pattern(), usualPattern(coat.color()))
                .putUnless("belly", coat.belly(), 0.0)
                .putUnless("textures", coat.textures(), List.of())
                .putUnless("finish", coat.finish(), Coat.Finish.MATTE);
    }

    /** What has a colour of its own is plain, unless it asks for the pattern. */
    private static double usualPattern(@Nullable Color color) {
        return color == null ? 1 : 0;
    }
}
