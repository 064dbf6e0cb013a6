package dev.bestiary.file;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.internal.io.json.Fields;
import dev.bestiary.internal.io.json.JsonText;
import dev.bestiary.internal.io.json.Keys;
import dev.bestiary.internal.io.json.Spelling;
import dev.bestiary.internal.io.json.Value;
import dev.bestiary.internal.pipeline.anatomy.catalogue.StockTable;
import dev.bestiary.internal.pipeline.anatomy.drawing.Mark;
import dev.bestiary.internal.pipeline.anatomy.drawing.Paint;
import dev.bestiary.internal.pipeline.anatomy.drawing.ShapeKeys;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.part.Measure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The shapes of a drawn part. It collects the part's measures: those that it declares, and those that a shape refers to. */
final class MarkFormat {
    static final Keys KEYS = Keys.of(
            "joints",
            "stroke",
            "sheet",
            "line",
            "placement",
            "color",
            "tipColor",
            "pattern",
            "belly",
            "finish",
            "weight",
            "on",
            "side",
            "needs",
            "keys");

    private static final int MOST_POINTS = 128;
    private static final int MOST_JOINTS = 16;
    private static final int MOST_KEYS = 32;

    private final Map<String, Measure> known;
    private final Map<String, Measure> used = new LinkedHashMap<>();

    MarkFormat(StockTable kind, String stem, List<Value> declared) {
        known = new TreeMap<>(kind.measures());
        known.values().removeIf(measure -> !measure.choices().isEmpty());
        Stream.concat(
                        kind.computed(stem).stream().flatMap(entry -> entry.measures().stream()),
                        kind.ofDrawings().stream())
                .forEach(measure -> used.put(measure.name(), measure));
        declared.forEach(this::declare);
    }

    List<Measure> measures() {
        return List.copyOf(used.values());
    }

    List<Mark> read(List<Value> shapes) {
        List<Mark> marks = new ArrayList<>();
        for (Value shape : shapes) {
            boolean jointed = !marks.isEmpty() && marks.get(0).type() == Mark.Type.JOINTS;
            Mark mark = mark(
                    shape.fields("a shape", KEYS),
                    jointed ? marks.get(0).points().base().size() - 1 : 0);
            if (mark.type() == Mark.Type.JOINTS && !marks.isEmpty()) {
                throw shape.mistake("only the first shape of a piece can be \"joints\"");
            }
            marks.add(mark);
        }
        return marks;
    }

    /** A measure that the kind's code knows may be given a narrower range, or another usual value. */
    private void declare(Value value) {
        Fields fields = value.fields("a measure", Keys.of("range", "about"));
        Measure stock = known.get(value.key());
        List<Double> range = fields.require("range").tuple(3, "[least, usual, greatest]").stream()
                .map(number -> stock == null ? number.number() : number.number(stock.min(), stock.max()))
                .toList();
        String about = fields.find("about").map(Value::text).orElse(stock == null ? "" : stock.meaning());
        Measure measure = fields.building(
                () -> new Measure(value.key(), range.get(0), range.get(1), range.get(2), List.of(), about));
        known.put(measure.name(), measure);
        used.put(measure.name(), measure);
    }

    private Measure measure(Value name) {
        Measure measure = Objects.requireNonNull(known.get(name.word(known.keySet())));
        used.putIfAbsent(measure.name(), measure);
        return measure;
    }

    private Mark mark(Fields fields, int lastJoint) {
        List<Mark.Type> types = Stream.of(Mark.Type.values())
                .filter(type -> fields.find(JsonText.word(type)).isPresent())
                .toList();
        if (types.size() != 1) {
            throw fields.mistake("a shape needs one of \"joints\", \"stroke\", \"sheet\" and \"line\"");
        }
        Mark.Type type = types.get(0);
        Detail.Placement placement = fields.constant("placement", Detail.Placement.OVER);
        if (type == Mark.Type.SHEET && placement == Detail.Placement.MERGED) {
            throw fields.mistake("only a stroke can be merged, not a sheet");
        }
        Value listed = fields.require(JsonText.word(type));
        Paint color =
                fields.find("color").map(this::paint).orElse(type == Mark.Type.LINE ? new Paint.Named("ink") : null);
        Map<String, Double> needs = new HashMap<>();
        for (Value need : fields.find("needs").map(Value::members).orElse(List.of())) {
            needs.put(
                    measure(new Value("measure", need.line(), Value.Kind.TEXT, need.key(), List.of()))
                            .name(),
                    need.number());
        }
        fields.number("on", 0, lastJoint, 0);
        return new Mark(
                type,
                keys(fields, type, points(listed, type)),
                listed.items().stream()
                        .map(point -> type == Mark.Type.SHEET && point.items().size() == 3)
                        .toList(),
                placement,
                Coat.SKIN
                        .withPattern(fields.number("pattern", 0, 1, color == null ? 1 : 0))
                        .withBelly(fields.number("belly", 0, 1, 0))
                        .withFinish(fields.constant("finish", Coat.Finish.MATTE)),
                color,
                fields.find("tipColor").map(this::paint).orElse(null),
                fields.number("weight", 0.1, 10, 1),
                fields.find("on").map(Value::whole).orElse(0),
                fields.find("side").map(side -> side.constant(Side.class)).orElse(null),
                needs);
    }

    private ShapeKeys keys(Fields shape, Mark.Type type, List<Knot> base) {
        SortedMap<String, NavigableMap<Double, List<Knot>>> keys = new TreeMap<>();
        for (Value value : shape.items("keys", MOST_KEYS)) {
            Fields key = value.fields("a key", Keys.of("measure", "at", "points"));
            Measure measure = measure(key.require("measure"));
            List<Knot> points = points(key.require("points"), type);
            if (points.size() != base.size()) {
                throw key.mistake(
                        "a key needs as many points as its shape has, " + base.size() + ", but has " + points.size());
            }
            // Adding 0 turns -0 into 0.
            double at = key.require("at").number(measure.min(), measure.max()) + 0.0;
            if (keys.computeIfAbsent(measure.name(), any -> new TreeMap<>(Map.of(measure.usual() + 0.0, base)))
                            .put(at, points)
                    != null) {
                throw key.mistake("the shape has its points at " + measure.name() + " " + Numbers.text(at) + " already"
                        + (at == measure.usual() ? ": that is the usual value" : ""));
            }
        }
        return new ShapeKeys(base, keys);
    }

    private static List<Knot> points(Value list, Mark.Type type) {
        boolean round = type == Mark.Type.STROKE || type == Mark.Type.JOINTS;
        int fewest = type == Mark.Type.STROKE ? 1 : type == Mark.Type.SHEET ? 3 : 2;
        List<Knot> knots = new ArrayList<>();
        for (Value point : list.items(fewest, type == Mark.Type.JOINTS ? MOST_JOINTS : MOST_POINTS)) {
            boolean curve = type == Mark.Type.SHEET
                    && point.children().size() == 3
                    && !point.children().get(2).isNumber();
            List<Value> parts =
                    round ? point.tuple(3, "[[x, y, radius], ...]") : point.tuple(curve ? 3 : 2, "[[x, y], ...]");
            if (curve) {
                parts.get(2).word(List.of("curve"));
            }
            knots.add(new Knot(
                    parts.get(0).number(-PartFormat.REACH, PartFormat.REACH),
                    parts.get(1).number(-PartFormat.REACH, PartFormat.REACH),
                    round ? parts.get(2).number(0, PartFormat.REACH) : 0));
        }
        if (round && knots.stream().noneMatch(knot -> knot.radius() > 0)) {
            throw list.mistake(Spelling.quoted(list.key()) + " needs a radius above 0");
        } else if (type == Mark.Type.SHEET && knots.stream().distinct().count() < fewest) {
            throw list.mistake("a sheet needs three different points");
        }
        return knots;
    }

    private Paint paint(Value value) {
        if (!value.is(Value.Kind.OBJECT)) {
            return value.is(Value.Kind.TEXT) && !Spelling.trimmed(value.typed()).startsWith("#")
                    ? new Paint.Named(value.word(Coloring.NAMES))
                    : new Paint.Fixed(Plain.color(value));
        }
        Fields fields = value.fields("a colour", Keys.of("of", "toward", "by", "shift"));
        Paint paint = paint(fields.require("of"));
        if (fields.find("toward").isPresent() || fields.find("by").isPresent()) {
            Value by = fields.require("by");
            boolean fixed = by.looksLikeANumber();
            paint = new Paint.Mixed(
                    paint,
                    paint(fields.require("toward")),
                    fixed ? "" : measure(by).name(),
                    fixed ? by.number(0, 1) : 0);
        }
        if (fields.find("shift").isPresent()) {
            List<Value> shift = fields.require("shift").tuple(3, "[lightness, chroma, hue]");
            paint = new Paint.Shifted(
                    paint,
                    shift.get(0).number(-1, 1),
                    shift.get(1).number(-1, 1),
                    shift.get(2).number(-360, 360));
        }
        return paint;
    }
}
