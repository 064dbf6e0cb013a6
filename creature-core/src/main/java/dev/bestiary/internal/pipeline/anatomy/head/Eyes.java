package dev.bestiary.internal.pipeline.anatomy.head;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail.Placement;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.View;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.body.Site;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Measures;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.util.Numbers;
import java.util.List;
import java.util.Locale;

/** Eyes, and the brows and creases round them that give a face its mood. */
public final class Eyes {
    /** Past these fiercenesses the lid slants into a frown and then a glare; below the other, it droops. */
    private static final double FROWNS = 0.55;

    private static final double GLARES = 0.82;
    private static final double DROWSY = 0.14;
    /** From this age on, an eye has a heavy lid, a bag and a white brow. */
    static final double OLD = 0.45;

    private static final double BEAD_SIZE = 0.78;
    /** On a coat that is darker than this, a bead has a pale rim and a brow is lighter than the coat. */
    static final double DARK_COAT = 0.46;

    /** Two, three and four eyes on a skull, whose radii are shares of that of a single one. */
    private static final List<List<Knot>> CLUSTERS = List.of(
            List.of(new Knot(0.42, 0.16, 0.8), new Knot(-0.2, 0.4, 0.62)),
            List.of(new Knot(0.46, 0.1, 0.72), new Knot(0.02, 0.52, 0.58), new Knot(-0.22, 0, 0.5)),
            List.of(
                    new Knot(0.5, 0.08, 0.66),
                    new Knot(0.2, 0.58, 0.5),
                    new Knot(-0.08, 0.02, 0.5),
                    new Knot(-0.32, 0.46, 0.4)));

    /** A stalk is grown from this length on. In radii of the skull. */
    public static final double SHORTEST_STALK = 0.25;

    private static final Vec2 STALK_ROOT = new Vec2(0.15, 0.7);

    /** Brows, in radii of the eye. */
    private static final List<Knot> FROWN =
            List.of(new Knot(-0.7, 1.3, 0.05), new Knot(0.3, 1.14, 0.17), new Knot(1.25, 0.55, 0.07));

    private static final List<Knot> GLARE =
            List.of(new Knot(-1.25, 1.35, 0.04), new Knot(0, 1, 0.3), new Knot(1.35, 0.2, 0.12));
    private static final List<Knot> BROW =
            List.of(new Knot(-0.85, 1.08, 0.03), new Knot(-0.2, 1.34, 0.1), new Knot(0.5, 1.25, 0.04));
    private static final List<Knot> OLD_BROW =
            List.of(new Knot(0.8, 1.2, 0.12), new Knot(-0.1, 1.3, 0.24), new Knot(-1.35, 0.8, 0.02));
    private static final List<Knot> SHADOW = List.of(new Knot(-0.5, 0.1, 1.5), new Knot(0.2, -0.1, 1.6));

    private Eyes() {}

    public static void grow(Site site) {
        double radius = site.get("size");
        int count = (int) Math.round(site.get("count"));
        if (site.body().isFrontal() && site.spot() == null) {
            FrontalEyes.grow(site);
        } else if (site.get("stalk") >= SHORTEST_STALK) {
            onStalks(site, count + 1);
        } else {
            Vec2 place = new Vec2(Math.min(0.36, 0.74 - radius), Math.max(0.2, radius - 0.17));
            Pen skull = site.skull(place, false);
            one(
                    site.sketch(),
                    site.part(),
                    count == 1 ? skull.moved(place, 0, radius) : inCluster(skull, count, 0, radius));
            for (int i = 1; i < count; i++) {
                bare(site.sketch(), site.part(), inCluster(skull, count, i, radius));
            }
        }
    }

    /** Adds an eye and its brow at a pen's origin. Its radius is the pen's unit. */
    public static void one(Sketch sketch, Measures part, Pen pen) {
        Pen socket = bare(sketch, part, pen);
        if (pupil(part) == Eye.Pupil.COMPOUND) {
            return;
        }
        Coloring colors = sketch.colors;
        double fierce = part.get("fierceness");
        Coat brow = Coat.of(
                colors.base().lightness() < DARK_COAT
                        ? colors.base().shifted(0.2, 0, 0)
                        : colors.dark().shifted(-0.1, 0, 0));
        if (fierce > GLARES) {
            socket.stroke(Placement.AIRBRUSH, Coat.of(colors.ink()), SHADOW);
            socket.stroke(Placement.PAINT, Coat.of(colors.ink()), GLARE);
        } else if (part.get("age") > OLD) {
            socket.stroke(Placement.PAINT, Coat.of(Coloring.ENAMEL), OLD_BROW);
        } else {
            socket.stroke(Placement.PAINT, brow, fierce > FROWNS ? FROWN : BROW);
        }
        if (part.get("age") > OLD) {
            socket.line(brow, 0.8, new Vec2(-1.05, -0.8), new Vec2(-0.3, -1.3), new Vec2(0.55, -1.2));
        }
    }

    private static Pen inCluster(Pen skull, int count, int index, double radius) {
        Knot eye = CLUSTERS.get(count - 2).get(index);
        return skull.moved(eye.point(), 0, eye.radius() * Math.min(radius, 0.46));
    }

    /** The stalks fan out from the crown, and each ends in a ball that holds its eye. */
    private static void onStalks(Site site, int stalks) {
        Pen skull = site.skull(STALK_ROOT, true);
        double length = 0.5 + site.get("stalk");
        double radius = site.get("size") * (stalks > 2 ? 0.75 : 0.9);
        for (int i = 0; i < stalks; i++) {
            double lean = (i - (stalks - 1) / 2.0) * Math.min(0.7, 2.3 * radius / length);
            String name = "stalk" + (i + 1);
            Layer layer = Layer.of(name, Tier.HORN.behind(name).depth() + i + 1);
            Pen pen = skull.on(skull.joint(), layer).moved(STALK_ROOT.plus(-0.5 * lean, 0), 1.35 + lean, 1);
            List<String> joints = pen.chain(
                    name,
                    List.of(new Knot(0, 0, 0.19), new Knot(0.5 * length, 0.08, 0.12), new Knot(length, 0, 0.13)),
                    Coat.SKIN.withPattern(0),
                    Role.ANTENNA);
            Pen ball = pen.on(joints.get(2), layer).moved(length, 0, skull.angle() - pen.angle(), radius);
            ball.disc(Placement.MERGED, Coat.SKIN.withPattern(0), -0.08, 0, 1.12);
            bare(site.sketch(), site.part(), ball);
        }
    }

    /** Adds an eye alone, and returns a pen whose unit is its radius. */
    private static Pen bare(Sketch sketch, Measures part, Pen pen) {
        return bare(sketch, part, pen, "eye", new Vec2(0.95, -0.1));
    }

    /** The same, with a name and a resting gaze. */
    public static Pen bare(Sketch sketch, Measures part, Pen pen, String name, Vec2 gaze) {
        double fierce = part.get("fierceness");
        Eye.Pupil pupil = pupil(part);
        Pen socket = pen.moved(0, 0, 0, pupil == Eye.Pupil.BEAD ? BEAD_SIZE : 1);
        Vec2 center = pen.at(0, 0);
        Color iris = Coloring.clean(0.68, 0.15, part.get("hue"));
        Color facets = sketch.colors.accent().chroma() < 0.1 ? iris : sketch.colors.accent();
        Eye eye = Eye.of(name, pen.joint(), center.x(), center.y(), socket.unit())
                .withIris(pupil == Eye.Pupil.COMPOUND ? facets : iris)
                .withPupil(pupil)
                .withGaze(gaze);
        if (pupil != Eye.Pupil.COMPOUND && sketch.view() == View.SIDE) {
            if (fierce > FROWNS) {
                double glare = Numbers.smoothstep(GLARES - 0.05, 1, fierce);
                eye = eye.withLid(Numbers.mix(0.14, 0.3, fierce) + 0.12 * glare)
                        .withTilt(Numbers.clamp(pen.angle() - 0.5 * fierce, -1, 1));
            } else if (fierce < DROWSY || part.get("age") > OLD) {
                eye = eye.withLid(0.3 + 0.1 * part.get("age")).withTilt(Numbers.clamp(pen.angle() + 0.12, -1, 1));
            }
        }
        if (pupil == Eye.Pupil.BEAD && sketch.colors.base().lightness() < DARK_COAT) {
            socket.disc(Placement.PAINT, Coat.of(sketch.colors.base().shifted(0.4, 0, 0)), 0, 0, 1.22);
        }
        sketch.eye(eye);
        return socket;
    }

    static Eye.Pupil pupil(Measures part) {
        return Eye.Pupil.valueOf(part.stem().toUpperCase(Locale.ROOT));
    }
}
