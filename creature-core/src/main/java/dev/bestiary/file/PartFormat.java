package dev.bestiary.file;

import dev.bestiary.blueprint.Part;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.io.json.Fields;
import dev.bestiary.internal.io.json.JsonText;
import dev.bestiary.internal.io.json.Keys;
import dev.bestiary.internal.io.json.Spelling;
import dev.bestiary.internal.io.json.Value;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Entry;
import dev.bestiary.internal.pipeline.anatomy.catalogue.StockTable;
import dev.bestiary.internal.pipeline.anatomy.drawing.Drawing;
import dev.bestiary.internal.pipeline.anatomy.drawing.Mark;
import dev.bestiary.internal.pipeline.anatomy.drawing.Piece;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** A drawn part: what it is, its measures, and its pieces. The defaults of a piece depend on the part's kind. */
final class PartFormat {
    private static final List<String> PIECE =
            List.of("joint", "side", "layer", "seamless", "role", "at", "angle", "far", "shapes");
    static final Keys KEYS = Keys.of("kind", "name", "about", "measures", "extends", "scale", "stands", "pieces")
            .and(PIECE);
    /** The greatest coordinate, in the host's units. */
    static final double REACH = 100;

    private static final int MOST_PIECES = 16;
    private static final int MOST_SHAPES = 128;
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{M}\\p{N}_ -]{0,39}");
    private static final Set<Part.Kind> COMPUTED = EnumSet.of(Part.Kind.TRUNK, Part.Kind.EYE, Part.Kind.LEG);
    /** The tails whose end can bear a drawing. */
    private static final List<String> STEMS = List.of("taper", "rope", "bushy");

    /** What a piece is unless it says otherwise. */
    private record Usual(Piece.Position position, Side.Tier tier, Role role, Vec2 farAt, double farDegrees) {
        Usual(Piece.Position position, Side.Tier tier, Role role) {
            this(position, tier, role, Vec2.ZERO, 0);
        }
    }

    private PartFormat() {}

    static Entry read(Value value, Document document) {
        Fields top = Document.top(value, "a part", KEYS);
        Part.Kind kind = top.require("kind").constant(Part.Kind.class);
        if (COMPUTED.contains(kind)) {
            throw top.require("kind")
                    .mistake("a " + kind.word() + " is computed from its measures, and cannot be drawn"
                            + (kind == Part.Kind.LEG ? "; draw a foot" : ""));
        }
        String name = Spelling.name(top.find("name").map(Value::text).orElse(document.stem()));
        if (!NAME.matcher(name).matches() || name.equals(Entry.NONE)) {
            throw top.find("name")
                    .orElse(value)
                    .mistake(
                            "a part cannot be called " + Spelling.quoted(name)
                                    + ": give it a \"name\" of up to 40 letters, digits, spaces, - and _ that starts with a letter");
        }
        only(top, "extends", kind, Part.Kind.TAIL);
        only(top, "stands", kind, Part.Kind.FOOT);
        String stem = top.find("extends").map(word -> word.word(STEMS)).orElse("");
        MarkFormat marks = new MarkFormat(
                StockTable.of(kind),
                stem,
                top.find("measures").map(Value::members).orElse(List.of()));
        Usual usual = stem.isEmpty() ? usual(kind) : new Usual(Piece.Position.HOST, Side.Tier.MIDLINE, Role.NONE);
        List<Piece> pieces = pieces(top).stream()
                .map(piece -> piece(piece, kind, usual, marks))
                .toList();
        Drawing drawing = new Drawing(top.number("scale", 0.05, 20, 1), pieces, sole(top));
        return new Entry(
                kind, name, top.find("about").map(Value::text).orElse(""), marks.measures(), stem, drawing, null);
    }

    private static Usual usual(Part.Kind kind) {
        return switch (kind) {
            case EAR -> new Usual(Piece.Position.PAIR, Side.Tier.EAR, Role.EAR, new Vec2(0.42, 0.06), -24);
            case HORN -> new Usual(Piece.Position.PAIR, Side.Tier.HORN, Role.NONE, new Vec2(0.45, 0), -12);
            case BEARD -> new Usual(Piece.Position.FRONT, Side.Tier.LEG_C, Role.NONE);
            case HAIR -> new Usual(Piece.Position.FRONT, Side.Tier.SHELL, Role.NONE);
            case HAT -> new Usual(Piece.Position.FRONT, Side.Tier.ARM, Role.NONE);
            case WEAPON -> new Usual(Piece.Position.FRONT, Side.Tier.HIND_WING, Role.NONE);
            case SHIELD -> new Usual(Piece.Position.BEHIND, Side.Tier.HIND_WING, Role.NONE);
            case TEETH -> new Usual(Piece.Position.FRONT, Side.Tier.TEETH, Role.NONE);
            case COVERING -> new Usual(Piece.Position.FRONT, Side.Tier.SHELL, Role.NONE);
            case TAIL -> new Usual(Piece.Position.BEHIND, Side.Tier.MIDLINE, Role.TAIL);
            case WING -> new Usual(Piece.Position.PAIR, Side.Tier.WING, Role.INSECT_WING);
            case ARM -> new Usual(Piece.Position.PAIR, Side.Tier.ARM, Role.ARM);
            case FIN -> new Usual(Piece.Position.PAIR, Side.Tier.ARM, Role.FIN);
            case DORSAL_FIN -> new Usual(Piece.Position.BEHIND, Side.Tier.MIDLINE, Role.FIN);
            case TAIL_FIN -> new Usual(Piece.Position.FRONT, Side.Tier.MIDLINE, Role.FIN);
            default -> new Usual(Piece.Position.HOST, Side.Tier.MIDLINE, Role.NONE);
        };
    }

    /** A part of one piece may have that piece's keys itself. */
    private static List<Fields> pieces(Fields top) {
        Optional<Value> listed = top.find("pieces");
        for (String key : PIECE) {
            if (listed.isPresent() && top.find(key).isPresent()) {
                throw top.require(key).mistake("a part that has \"pieces\" has its \"" + key + "\" in each of them");
            }
        }
        return listed.map(list -> list.items(1, MOST_PIECES).stream()
                        .map(piece -> piece.fields("a piece", Keys.of().and(PIECE)))
                        .toList())
                .orElse(List.of(top));
    }

    private static Piece piece(Fields fields, Part.Kind kind, Usual usual, MarkFormat format) {
        List<Mark> marks = format.read(fields.require("shapes").items(1, MOST_SHAPES));
        boolean jointed = marks.get(0).type() == Mark.Type.JOINTS;
        Role swaying = usual.role() == Role.NONE ? Role.ANTENNA : kind == Part.Kind.WING ? Role.WING : usual.role();
        Role role = fields.constant("role", jointed ? swaying : usual.role());
        if (EnumSet.of(Role.SPINE, Role.NECK, Role.HEAD, Role.LEG, Role.EYE, Role.PUPIL)
                .contains(role)) {
            throw fields.require("role").mistake("a drawn part cannot have the role " + JsonText.word(role));
        }
        Optional<Fields> far = fields.find("far").map(value -> value.fields("\"far\"", Keys.of("at", "angle")));
        return new Piece(
                fields.find("joint")
                        .map(PartFormat::jointName)
                        .orElse(kind.word().replace('-', '_')),
                fields.constant("side", usual.position()),
                fields.constant("layer", usual.tier()),
                fields.find("seamless").map(Value::flag).orElse(jointed),
                role,
                at(fields),
                angle(fields),
                far.map(PartFormat::at).orElse(usual.farAt()),
                far.map(PartFormat::angle).orElse(Math.toRadians(usual.farDegrees())),
                marks);
    }

    private static String jointName(Value value) {
        if (!NAME.matcher(value.text()).matches()) {
            throw value.wrong("a name of up to 40 letters, digits, spaces, - and _");
        }
        return value.text();
    }

    private static Vec2 at(Fields fields) {
        return fields.find("at")
                .map(value -> value.tuple(2, "[x, y]"))
                .map(pair ->
                        new Vec2(pair.get(0).number(-REACH, REACH), pair.get(1).number(-REACH, REACH)))
                .orElse(Vec2.ZERO);
    }

    private static double angle(Fields fields) {
        return Math.toRadians(fields.number("angle", -360, 360, 0));
    }

    private static Drawing.Sole sole(Fields top) {
        return top.find("stands")
                .map(value -> value.fields("\"stands\"", Keys.of("height", "heel", "toe")))
                .map(sole -> new Drawing.Sole(
                        sole.number("height", 0.5, 3, 1.5),
                        sole.number("heel", -6, 0, -1),
                        sole.number("toe", 0, 6, 2)))
                .orElse(new Drawing.Sole(1.5, -1, 2));
    }

    private static void only(Fields top, String key, Part.Kind kind, Part.Kind taker) {
        if (kind != taker && top.find(key).isPresent()) {
            throw top.require(key).mistake("only a " + taker.word() + " has the key \"" + key + "\"");
        }
    }
}
