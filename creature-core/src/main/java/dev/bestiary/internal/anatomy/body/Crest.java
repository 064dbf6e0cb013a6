package dev.bestiary.internal.anatomy.body;

import static dev.bestiary.blueprint.Detail.Placement.UNDER;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail.Placement;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.genome.Gene;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.anatomy.sketch.Colors;
import dev.bestiary.internal.anatomy.sketch.Figures;
import dev.bestiary.internal.anatomy.sketch.Pen;
import dev.bestiary.internal.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.anatomy.sketch.Sketch;
import dev.bestiary.internal.anatomy.sketch.Traits;
import dev.bestiary.internal.anatomy.sketch.Web;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.lsystem.LSystem;
import dev.bestiary.lsystem.Twig;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** What stands along the back. */
public final class Crest {
    /** The kinds of crest. */
    public enum Kind {
        NONE,
        SPIKES,
        PLATES,
        SAIL,
        /** Locks of hair down the neck. */
        MANE,
        QUILLS,
        /** Branching, leafy growths. */
        FRONDS
    }

    public static final List<Gene> GENES = List.of(
            Traits.choice("crest", Gene.Group.BODY, Kind.values()),
            Gene.number("crestSize", Gene.Group.BODY, 0.5, 1, 1.6));

    private static final LSystem FROND = LSystem.of("FX")
            .withRule('X', 2, "[+F][-F]F")
            .withRule('X', 1, "[++F][-F][F]")
            .withRule('X', 1, "[+F][--F][F]")
            .withAngle(0.5)
            .withShrink(1, 1)
            .withJitter(0.25);

    private final Sketch sketch;
    private final Colors colors;
    private final double size;

    private Crest(Sketch sketch) {
        this.sketch = sketch;
        colors = sketch.colors;
        size = sketch.traits.get("crestSize");
    }

    /** Grows the crest along a back, which is the trunk and any tail that runs on from it. */
    public static void grow(Sketch sketch, Run back, Spine spine, Run neck) {
        Crest crest = new Crest(sketch);
        Run whole = back.then(neck);
        switch (sketch.traits.get("crest", Kind.class)) {
            case NONE -> {}
            case SPIKES -> crest.row(whole, 0.105, crest::spike);
            case PLATES -> crest.row(whole, 0.15, crest::plate);
            case FRONDS -> crest.row(whole, 0.24, crest::frond);
            case SAIL -> crest.sail(back, spine.trunk().length() + 0.22);
            case MANE -> crest.mane(spine.trunk(), neck);
            case QUILLS -> crest.quills(spine.trunk());
        }
    }

    /** Sets figures side by side, each with a pen on the back whose +X is toward the head and whose unit is its height. */
    private void row(Run run, double height, Consumer<Pen> figure) {
        double girth = run.at(run.widest(0.3, 0.8)).radius();
        double length = run.length();
        double tallest = Math.max(size * height * Numbers.clamp(girth / 0.17, 0.75, 1.35), length / 17);
        for (double along = 0.14 * length; along < 0.97 * length; ) {
            Place place = run.at(along / length);
            double unit = tallest
                    * Numbers.mix(0.5, 1, Math.min(1, place.radius() / girth))
                    * Numbers.mix(1, 0.7, Numbers.smoothstep(0.75, 1, along / length));
            figure.accept(sketch.pen(place.joint(), Layer.BODY)
                    .moved(place.point(1), place.heading().angle(), unit));
            // In a hollow of the back, figures lean together, so they are set further apart.
            double ahead = run.at((along + unit) / length).point(1).distance(place.point(1));
            along += 1.02 * unit * Numbers.clamp(unit / ahead, 0.8, 2);
        }
    }

    private void spike(Pen pen) {
        Coat coat = Coat.of(colors.accent().shifted(-0.08, 0, -8))
                .withTipColor(colors.accent().shifted(0.1, -0.02, 8));
        pen.stroke(UNDER, coat, 0.05, -0.22, 0.5, -0.06, 0.4, 0.29, -0.36, 1.02, 0);
    }

    private void plate(Pen pen) {
        Coat coat = Coat.of(colors.accent().shifted(-0.12, 0, -12))
                .withTipColor(colors.accent().shifted(0.08, 0, 10));
        pen.blob(UNDER, coat, 0, -0.3, 0, -0.3, 0.72, 0.3, 0.25, 0.9, -0.1, 1.12, -0.1, 1.12, -0.4, 0.85, -0.68, 0.3);
    }

    private void frond(Pen pen) {
        Pen stem = pen.moved(0, -0.2, Math.PI / 2 + 0.3, 0.5);
        Coat coat = Coat.of(colors.accent().shifted(-0.1, 0, -10))
                .withTipColor(colors.accent().shifted(0.1, -0.02, 15));
        for (Twig twig : FROND.grow(1, sketch.traits.dice(pen.joint()).nextLong())) {
            if (twig.parent() >= 0) {
                Vec2 leaf = twig.end().minus(twig.start());
                Figures.feather(
                        stem.moved(twig.start().times(0.1), leaf.angle(), 1.9 * leaf.length()), UNDER, coat, 0.26);
            }
        }
    }

    private void sail(Run back, double length) {
        int rays = Numbers.clamp((int) (length / 0.1), 5, 10);
        double start = Math.max(0, 1 - length / back.length());
        List<Vec2> roots = new ArrayList<>();
        List<Vec2> tips = new ArrayList<>();
        for (int i = 0; i <= rays; i++) {
            double share = 1 - (double) i / rays;
            Place place = back.at(Numbers.mix(start, 1, share));
            double height = size * 0.24 * (0.3 + 0.7 * StrictMath.sin(Math.PI * (0.04 + 0.86 * share)));
            roots.add(place.point(0.6));
            tips.add(place.point(1)
                    .plus(place.heading().left().rotated(0.75 * (0.62 - share)).times(height)));
        }
        Web.draw(sketch.pen(back.at(1).joint(), Tier.MIDLINE.behind("sail")), colors.accent(), roots, tips, -0.22);
    }

    private void mane(Run trunk, Run neck) {
        Run run = trunk.then(neck);
        double length = run.length();
        double reach = neck.length() + 0.12;
        int locks = Math.max(3, (int) (reach / (0.05 + 0.04 * size)));
        Coat hair = Coat.of(colors.dark()).withTipColor(colors.dark().shifted(0.1, 0, 0));
        for (int i = locks; i >= 0; i--) {
            double share = (double) i / locks;
            Place place = run.at(1 - share * reach / length);
            double unit = (0.05 + 0.05 * size) * (1.1 - 0.45 * share * share);
            sketch.pen(place.joint(), Tier.MIDLINE.behind("mane"))
                    .moved(place.point(1), place.heading().angle(), unit)
                    .stroke(Placement.ROOTED, hair, 0.5, -0.3, 0.55, 0.25, 0.45, 0.5, -0.55, 1.2, 0);
        }
    }

    private void quills(Run trunk) {
        Coat coat = Coat.of(colors.dark()).withTipColor(colors.belly());
        for (int rank = 0; rank < 2; rank++) {
            int count = Numbers.clamp((int) (trunk.length() / 0.085), 4, 9) + 1 - rank;
            for (int i = -2 + rank; i <= count; i++) {
                Place place = trunk.at((double) i / count);
                // Past the rump, quills fan round it.
                Vec2 out = place.heading().left().rotated(Math.max(0, -i) * 0.42);
                Vec2 root = place.center().plus(out.times(place.radius() * (rank == 0 ? 0.85 : 0.5)));
                Pen pen = sketch.pen(place.joint(), Layer.BODY)
                        .moved(root, out.angle() + 0.7 - 0.25 * i / count, 0.1 + 0.13 * size);
                pen.stroke(rank == 0 ? UNDER : Placement.ROOTED, coat, 0, 0, 0.2, 0.4, 0, 0.17, 1, 0.06, 0);
            }
        }
    }
}
