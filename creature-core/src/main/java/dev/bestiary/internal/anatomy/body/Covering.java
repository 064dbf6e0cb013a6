package dev.bestiary.internal.anatomy.body;

import static dev.bestiary.blueprint.Detail.Placement.OVER;
import static dev.bestiary.blueprint.Detail.Placement.PAINT;
import static dev.bestiary.blueprint.Detail.Placement.UNDER;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.color.Color;
import dev.bestiary.genome.Gene;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.anatomy.sketch.Colors;
import dev.bestiary.internal.anatomy.sketch.Figures;
import dev.bestiary.internal.anatomy.sketch.Pen;
import dev.bestiary.internal.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.anatomy.sketch.Sketch;
import dev.bestiary.internal.anatomy.sketch.Traits;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.List;

/** What covers the trunk. */
public final class Covering {
    /** The kinds of covering. */
    public enum Kind {
        NONE,
        /** Lines across the belly, as a snake has. */
        SCUTES,
        /** A tortoise's dome. */
        SHELL,
        /** A snail's coil. */
        COIL,
        /** A beetle's wing case and shield. */
        CASE,
        /** A row of hard rings. */
        SEGMENTS,
        /** An insect's furry thorax. */
        THORAX,
        /** An ant's thorax, of two hard beads. */
        BEADS,
        WOOL,
        /** A lion's ring of hair. */
        RUFF;

        /** Tells whether the creature is built like an insect, of hard parts that each have an outline. */
        public boolean isJointed() {
            return this == CASE || this == SEGMENTS || this == THORAX || this == BEADS;
        }

        /** Tells whether it leaves the back free for a crest. */
        public boolean leavesBack() {
            return this == NONE || this == SCUTES || this == SEGMENTS || this == RUFF;
        }
    }

    public static final Gene GENE = Traits.choice("covering", Gene.Group.BODY, Kind.values());

    private final Sketch sketch;
    private final Colors colors;
    private final Run trunk;
    private final double girth;

    private Covering(Sketch sketch, Spine spine) {
        this.sketch = sketch;
        colors = sketch.colors;
        trunk = spine.trunk();
        girth = spine.girth();
    }

    public static Kind kind(Traits traits) {
        return traits.get("covering", Kind.class);
    }

    /** Covers a back, which is the trunk and any tail that runs on from it. */
    public static void grow(Sketch sketch, Run back, Spine spine, Neck neck) {
        Covering covering = new Covering(sketch, spine);
        switch (kind(sketch.traits)) {
            case NONE -> {}
            case SCUTES -> covering.scutes(back.then(neck.run()));
            case SHELL -> covering.shell();
            case COIL -> covering.coil();
            case CASE -> covering.wingCase();
            case SEGMENTS -> covering.segments(back.then(neck.run()));
            case THORAX -> covering.thorax();
            case BEADS -> covering.beads();
            case WOOL -> covering.wool();
            case RUFF -> covering.ruff(neck.skull());
        }
    }

    /** Returns a pen at the middle of the trunk, along it, whose unit is the girth. */
    private Pen middle(Layer layer) {
        Vec2 axis = trunk.last().point().minus(trunk.first().point());
        Place place = trunk.at(0.5);
        return sketch.pen(place.joint(), layer).moved(place.center(), axis.angle(), girth);
    }

    /** Returns half the trunk's length between the centres of its ends, in girths. */
    private double half() {
        return trunk.length() / 2 / girth;
    }

    private void scutes(Run run) {
        Coat crease = Coat.of(colors.belly().toward(colors.dark(), 0.42));
        double line = sketch.traits.get("bellyLine");
        int count = Math.min(36, (int) (run.length() / 0.062));
        for (int i = 2; i < count; i++) {
            Place place = run.at((double) i / count);
            Pen pen = sketch.pen(place.joint(), Layer.BODY)
                    .moved(place.center(), place.heading().angle(), place.radius());
            pen.line(crease, 0.75, 0, line - 0.06, -0.06, -1.1);
        }
    }

    private void shell() {
        Pen pen = middle(Tier.SHELL.front("shell"));
        double back = -half() - 1.05;
        double front = half() + 0.62;
        double top = 1.25 + 0.45 * sketch.traits.get("crestSize");
        Color horn = colors.accent().shifted(-0.1, -0.04, 0);
        if (sketch.traits.get("crest", Crest.Kind.class) != Crest.Kind.NONE) {
            for (int i = 0; i < 4; i++) {
                Vec2 rim = Vec2.polar(1, Math.PI * (0.22 + 0.19 * i));
                pen.moved((back + front) / 2 + rim.x() * (front - back) * 0.44, rim.y() * top * 0.88, rim.angle(), 1)
                        .stroke(UNDER, Coat.of(Colors.IVORY), 0, 0, 0.22, 0.55, 0, 0);
            }
        }
        pen.blob(
                OVER,
                Coat.of(horn.shifted(-0.14, 0, -10)).withFinish(Coat.Finish.GLOSSY),
                back,
                -0.25,
                back,
                -0.25,
                front,
                -0.15,
                front,
                -0.15,
                front - 0.1,
                top,
                back + 0.1,
                top);
        // Two ranks of plates, in a frame where the dome is a half circle.
        for (int rank = 0; rank < 2; rank++) {
            int count = rank == 0 ? 2 : 4;
            for (int i = 0; i < count; i++) {
                List<Vec2> plate = new ArrayList<>();
                double gap = rank == 0 ? 0.07 : 0.03;
                double from = (i + gap * count / 2) / count;
                double to = (i + 1 - gap * count / 2) / count;
                double inner = rank == 0 ? 0.1 : 0.56;
                double outer = rank == 0 ? 0.52 : 0.92;
                double[] corners = {
                    from,
                    inner,
                    from,
                    outer,
                    from + 0.01,
                    outer,
                    (from + to) / 2,
                    outer * (rank == 0 ? 1.15 : 1.05),
                    to - 0.01,
                    outer,
                    to,
                    outer,
                    to,
                    inner,
                    to - 0.01,
                    inner,
                    from + 0.01,
                    inner
                };
                for (int c = 0; c < corners.length; c += 2) {
                    Vec2 point = Vec2.polar(corners[c + 1], Math.PI * corners[c]);
                    plate.add(
                            new Vec2((back + front + point.x() * (front - back)) / 2, -0.12 + point.y() * (top + 0.1)));
                }
                pen.blob(PAINT, Coat.of(horn).withTipColor(horn.shifted(0.08, 0, 8)), plate);
            }
        }
        pen.stroke(
                OVER,
                Coat.of(horn.shifted(0.16, -0.02, 12)),
                back,
                -0.25,
                0.14,
                (back + front) / 2,
                -0.36,
                0.17,
                front,
                -0.12,
                0.14);
    }

    private void coil() {
        double radius = Numbers.clamp(0.3 * trunk.length() + 0.1, 1.5 * girth, 0.42)
                * Math.sqrt(sketch.traits.get("crestSize"));
        Place place = trunk.at(0.42);
        Pen pen = sketch.pen(place.joint(), Tier.SHELL.front("shell"))
                .moved(place.center().plus(0, 0.8 * radius), 0, radius);
        Color shell = colors.accent();
        pen.stroke(OVER, Coat.of(shell.shifted(0.1, -0.04, 10)), 0.98, -0.3, 0.14, 0.78, -0.62, 0.2, 0.2, -0.84, 0.14);
        Vec2 center = Vec2.ZERO;
        Dice dice = sketch.traits.dice("coil");
        // A flat coil is seen whorl on whorl. A spire leans back, and each of its whorls lies behind the last.
        boolean spire = dice.chance(0.5);
        double lean = dice.range(2.2, 2.9);
        boolean ribbed = sketch.traits.markings("coil").chance(0.5);
        for (int whorl = 0; whorl < 4; whorl++) {
            int turn = spire ? 3 - whorl : whorl;
            double size = StrictMath.pow(spire ? 0.68 : 0.63, turn) * (spire ? 0.9 : 1);
            Vec2 at = spire ? Vec2.polar(2.1 * (0.9 - size), lean) : center;
            Coat coat = Coat.of(shell.shifted(0.05 * turn - 0.06, 0, 9 * turn)).withFinish(Coat.Finish.GLOSSY);
            pen.stroke(OVER, coat, at.x(), at.y(), size);
            for (int i = 0; i < 9 && turn == 0; i++) {
                Pen spoke = pen.moved(0, 0, 2 * Math.PI * i / 9, size);
                if (ribbed) {
                    spoke.stroke(PAINT, Coat.of(shell.shifted(-0.2, 0, -15)), 0.5, 0.04, 0.02, 0.9, 0, 0.08);
                } else {
                    spoke.stroke(PAINT, Coat.of(colors.belly()), 0.76, 0, 0.08);
                }
            }
            center = center.plus(Vec2.polar(0.22 * size, 4.2 - 1.3 * whorl));
        }
    }

    private void wingCase() {
        Pen pen = middle(Tier.SHELL.front("case"));
        double back = -half() - 1.2;
        double front = half() + 0.72;
        double seam = Numbers.mix(back, front, 0.7);
        double top = 1.05 + 0.2 * sketch.traits.get("crestSize");
        Coat shield = Coat.of(colors.dark()).withFinish(Coat.Finish.GLOSSY);
        pen.blob(
                OVER,
                shield,
                seam - 0.5,
                -0.4,
                seam - 0.5,
                -0.4,
                front - 0.1,
                -0.55,
                front + 0.12,
                0.3,
                front - 0.35,
                top * 0.88,
                seam - 0.5,
                top * 0.85,
                seam - 0.5,
                top * 0.85);
        pen.blob(
                OVER,
                Coat.SKIN.withFinish(Coat.Finish.GLOSSY),
                back - 0.12,
                -0.55,
                (back + seam) / 2,
                -0.72,
                seam + 0.1,
                -0.5,
                seam + 0.3,
                0.5,
                seam + 0.05,
                top * 0.97,
                Numbers.mix(back, seam, 0.45),
                top * 1.12,
                back + 0.05,
                top * 0.62);
        if (colors.skin().marking().isEmpty()) {
            Coat groove = Coat.of(colors.base().toward(colors.dark(), 0.7));
            for (double height : new double[] {-0.25, 0.2, 0.62}) {
                double tail = back + 0.3 + 0.25 * Math.abs(height);
                pen.line(groove, 1.3, tail, 0.75 * height - 0.15, (back + seam) / 2, height * top, seam - 0.1, height);
            }
        }
    }

    private void segments(Run run) {
        double length = run.length();
        int index = 0;
        for (double along = 0; along < length; index++) {
            Place place = run.at(along / length);
            double radius = Math.max(0.025, place.radius() * 1.1);
            Pen pen = sketch.pen(place.joint(), Layer.BODY)
                    .moved(place.center(), place.heading().angle(), radius);
            Color color = index % 2 == 0
                    ? colors.base()
                    : colors.base().toward(colors.dark(), 0.25 + 0.3 * sketch.traits.get("coverage"));
            pen.stroke(OVER, Coat.of(color).withBelly(1).withFinish(Coat.Finish.GLOSSY), -0.03, 0, 1, 0.03, 0, 1);
            if (radius > 0.06) {
                pen.stroke(PAINT, Coat.of(colors.accent()), -0.38, 0.08, 0.2);
            }
            along += Math.max(1.15 * radius, length / 20);
        }
    }

    private void thorax() {
        Place place = trunk.at(0.95);
        Pen pen = sketch.pen(place.joint(), Layer.BODY).moved(place.center(), 0, 1.4 * place.radius());
        Color fur =
                sketch.traits.markings("thorax").chance(0.5) ? colors.dark().shifted(-0.06, 0, -12) : colors.belly();
        Figures.ruff(pen, OVER, Coat.of(fur), 13, 0.8);
        Coat hair = Coat.of(fur.toward(colors.base(), 0.6));
        for (int i = -1; i <= 1; i++) {
            pen.moved(0.1, 0, 0.7 * i, 1).line(hair, 1.2, -0.3, 0.03, -0.5, 0.05, -0.72, -0.03);
        }
    }

    private void beads() {
        Coat shell = Coat.of(colors.base().toward(colors.dark(), 0.55)).withFinish(Coat.Finish.GLOSSY);
        for (double share : new double[] {0.62, 1}) {
            Place place = trunk.at(share);
            sketch.pen(place.joint(), Layer.BODY)
                    .moved(place.center(), place.heading().angle(), 1.12 * place.radius())
                    .stroke(OVER, shell, -0.1, 0, 1, 0.1, 0, 1);
        }
    }

    private void wool() {
        Pen pen = middle(Tier.SHELL.front("wool")).moved(-0.12, 0.12, 0, 1.22);
        double stretch = 1 + Math.max(0, half() - 0.2) / 1.22;
        Color wool = colors.belly().shifted(0.02, 0, 0);
        Figures.cloud(pen, OVER, Coat.of(wool), 15, stretch);
        Coat curl = Coat.of(wool.toward(colors.dark(), 0.35));
        for (int i = 0; i < 5; i++) {
            Pen lock = pen.moved(stretch * (0.3 * i - 0.6), i % 2 == 0 ? 0.25 : -0.25, 0.3 * (i - 2), 0.16);
            lock.line(curl, 1, -1, 0.3, -0.4, -0.45, 0.5, -0.4, 1, 0.3);
        }
    }

    private void ruff(Pen skull) {
        // Behind the head, and in front of the neck: the face is drawn over it again by the parts that follow.
        Pen pen = skull.on(skull.joint(), Tier.MIDLINE.behind("ruff"))
                .moved(-0.5, -0.12, 0, 1.45 + 0.3 * sketch.traits.get("crestSize"));
        Figures.ruff(pen, OVER, Coat.of(colors.dark()), 13, 0.8);
        skull.blob(
                PAINT,
                Coat.of(colors.dark()),
                Figures.scalloped(
                        List.of(
                                new Vec2(-0.05, 1.3),
                                new Vec2(-1.3, 0.9),
                                new Vec2(-2, 0.1),
                                new Vec2(-1.75, -0.35),
                                new Vec2(-2.05, -0.85),
                                new Vec2(-1.5, -1.1),
                                new Vec2(-1.45, -1.7),
                                new Vec2(-0.9, -1.55),
                                new Vec2(-0.5, -2.05),
                                new Vec2(0.25, -1.2),
                                new Vec2(-0.45, -0.7),
                                new Vec2(-0.72, 0),
                                new Vec2(-0.5, 0.7)),
                        -0.08));
    }
}
