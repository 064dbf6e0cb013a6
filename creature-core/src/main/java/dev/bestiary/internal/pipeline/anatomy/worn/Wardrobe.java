package dev.bestiary.internal.pipeline.anatomy.worn;

import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Part;
import dev.bestiary.blueprint.Role;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.body.Section;
import dev.bestiary.internal.pipeline.anatomy.body.Site;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Measures;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Row;
import dev.bestiary.internal.pipeline.anatomy.drawing.Drawing;
import dev.bestiary.internal.pipeline.anatomy.drawing.Mark;
import dev.bestiary.internal.pipeline.anatomy.drawing.Piece;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.util.Dice;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Puts a dyed drawing on the head, on the body or in a hand. */
public final class Wardrobe {
    /** The kinds that are worn or held, in the order of drawing. */
    public static final List<Part.Kind> KINDS = List.of(
            Part.Kind.HAIR, Part.Kind.BEARD, Part.Kind.HAT, Part.Kind.WEAPON, Part.Kind.SHIELD, Part.Kind.CLOTHES);

    private static final Map<String, Color> DYES = Row.of(Wardrobe.class, "dyes.table").stream()
            .map(Row::words)
            .collect(Collectors.toUnmodifiableMap(
                    words -> words.get(0),
                    words -> Color.oklch(
                            Double.parseDouble(words.get(1)),
                            Double.parseDouble(words.get(2)),
                            Double.parseDouble(words.get(3)))));

    /** The unit of what is held, and the most that it may be for each unit of the hand's height. */
    private static final double HELD = 0.62;

    private static final double HELD_FOR_ROOM = 1.3;

    /** A weapon passes this far before the face, unless it would have to lean further than this, in radians. */
    private static final double BEFORE_FACE = 0.04;

    private static final double FURTHEST_LEAN = 1.4;

    /** What hangs further below the middle of the skull than this many of its radii is beard, which a weapon may cross. */
    private static final double CHIN = 1.15;

    /** Cloth whose tint is this near to the skin's differs from it by this much lightness, unless the skin is pale. */
    private static final double SAME_TINT = 0.065;

    private static final double APART = 0.17;
    private static final double PALE = 0.75;

    private Wardrobe() {}

    public static void grow(Site site) {
        Measures part = site.part();
        Drawing drawing = part.drawing().orElseThrow();
        Color dye = dye(site, "dye");
        Coloring colors = site.colors().dyed(dye, part.entry().measure("trim").isPresent() ? dye(site, "trim") : dye);
        Part.Kind kind = part.part().kind();
        if (kind == Part.Kind.CLOTHES) {
            Tailor.fit(site, drawing, colors);
        } else {
            Pen host = kind == Part.Kind.WEAPON || kind == Part.Kind.SHIELD
                    ? hand(site, kind == Part.Kind.WEAPON, drawing)
                    : site.skull(new Vec2(0, kind == Part.Kind.BEARD ? -0.5 : 0.8), true)
                            .moved(0, 0, 0, site.get("size"));
            drawing.draw(side -> host, 1, colors, part::get);
        }
    }

    /** No two vats give quite one colour, but on one body each dye is the same everywhere. */
    private static Color dye(Site site, String measure) {
        Measures part = site.part();
        String name = part.choice(measure);
        Dice vat = part.markings(name);
        Color dye = Objects.requireNonNull(DYES.get(name), name).shifted(vat.range(-0.04, 0.04), 0, vat.range(-9, 9));
        boolean hair = part.part().kind() == Part.Kind.HAIR || part.part().kind() == Part.Kind.BEARD;
        return hair ? dye : against(dye, site.colors().base());
    }

    /** Returns a dye that shows against the skin. */
    private static Color against(Color dye, Color skin) {
        double lighter = dye.lightness() - skin.lightness();
        if (skin.lightness() > PALE || Math.abs(lighter) > APART || tint(dye).distance(tint(skin)) > SAME_TINT) {
            return dye;
        }
        return dye.shifted((lighter > 0 || skin.lightness() < 3 * APART ? APART : -APART) - lighter, 0, 0);
    }

    private static Vec2 tint(Color color) {
        return Vec2.polar(color.chroma(), Math.toRadians(color.hue()));
    }

    /** Returns a pen in a hand at the part's size, or without a hand on the back. What leans forward leans clear of the face. */
    private static Pen hand(Site site, boolean near, Drawing drawing) {
        Sketch sketch = site.sketch();
        Section back = site.trunk(0.6, 0.8);
        Optional<String> grip = sketch.limbs(Role.ARM).stream()
                .map(arm -> arm.get(arm.size() - 1))
                .filter(hand -> site.spot() == null && (hand.layer().depth() > 0) == near)
                .map(Bone::name)
                .findFirst();
        // In a layer with flesh, a blade would bend with the arm.
        String joint = grip.flatMap(sketch::bareChild)
                .orElseGet(() -> sketch.socket(
                        "grip",
                        grip.orElse(back.joint()),
                        grip.map(sketch::position).orElse(back.point(0.8)),
                        Layer.of("grip", 0),
                        Role.NONE));
        Vec2 point = sketch.position(joint);
        double room = Math.max(site.body().girth, point.y() - site.body().ground);
        double unit = Math.min(HELD * site.get("size"), HELD_FOR_ROOM * room);
        Piece piece = drawing.pieces().get(0);
        double turn = piece.angle() < 0 && grip.isPresent()
                ? Math.min(0, clearLean(site, piece, point, unit * drawing.scale()) - piece.angle())
                : 0;
        return sketch.pen(joint, Layer.BODY).moved(point, turn, unit);
    }

    /** Returns the least lean from upright at which a weapon's back passes all of the head that is within its reach. */
    private static double clearLean(Site site, Piece weapon, Vec2 grip, double unit) {
        double reach = 0;
        double back = 0;
        for (Mark mark : weapon.marks()) {
            for (Knot knot : mark.points().base()) {
                reach = Math.max(reach, unit * (knot.point().length() + knot.radius()));
                back = Math.max(back, unit * (knot.radius() - knot.x()));
            }
        }
        double lean = 0;
        Pen skull = site.body().neck.skull();
        double chin = Math.max(grip.y(), skull.at(0, -CHIN).y());
        for (Knot knot : site.sketch().solids(skull.joint())) {
            Vec2 way = knot.point().minus(grip);
            double radius = knot.radius() + BEFORE_FACE;
            if (knot.y() > chin && way.length() - radius < reach) {
                double passing = StrictMath.asin(Math.min(1, (radius + back) / way.length()));
                lean = Math.max(lean, StrictMath.atan2(way.x(), way.y()) + passing);
            }
        }
        return -Math.min(FURTHEST_LEAN, lean);
    }
}
