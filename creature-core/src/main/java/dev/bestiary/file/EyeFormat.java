package dev.bestiary.file;

import dev.bestiary.blueprint.Eye;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.io.json.Fields;
import dev.bestiary.internal.io.json.JsonObject;
import dev.bestiary.internal.io.json.Keys;
import dev.bestiary.internal.io.json.Names;
import dev.bestiary.internal.util.Limits;

/** An eye: its place on a bone, and the keys of its iris and lid. */
final class EyeFormat {
    static final Keys KEYS =
            Keys.of("name", "bone", "offset", "radius", "iris", "pupil", "lid", "tilt", "gaze", "part");

    private static final Color AMBER = new Color(0xDF911A);
    private static final Vec2 AHEAD = new Vec2(1, 0);

    private EyeFormat() {}

    static Eye read(Fields fields, Names<String> bones) {
        return new Eye(
                fields.require("name").text(),
                bones.resolve(fields.require("bone")),
                Plain.point(fields, "offset", Vec2.ZERO),
                fields.require("radius").number(0, Limits.LENGTH),
                fields.find("iris").map(Plain::color).orElse(AMBER),
                fields.constant("pupil", Eye.Pupil.ROUND),
                fields.number("lid", 0, 0.6, 0),
                fields.number("tilt", -1, 1, 0),
                Plain.point(fields, "gaze", AHEAD),
                AnatomyFormat.part(fields));
    }

    static JsonObject write(Eye eye) {
        return new JsonObject()
                .put("name", eye.name())
                .put("bone", eye.bone())
                .put("offset", Plain.write(eye.offset()))
                .put("radius", eye.radius())
                .put("iris", eye.iris())
                .putUnless("pupil", eye.pupil(), Eye.Pupil.ROUND)
                .putUnless("lid", eye.lid(), 0.0)
                .putUnless("tilt", eye.tilt(), 0.0)
                .putUnless("gaze", Plain.write(eye.gaze()), Plain.write(AHEAD))
                .putUnless("part", eye.part(), "");
    }
}
