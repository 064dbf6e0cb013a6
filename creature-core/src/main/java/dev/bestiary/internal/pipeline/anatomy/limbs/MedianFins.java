package dev.bestiary.internal.pipeline.anatomy.limbs;

import static dev.bestiary.blueprint.Detail.Placement.OVER;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Part;
import dev.bestiary.blueprint.Role;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.body.Centerline;
import dev.bestiary.internal.pipeline.anatomy.body.Landmarks;
import dev.bestiary.internal.pipeline.anatomy.body.Section;
import dev.bestiary.internal.pipeline.anatomy.body.Site;
import dev.bestiary.internal.pipeline.anatomy.sketch.Contour;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.pipeline.anatomy.sketch.Web;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The fins on the midline: the dorsal fin on the back, and the anal fin under the belly. */
public final class MedianFins {

    /**
     * A row of rays.
     *
     * @param lean the radians by which the first ray leans back
     * @param height the length of a ray, at a share of the way from the first to the last
     * @param bulge how far the web's edge bows out between two rays
     */
    private record Rays(double lean, DoubleUnaryOperator height, double bulge) {}

    private static final Rays SPINY = new Rays(0.35, share -> 0.62 - 0.28 * share, -0.34);
    private static final Rays SPINY_ANAL = new Rays(0.7, share -> 0.5 - 0.2 * share, 0.2);
    private static final Rays SAIL = new Rays(0.4, share -> 0.28 + 0.62 * arch(0.3 + 0.66 * share), 0.22);
    private static final Rays SAIL_ANAL = new Rays(0.7, share -> 0.55 - 0.25 * share, 0.2);
    private static final Rays SWEPT = new Rays(0.72, share -> 1.45 - 1.1 * Math.sqrt(share), -0.08);
    private static final Rays SWEPT_ANAL =
            new Rays(0.72, share -> 0.85 * SWEPT.height().applyAsDouble(share), -0.08);
    private static final Rays LANCES = new Rays(0.1, share -> 0.5 + 0.55 * arch(0.2 + 0.75 * share), -1.7);
    private static final Rays LANCES_ANAL = new Rays(0.7, share -> 0.6 - 0.25 * share, -0.6);
    private static final Rays RIBBON = new Rays(0.6, share -> 0.2 + 0.2 * arch(share), 0.22);

    private static final double RAY_SPACING = 0.08;
    private static final int FEWEST_RAYS = 4;
    private static final int MOST_RAYS = 16;
    /** The last ray leans this many radians further back than the first. */
    private static final double RAKE = 0.45;
    /** How far from the axis a ray and a blade are rooted, in radii of the body. */
    private static final double RAY_ROOT = 0.6;

    private static final double BLADE_ROOT = 0.8;
    private static final double ANAL_BLADE_SIZE = 0.42;
    /** How far a dorsal fin runs on down the tail. */
    private static final double OVERRUN = 0.2;
    /** Places on the body, as shares of the way from the tail's tip. */
    private static final double CHEST = 1;

    private static final double TAIL_END = 0.01;

    /** Where a fin stands. Its sign turns a height above the back into one below the belly. */
    private enum Edge {
        BACK("dorsal_fin", 1),
        BELLY("anal_fin", -1);

        final String fin;
        final double sign;

        Edge(String fin, double sign) {
            this.fin = fin;
            this.sign = sign;
        }
    }

    private final Site site;
    /** The tail and the trunk. */
    private final Centerline body;

    private final double unit;

    private MedianFins(Site site, Centerline body) {
        this.site = site;
        this.body = body;
        unit = site.get("size") * Fins.unit(site);
    }

    public static void grow(Site site) {
        Landmarks stretch = site.stretch();
        Centerline body = stretch.back();
        MedianFins median = new MedianFins(site, body);
        double rear = Math.max(0.22, 1 - (stretch.trunk().length() + OVERRUN) / body.length());
        Section middle = site.trunk(0.55, BLADE_ROOT);
        switch (site.part().stem()) {
            case "spiny" -> median.longAndShort(SPINY, SPINY_ANAL, rear);
            case "sail" -> median.longAndShort(SAIL, SAIL_ANAL, rear);
            case "lances" -> median.longAndShort(LANCES, LANCES_ANAL, rear);
            case "swept" -> {
                median.rayed(Edge.BACK, SWEPT, Numbers.mix(rear, CHEST, 0.8), rear - 0.1);
                median.rayed(Edge.BELLY, SWEPT_ANAL, Numbers.mix(rear, CHEST, 0.55), rear - 0.1);
            }
            case "ribbon" -> {
                median.rayed(Edge.BACK, RIBBON, CHEST, TAIL_END);
                median.rayed(Edge.BELLY, RIBBON, 0.4, TAIL_END);
            }
            case "blade" -> {
                median.blade(Edge.BACK, middle, 1);
                // A whale has no anal fin.
                if (stretch.part(Part.Kind.TAIL_FIN)
                        .filter(fin -> fin.entry().name().equals("fluke"))
                        .isEmpty()) {
                    median.blade(Edge.BELLY, body.at(0.8 * rear), ANAL_BLADE_SIZE);
                }
            }
            default ->
                site.draw(site.sketch()
                        .pen(middle.joint(), Layer.BODY)
                        .moved(middle.point(BLADE_ROOT), middle.heading().angle(), Fins.unit(site)));
        }
    }

    /** A fin under the belly would drag on the ground. */
    private boolean fits(Edge edge) {
        return edge == Edge.BACK || !site.body().stands();
    }

    /** Draws a dorsal fin along the whole trunk, and a short anal fin under its rear end. */
    private void longAndShort(Rays dorsal, Rays anal, double rear) {
        rayed(Edge.BACK, dorsal, CHEST, rear);
        rayed(Edge.BELLY, anal, rear + 0.14, rear - 0.06);
    }

    /** Draws a fin between two shares of the body, from front to back. It bends with the body. */
    private void rayed(Edge edge, Rays rays, double from, double to) {
        if (!fits(edge)) {
            return;
        }
        int gaps = Numbers.clamp((int) ((from - to) * body.length() / RAY_SPACING), FEWEST_RAYS, MOST_RAYS);
        List<Vec2> roots = new ArrayList<>();
        List<Vec2> tips = new ArrayList<>();
        for (int i = 0; i <= gaps; i++) {
            double share = (double) i / gaps;
            Section place = body.at(Numbers.mix(from, to, share));
            Vec2 out = place.heading().left().times(edge.sign).rotated(edge.sign * (rays.lean() + RAKE * share));
            roots.add(place.point(RAY_ROOT * edge.sign));
            tips.add(place.point(edge.sign).plus(out.times(unit * rays.height().applyAsDouble(share))));
        }
        if (edge == Edge.BELLY) {
            Collections.reverse(roots);
            Collections.reverse(tips);
        }
        Pen pen = site.sketch().pen(body.at((from + to) / 2).joint(), Tier.MIDLINE.behind(edge.fin));
        Web.draw(pen, site.colors().accent(), roots, tips, rays.bulge());
    }

    private void blade(Edge edge, Section place, double size) {
        if (!fits(edge)) {
            return;
        }
        double up = edge.sign;
        Contour blade = new Contour()
                .corner(0.5, -0.15 * up)
                .bend(0.25, 0.8 * up)
                .corner(-0.55, 1.05 * up)
                .bend(-0.25, 0.45 * up)
                .corner(-0.6, -0.15 * up);
        Color base = site.colors().base();
        site.sketch()
                .pen(place.joint(), Layer.BODY)
                .moved(place.point(BLADE_ROOT * up), place.heading().angle(), size * unit)
                .hinged(edge.fin, Tier.MIDLINE.behind(edge.fin), Role.FIN)
                .sheet(
                        OVER,
                        Coat.of(base).withTipColor(base.toward(site.colors().dark(), 0.75)),
                        blade);
    }

    /** Rises from 0 to 1 and falls again, as the share goes from 0 to 1. */
    private static double arch(double share) {
        return StrictMath.sin(Math.PI * share);
    }
}
