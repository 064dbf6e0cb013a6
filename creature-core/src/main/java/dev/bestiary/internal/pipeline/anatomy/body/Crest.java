package dev.bestiary.internal.pipeline.anatomy.body;

import static dev.bestiary.blueprint.Detail.Placement.UNDER;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail.Placement;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Motifs;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.pipeline.anatomy.sketch.Web;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.lsystem.LSystem;
import dev.bestiary.lsystem.Twig;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** What stands along the back. */
public final class Crest {

    /** The heights of the figures in a row, on a trunk of the usual girth. */
    private static final double DRAWN_HEIGHT = 0.105;

    private static final double FROND_HEIGHT = 0.24;
    private static final double USUAL_GIRTH = 0.17;
    /** A row runs between these shares of the way from the tail's tip to the head. */
    private static final double ROW_START = 0.14;

    private static final double ROW_END = 0.97;
    /** On a long back the figures grow, so that about this many of the tallest would fill it. */
    private static final int MOST_IN_A_ROW = 17;

    private static final double SAIL_HEIGHT = 0.24;
    /** How far a sail runs on down the tail, and a mane down the back. */
    private static final double SAIL_OVERRUN = 0.22;

    private static final double MANE_OVERRUN = 0.12;
    private static final double RAY_SPACING = 0.1;
    private static final double QUILL_SPACING = 0.085;

    private static final List<Knot> LOCK =
            List.of(new Knot(0.5, -0.3, 0.55), new Knot(0.25, 0.45, 0.5), new Knot(-0.55, 1.2, 0));
    private static final List<Knot> QUILL = List.of(new Knot(0, 0, 0.2), new Knot(0.4, 0, 0.17), new Knot(1, 0.06, 0));
    private static final LSystem FROND = LSystem.of("FX")
            .withRule('X', 2, "[+F][-F]F")
            .withRule('X', 1, "[++F][-F][F]")
            .withRule('X', 1, "[+F][--F][F]")
            .withAngle(0.5)
            .withShrink(1, 1)
            .withJitter(0.25);

    private final Site site;
    private final Sketch sketch;
    private final Coloring colors;
    private final double size;

    private Crest(Site site) {
        this.site = site;
        sketch = site.sketch();
        colors = sketch.colors;
        size = site.get("size");
    }

    public static void grow(Site site) {
        Crest crest = new Crest(site);
        Landmarks body = site.stretch();
        Centerline whole = body.back().then(body.neck.run());
        switch (site.part().stem()) {
            case "fronds" -> crest.row(whole, FROND_HEIGHT, crest::frond);
            case "sail" -> crest.sail(body.back(), body.trunk().length() + SAIL_OVERRUN);
            case "mane" -> crest.mane(body.trunk(), body.neck.run());
            case "quills" -> crest.quills(body.trunk());
            default -> {
                double scale = site.part().drawing().orElseThrow().scale();
                crest.row(whole, DRAWN_HEIGHT * scale, pen -> site.draw(side -> pen, 1 / scale));
            }
        }
    }

    /** Sets figures side by side, each with a pen on the back whose +X is toward the head and whose unit is its height. */
    private void row(Centerline run, double height, Consumer<Pen> figure) {
        double girth = run.at(run.widest(0.3, 0.8)).radius();
        double length = run.length();
        double tallest =
                Math.max(size * height * Numbers.clamp(girth / USUAL_GIRTH, 0.75, 1.35), length / MOST_IN_A_ROW);
        for (double along = ROW_START * length; along < ROW_END * length; ) {
            Section place = run.at(along / length);
            double unit = tallest
                    * Numbers.mix(0.5, 1, Math.min(1, place.radius() / girth))
                    * Numbers.mix(1, 0.7, Numbers.smoothstep(0.75, 1, along / length));
            figure.accept(place.penAt(1, sketch, Layer.BODY, unit));
            // In a hollow of the back, figures lean together, so they are set further apart.
            double ahead = run.at(Math.min(1, (along + unit) / length)).point(1).distance(place.point(1));
            along += 1.02 * unit * Numbers.clamp(unit / ahead, 0.8, 2);
        }
    }

    private void frond(Pen pen) {
        Pen stem = pen.moved(0, -0.2, Math.PI / 2 + 0.3, 0.5);
        Coat coat = Coat.of(colors.accent().shifted(-0.1, 0, -10))
                .withTipColor(colors.accent().shifted(0.1, -0.02, 15));
        for (Twig twig : FROND.grow(1, site.part().dice(pen.joint()).nextLong())) {
            if (twig.parent() >= 0) {
                Vec2 leaf = twig.end().minus(twig.start());
                Motifs.feather(
                        stem.moved(twig.start().times(0.1), leaf.angle(), 1.9 * leaf.length()), UNDER, coat, 0.26);
            }
        }
    }

    private void sail(Centerline back, double length) {
        int rays = Numbers.clamp((int) (length / RAY_SPACING), 5, 10);
        double start = Math.max(0, 1 - length / back.length());
        List<Vec2> roots = new ArrayList<>();
        List<Vec2> tips = new ArrayList<>();
        for (int i = 0; i <= rays; i++) {
            double share = 1 - (double) i / rays;
            Section place = back.at(Numbers.mix(start, 1, share));
            double height = size * SAIL_HEIGHT * (0.3 + 0.7 * StrictMath.sin(Math.PI * (0.04 + 0.86 * share)));
            roots.add(place.point(0.6));
            tips.add(place.point(1)
                    .plus(place.heading().left().rotated(0.75 * (0.62 - share)).times(height)));
        }
        Web.draw(sketch.pen(back.at(1).joint(), Tier.MIDLINE.behind("sail")), colors.accent(), roots, tips, -0.22);
    }

    private void mane(Centerline trunk, Centerline neck) {
        Centerline run = trunk.then(neck);
        double length = run.length();
        double reach = neck.length() + MANE_OVERRUN;
        int locks = Math.max(3, (int) (reach / (0.05 + 0.04 * size)));
        Coat hair = Coat.of(colors.dark()).withTipColor(colors.dark().shifted(0.1, 0, 0));
        for (int i = locks; i >= 0; i--) {
            double share = (double) i / locks;
            Section place = run.at(Math.max(0, 1 - share * reach / length));
            double unit = (0.05 + 0.05 * size) * (1.1 - 0.45 * share * share);
            place.penAt(1, sketch, Tier.MIDLINE.behind("mane"), unit).stroke(Placement.ROOTED, hair, LOCK);
        }
    }

    private void quills(Centerline trunk) {
        Coat coat = Coat.of(colors.dark()).withTipColor(colors.belly());
        for (int rank = 0; rank < 2; rank++) {
            int count = Numbers.clamp((int) (trunk.length() / QUILL_SPACING), 4, 9) + 1 - rank;
            for (int i = -2 + rank; i <= count; i++) {
                Section place = trunk.at(Math.max(0, (double) i / count));
                // Past the rump, quills fan round it.
                Vec2 out = place.heading().left().rotated(Math.max(0, -i) * 0.42);
                Vec2 root = place.center().plus(out.times(place.radius() * (rank == 0 ? 0.85 : 0.5)));
                Pen pen = sketch.pen(place.joint(), Layer.BODY)
                        .moved(root, out.angle() + 0.7 - 0.25 * i / count, 0.1 + 0.13 * size);
                pen.stroke(rank == 0 ? UNDER : Placement.ROOTED, coat, QUILL);
            }
        }
    }
}
