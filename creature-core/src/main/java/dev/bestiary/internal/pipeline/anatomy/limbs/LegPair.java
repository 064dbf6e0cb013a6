package dev.bestiary.internal.pipeline.anatomy.limbs;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Part;
import dev.bestiary.blueprint.Place;
import dev.bestiary.blueprint.Role;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.body.Landmarks;
import dev.bestiary.internal.pipeline.anatomy.body.Section;
import dev.bestiary.internal.pipeline.anatomy.body.Site;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Measures;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.util.Numbers;
import java.util.Objects;

/**
 * One pair of legs. A leg of flesh has the joints hip, knee, ankle and toe, and a bare joint {@code _foot} on the ground
 * under the toe. An insect's leg ends in a point, which is its {@code _foot}.
 */
public final class LegPair {
    /** The colour of the lower legs. */
    enum Socks {
        NONE,
        DARK,
        PALE,
        GOLD,
        /** The whole leg is dark. */
        BOOTS
    }

    /**
     * How a leg of flesh is folded. Each joint is given as how far it lies ahead of the straight line from hip to
     * foot and how high it is, both as shares of the hip's height.
     *
     * @param thigh the thigh's radius, as a share of the body's
     */
    private record Fold(double kneeAhead, double kneeHigh, double ankleAhead, double ankleHigh, double thigh) {
        static final Fold KNEE_FORWARD = new Fold(0.15, 0.6, -0.12, 0.3, 0.84);
        static final Fold KNEE_BACK = new Fold(-0.11, 0.58, -0.01, 0.24, 0.6);
        /** Folded for a leap. */
        static final Fold CROUCHED = new Fold(0.36, 0.66, -0.24, 0.24, 0.86);
        /** Nearly straight, under a great weight. */
        static final Fold PILLAR = new Fold(0.1, 0.58, -0.03, 0.3, 0.76);

        static final Fold SPRAWLED_FORWARD = new Fold(0.5, 0.72, 0.1, 0.3, 0.62);
        static final Fold SPRAWLED_BACK = new Fold(-0.42, 0.66, -0.1, 0.3, 0.56);
    }

    /** A hip lies this many of the body's radii below its axis. */
    public static final double HIP = 0.12;

    private static final double FRONTAL_HIP = 0.45;
    static final double INSECT_HIP = 0.7;
    /** A haunch is set back by this many of them, so that it makes the line of the rump. */
    public static final double HAUNCH = 0.14;
    /** A leg on the trunk is a hind leg up to this share of the way along it. */
    private static final double HIND = 0.3;
    /** Hanging feet point down and back, by this many radians. */
    private static final double DANGLE = -0.95;
    /** The radii of an insect's thigh and knee, in radii of its lower leg. */
    private static final double INSECT_THIGH = 1.6;

    private static final double INSECT_KNEE = 1.1;
    /** How far a spider's knee is above its hip, as a share of the hip's height. One that points forward stays lower. */
    private static final double ARCH = 0.6;
    /** The radius at the end of an insect's leg. */
    private static final double POINT = 0.007;

    private final Site site;
    private final Sketch sketch;
    private final LegSize size;
    private final Section place;
    private final boolean hind;
    private final double radius;
    private final Tier tier;

    /** How far apart the hips are, on a body that is seen from the front. */
    private final double straddle;

    /** Where the near foot is. */
    private final Vec2 foot;

    private LegPair(Site site) {
        this.site = site;
        sketch = site.sketch();
        Landmarks body = site.body();
        size = LegSize.of(site.part(), body);
        place = site.trunk(0, size.insect() ? -INSECT_HIP : -HIP);
        Place at = Objects.requireNonNull(site.spot()).place();
        String pair = site.part().choice("pair");
        hind = pair.equals("either") ? at.along() < HIND || at.region() == Place.Region.TAIL : pair.equals("hind");
        radius = size.radius();
        tier = Tier.leg(body.legs++);
        straddle = body.isFrontal() ? Math.max(0, body.flank - size.stagger()) : 0;
        site.keepOffTheFace();
        double x = place.center().x()
                + usualStep(size, place, at.along(), hind, body.stands())
                + site.get("step")
                - straddle / 2;
        // A hip that is too near the ground still gets a whole leg.
        foot = new Vec2(
                x,
                body.stands()
                        ? Math.min(body.ground, place.center().y() - 3 * radius)
                        : place.center().y() - place.radius() - size.clearance());
    }

    /** Grows a pair at its place. It stands on the ground if there is one, and otherwise hangs. */
    public static void grow(Site site) {
        LegPair pair = new LegPair(site);
        if (pair.size.insect()) {
            pair.jointed(pair.size.stagger(), site.part().stem().equals("bristle"));
        } else if (site.part().stem().equals("human")) {
            HumanLimbs.legs(site, pair.size, pair.place, pair.foot, pair.tier, pair.sock());
        } else {
            pair.fleshy(
                    pair.fold(),
                    pair.size.stagger() + pair.straddle,
                    site.body().stands() ? 0 : DANGLE);
        }
    }

    /** Returns how far ahead of the body's axis at the hip a foot is put, before the leg's own step is added. */
    static double usualStep(LegSize size, Section place, double along, boolean hind, boolean stands) {
        if (!stands) {
            return -size.clearance() * Numbers.mix(0.75, 0.1, along);
        }
        return size.insect() ? 1.2 * size.hipHeight() * (along - 0.5) : hind ? -2 * HAUNCH * place.radius() : 0;
    }

    private Fold fold() {
        boolean pillars = site.body().stands() && (size.pillars() || site.body().isFrontal());
        return switch (site.part().stem()) {
            case "sprawled" -> hind ? Fold.SPRAWLED_FORWARD : Fold.SPRAWLED_BACK;
            case "crouched" -> hind ? Fold.CROUCHED : Fold.KNEE_BACK;
            case "backward" -> Fold.KNEE_BACK;
            default -> !hind ? Fold.KNEE_BACK : pillars ? Fold.PILLAR : Fold.KNEE_FORWARD;
        };
    }

    /** Grows both legs of flesh. The far foot stands {@code stagger} further forward. */
    private void fleshy(Fold fold, double stagger, double footAngle) {
        Measures feet = site.part()
                .carried(Part.Kind.FOOT)
                .orElseThrow()
                .with("leg", radius)
                .with("fierceness", site.get("fierceness"));
        Color sock = sock();
        boolean booted = site.part().choice("socks", Socks.class) == Socks.BOOTS;
        Color base = booted ? sock : sketch.colors.base();
        Coat skin = booted ? Coat.of(sock) : Coat.SKIN;
        for (Side side : Side.values()) {
            String name = side.of("leg");
            Layer layer = side.limb("leg", tier);

            double setBack = hind ? HAUNCH * place.radius() : 0;
            boolean frontal = site.body().isFrontal();
            double across = frontal ? 0.85 * (side.far(stagger) - stagger / 2) : side.far(0.3 * stagger) - setBack;
            Vec2 hip = place.center().plus(across, -(frontal ? FRONTAL_HIP : HIP) * place.radius());
            Vec2 sole = foot.plus(side.far(stagger), 0);
            Vec2 toe = sole.plus(Vec2.polar(size.sole().height() * radius, Math.PI / 2 + footAngle));
            double height = hip.y() - toe.y();
            double thigh = Numbers.clamp(
                    Math.min(fold.thigh() * place.radius(), 0.48 * height),
                    1.25 * radius,
                    (frontal ? 1.7 : 5.6) * radius);
            Knot knee = joint(toe, hip, fold.kneeAhead(), fold.kneeHigh() - 0.04, Numbers.mix(radius, thigh, 0.36));
            Knot ankle = joint(toe, hip, fold.ankleAhead(), fold.ankleHigh() - 0.04, 1.08 * radius);

            String joint = sketch.socket(name + "_hip", place.joint(), hip, layer, Role.LEG);
            joint = sketch.smooth(name + "_knee", joint, thigh, knee, skin, layer, Role.LEG);
            Color shin = base.toward(sock, 0.7);
            joint = sketch.smooth(
                    name + "_ankle",
                    joint,
                    knee.radius(),
                    ankle,
                    skin.withPattern(0.8 * skin.pattern()).withTipColor(shin),
                    layer,
                    Role.LEG);
            joint = sketch.smooth(
                    name + "_toe",
                    joint,
                    ankle.radius(),
                    Knot.at(toe, radius),
                    Coat.of(shin).withTipColor(sock),
                    layer,
                    Role.LEG);
            sketch.socket(name + "_foot", joint, sole, layer, Role.LEG);
            Pen pen = sketch.pen(joint, layer).moved(sole, footAngle, radius);
            feet.drawing().orElseThrow().draw(any -> pen, 1, sketch.colors.onLimb(sock), feet::get);
        }
    }

    /** Grows both legs of an insect, of three hard segments, or of two if {@code simple}. */
    private void jointed(double stagger, boolean simple) {
        Coloring colors = sketch.colors;
        boolean arched = site.part().stem().equals("arched");
        Coat upper = Coat.of(colors.dark().toward(colors.base(), 0.3));
        Coat lower = upper.withTipColor(
                site.part().choice("socks", Socks.class) == Socks.NONE ? colors.dark() : colors.accent());
        for (Side side : Side.values()) {
            String name = side.of("leg");
            Layer layer = side.piece("leg", tier);
            Vec2 hip = place.center().plus(side.far(0.6 * stagger), -INSECT_HIP * place.radius());
            Vec2 tip = foot.plus(side.far(stagger), POINT);
            double height = hip.y() - tip.y();
            double outward = foot.x() > place.center().x() + 0.1 * height ? 1 : -1;
            double spread = Math.min(1, Math.abs(foot.x() - place.center().x()) / height);
            // A knee that points forward stays low, clear of the face.
            double lift = outward > 0 ? 0.04 : 0.2;
            Knot knee = simple
                    ? joint(tip, hip, 0.3 * outward, 0.58, 0.9 * radius)
                    : joint(tip, hip, outward * (0.26 + 0.12 * spread), 0.66 + lift * spread, INSECT_KNEE * radius);

            if (arched) {
                knee = joint(tip, hip, 0.25 * outward, 0.62, INSECT_KNEE * radius);
                // Over a foot that stands under its hip, a high knee would be shut too tight to take a step.
                double open = Numbers.mix(0.3, 1, Numbers.smoothstep(0.3, 1.6, Math.abs(tip.x() - hip.x()) / height));
                double x = hip.x() + outward * Math.max(outward * (knee.x() - hip.x()), 0.55 * height);
                knee = new Knot(x, hip.y() + open * ARCH * height * (outward > 0 ? 0.45 : 1), knee.radius());
            }
            String joint = sketch.socket(name + "_hip", place.joint(), hip, layer, Role.LEG);
            joint = sketch.jointed(
                    name + "_knee", joint, (simple ? 1.3 : INSECT_THIGH) * radius, knee, 0, upper, layer, Role.LEG);
            double last = knee.radius();
            if (!simple) {
                Knot ankle = arched
                        ? joint(tip, knee.point(), 0.14 * outward, 0.5, 0.9 * radius)
                        : joint(tip, hip, outward * 0.06, 0.24, 0.8 * radius);
                joint = sketch.jointed(name + "_ankle", joint, last, ankle, -0.25 * outward, upper, layer, Role.LEG);
                last = ankle.radius();
            }
            sketch.jointed(
                    name + "_foot",
                    joint,
                    last,
                    Knot.at(tip, POINT),
                    simple ? -0.5 * outward : 0,
                    lower,
                    layer,
                    Role.LEG);
        }
    }

    private static Knot joint(Vec2 toe, Vec2 hip, double ahead, double high, double radius) {
        return Knot.at(toe.toward(hip, high).plus(ahead * (hip.y() - toe.y()), 0), radius);
    }

    private Color sock() {
        Coloring colors = sketch.colors;
        return switch (site.part().choice("socks", Socks.class)) {
            case NONE -> colors.base();
            case DARK -> colors.dark().toward(colors.base(), 0.15);
            case PALE -> colors.belly();
            case BOOTS -> colors.dark();
            case GOLD -> Coloring.GOLD.shifted(-0.04, 0, -8);
        };
    }
}
