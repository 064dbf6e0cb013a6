package dev.bestiary.file;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.BlueprintException;
import dev.bestiary.blueprint.KeyedClip;
import dev.bestiary.blueprint.KeyedClip.KeyPose;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.io.json.Fields;
import dev.bestiary.internal.io.json.JsonObject;
import dev.bestiary.internal.io.json.Keys;
import dev.bestiary.internal.io.json.Names;
import dev.bestiary.internal.io.json.Spelling;
import dev.bestiary.internal.io.json.Value;
import dev.bestiary.rig.Rig;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A blueprint's own clips, as an object with each under its name. */
final class ClipFormat {
    private static final Keys CLIP = Keys.of("duration", "loop", "keys");
    private static final Keys KEY = Keys.of("time", "angles", "shift");
    private static final double USUAL_DURATION = 1;

    private ClipFormat() {}

    /** Returns a body with the clips added. */
    static Blueprint read(Value clips, Blueprint body) {
        Names<String> joints = new Names<>("joint");
        Rig.of(body).joints().forEach(joint -> joints.define(text(clips, joint.name()), joint.name()));
        try {
            return body.withClips(read(clips, name -> joints.resolve(name)));
        } catch (BlueprintException refusal) {
            throw clips.members().stream()
                    .filter(clip -> clip.key().equals(refusal.part()))
                    .reduce(clips, (earlier, later) -> later)
                    .mistake(String.valueOf(refusal.getMessage()));
        }
    }

    /** Reads clips, and asks a function which joint each name stands for. */
    static List<KeyedClip> read(Value clips, Function<Value, String> joints) {
        return clips.members().stream().map(clip -> clip(clip, joints)).toList();
    }

    static JsonObject write(List<KeyedClip> clips) {
        JsonObject all = new JsonObject();
        for (KeyedClip clip : clips) {
            List<JsonObject> keys = clip.keys().stream().map(ClipFormat::write).toList();
            all.put(
                    clip.name(),
                    new JsonObject()
                            .put("duration", clip.duration())
                            .putUnless("loop", clip.loops(), true)
                            .put("keys", keys));
        }
        return all;
    }

    private static JsonObject write(KeyPose key) {
        JsonObject angles = new JsonObject();
        key.angles().forEach(angles::put);
        return new JsonObject()
                .put("time", key.time())
                .putUnless("shift", Plain.write(key.shift()), Plain.write(Vec2.ZERO))
                .put("angles", key.angles().isEmpty() ? null : angles);
    }

    private static KeyedClip clip(Value value, Function<Value, String> joints) {
        Fields fields = value.fields("a clip", CLIP);
        return new KeyedClip(
                value.key(),
                fields.find("duration").map(Value::number).orElse(USUAL_DURATION),
                fields.require("keys").items().stream()
                        .map(key -> key(key.fields("a clip's key", KEY), joints))
                        .toList(),
                fields.find("loop").map(Value::flag).orElse(true));
    }

    private static KeyPose key(Fields fields, Function<Value, String> joints) {
        Map<String, Double> angles = new HashMap<>();
        for (Value angle : fields.find("angles").map(Value::members).orElse(List.of())) {
            String joint = joints.apply(text(angle, angle.key()));
            if (!angle.is(Value.Kind.NOTHING) && angles.put(joint, angle.number()) != null) {
                throw angle.mistake("\"angles\" has the joint " + Spelling.quoted(joint) + " twice");
            }
        }
        return new KeyPose(fields.require("time").number(), angles, Plain.point(fields, "shift", Vec2.ZERO));
    }

    /** Joints are named by an object's keys. This makes a value of such a name, on the line of another. */
    private static Value text(Value place, String name) {
        return new Value("angles", place.line(), Value.Kind.TEXT, name, List.of());
    }
}
