package dev.bestiary.file;

import dev.bestiary.blueprint.Attachment;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Look;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Place;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.color.Color;
import dev.bestiary.edit.Edit;
import dev.bestiary.edit.Edits;
import dev.bestiary.edit.Target;
import dev.bestiary.edit.Verb;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.io.json.Fields;
import dev.bestiary.internal.io.json.JsonObject;
import dev.bestiary.internal.io.json.JsonText;
import dev.bestiary.internal.io.json.Keys;
import dev.bestiary.internal.io.json.Value;
import dev.bestiary.skin.Skin;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** A creature's edits. No body is asked whether they fit, so none can stop a file from opening. */
final class EditFormat {
    private static final List<Target.Kind> NAMED =
            List.of(Target.Kind.PART, Target.Kind.LIMB, Target.Kind.JOINT, Target.Kind.DETAIL);
    private static final Keys KEYS = Keys.of("edit", "part", "limb", "joint", "detail", "item", "value", "mirrored");
    private static final Keys KEPT = BlueprintFormat.KEYS.and(List.of("joints"));

    private EditFormat() {}

    static Edits read(List<Value> items, Document document) {
        List<String> words = Verb.all().stream().map(Verb::toString).toList();
        List<Edit<?>> edits = new ArrayList<>();
        for (Value item : items) {
            Fields fields = item.fields("an edit", KEYS);
            Verb<?> verb = Verb.all().get(words.indexOf(fields.require("edit").word(words)));
            edits.add(fields.building(() -> edit(verb, fields, document)));
        }
        return new Edits(edits);
    }

    static JsonObject write(Edit<?> edit) {
        Target target = edit.target();
        Target.Kind kind = target.kind() == Target.Kind.MEASURE ? Target.Kind.PART : target.kind();
        return new JsonObject()
                .put("edit", edit.verb().toString())
                .putUnless(JsonText.word(kind), target.name(), "")
                .putUnless("item", target.item(), "")
                .putUnless("mirrored", edit.mirrored(), true)
                .putUnless("value", written(edit.value()), true);
    }

    private static <V> Edit<V> edit(Verb<V> verb, Fields fields, Document document) {
        Object value = verb.type() == Boolean.class ? true : value(verb.type(), fields.require("value"), document);
        boolean mirrored = fields.find("mirrored").map(Value::flag).orElse(true);
        return new Edit<>(verb, target(fields), verb.type().cast(value), mirrored);
    }

    private static Target target(Fields fields) {
        String item = fields.find("item").map(Value::text).orElse("");
        List<Target> named = NAMED.stream()
                .flatMap(kind -> fields.find(JsonText.word(kind)).stream()
                        .map(name -> kind == Target.Kind.PART && !item.isEmpty()
                                ? Target.measure(name.text(), item)
                                : new Target(kind, name.text(), item)))
                .toList();
        if (named.size() > 1) {
            throw fields.mistake("an edit has only one of \"part\", \"limb\", \"joint\" and \"detail\"");
        }
        return named.isEmpty() ? Target.BODY : named.get(0);
    }

    private static Object value(Class<?> type, Value value, Document document) {
        Map<Class<?>, Supplier<Object>> readers = Map.ofEntries(
                Map.entry(String.class, value::text),
                Map.entry(Double.class, () -> value.number()),
                Map.entry(Vec2.class, () -> Plain.point(value)),
                Map.entry(Color.class, () -> Plain.color(value)),
                Map.entry(Role.class, () -> value.constant(Role.class)),
                Map.entry(Eye.Pupil.class, () -> value.constant(Eye.Pupil.class)),
                Map.entry(Edit.Layering.class, () -> value.constant(Edit.Layering.class)),
                Map.entry(Movement.Kind.class, () -> value.constant(Movement.Kind.class)),
                Map.entry(Attachment.class, () -> AnatomyFormat.attachment(value)),
                Map.entry(Place.class, () -> AnatomyFormat.place(value)),
                Map.entry(Shape.class, () -> BoneFormat.shape(value.fields("a shape", BoneFormat.SHAPE))),
                Map.entry(Skin.class, () -> LookFormat.skin(value, document)),
                Map.entry(Look.class, () -> LookFormat.read(Optional.of(value), document)),
                Map.entry(Edit.Clips.class, () -> new Edit.Clips(ClipFormat.read(value, Value::text))),
                Map.entry(Edit.Weights.class, () -> new Edit.Weights(WeightFormat.read(value))),
                Map.entry(Edit.Kept.class, () -> kept(value.fields("a kept body", KEPT), document)));
        return Objects.requireNonNull(readers.get(type)).get();
    }

    private static Edit.Kept kept(Fields fields, Document document) {
        return new Edit.Kept(
                BlueprintFormat.read(fields, document),
                fields.require("joints").items().stream().map(Value::text).toList());
    }

    private static Object written(Object value) {
        if (value instanceof Vec2 point) {
            return Plain.write(point);
        } else if (value instanceof Attachment attachment) {
            return AnatomyFormat.write(attachment);
        } else if (value instanceof Place place) {
            return AnatomyFormat.write(place);
        } else if (value instanceof Shape shape) {
            return BoneFormat.write(shape);
        } else if (value instanceof Skin skin) {
            return SkinFormat.write(skin);
        } else if (value instanceof Look look) {
            return LookFormat.write(look);
        } else if (value instanceof Edit.Clips clips) {
            return ClipFormat.write(clips.list());
        } else if (value instanceof Edit.Weights dabs) {
            return WeightFormat.write(dabs.list());
        } else if (value instanceof Edit.Kept kept) {
            return new JsonObject().put("joints", kept.joints()).putAll(BlueprintFormat.write(kept.body()));
        }
        return value;
    }
}
