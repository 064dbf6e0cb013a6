package dev.bestiary.internal.pipeline.anatomy.worn;

import dev.bestiary.blueprint.Bone;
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

    /** A weapon passes this far before the nose, unless it would have to lean further than this, in radians. */
    private static final double BEFORE_NOSE = 0.05;

    private static final double FURTHEST_LEAN = -0.95;

    private Wardrobe() {}

    public static void grow(Site site) {
        Measures part = site.part();
        Drawing drawing = part.drawing().orElseThrow();
        Color dye = dye(part, "dye");
        Coloring colors = site.colors().dyed(dye, part.entry().measure("trim").isPresent() ? dye(part, "trim") : dye);
        Part.Kind kind = part.part().kind();
        if (kind == Part.Kind.CLOTHES) {
            Tailor.fit(site, drawing, colors);
        } else {
            Pen host = kind == Part.Kind.WEAPON || kind == Part.Kind.SHIELD
                    ? hand(
                            site,
                            kind == Part.Kind.WEAPON,
                            drawing.pieces().get(0).angle())
                    : site.skull(new Vec2(0, kind == Part.Kind.BEARD ? -0.5 : 0.8), true)
                            .moved(0, 0, 0, site.get("size"));
            drawing.draw(side -> host, 1, colors, part::get);
        }
    }

    /** No two vats give quite one colour, but on one body each dye is the same everywhere. */
    private static Color dye(Measures part, String measure) {
        String name = part.choice(measure);
        Dice vat = part.markings(name);
        return Objects.requireNonNull(DYES.get(name), name).shifted(vat.range(-0.04, 0.04), 0, vat.range(-9, 9));
    }

    /** Returns a pen in a hand at the part's size, or without a hand on the back. What leans forward leans clear of the face. */
    private static Pen hand(Site site, boolean near, double drawnLean) {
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
        Pen skull = site.body().neck.skull();
        Vec2 nose = new Vec2(
                        sketch.front(skull.joint()) + BEFORE_NOSE,
                        skull.at(0, -0.4).y())
                .minus(point);
        double clear = Math.max(FURTHEST_LEAN, -StrictMath.atan2(nose.x(), Math.abs(nose.y())));
        double turn = drawnLean < 0 && grip.isPresent() ? Math.min(0, clear - drawnLean) : 0;
        return sketch.pen(joint, Layer.BODY)
                .moved(point, turn, Math.min(HELD * site.get("size"), HELD_FOR_ROOM * room));
    }
}
