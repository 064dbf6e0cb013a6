package dev.bestiary.internal.pipeline.anatomy.limbs;

import static dev.bestiary.blueprint.Detail.Placement.OVER;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.body.Centerline;
import dev.bestiary.internal.pipeline.anatomy.body.Section;
import dev.bestiary.internal.pipeline.anatomy.body.Site;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.util.Numbers;
import java.util.List;

/**
 * What all fins share, and the paired ones on the flanks. Rayed fins are webs in the accent colour; fleshy ones are
 * smooth, in the colour of the back.
 */
public final class Fins {
    private static final double LENGTH = 0.17;
    private static final double LENGTH_FOR_GIRTH = 0.62;
    /** Where paired fins are: along the trunk, and across it on each side. */
    private static final double SHOULDER = 0.85;

    private static final double NEAR_ROOT = -0.28;
    private static final double FAR_ROOT = -0.8;
    /** With too little room below, they are raised by this many radians. */
    private static final double OFF_THE_GROUND = 0.9;

    private static final int SWIMMERETS = 5;
    private static final List<Knot> SWIMMERET =
            List.of(new Knot(0, 0, 0.13), new Knot(0.05, -0.55, 0.1), new Knot(-0.3, -1, 0.03));

    private Fins() {}

    /** Returns the length of a plain fin on this body. */
    static double unit(Site site) {
        return LENGTH + LENGTH_FOR_GIRTH * site.body().girth;
    }

    /** A fin's pen has +X along it, toward the tail. */
    public static void paired(Site site) {
        if (site.part().drawing().isEmpty()) {
            swimmerets(site);
            return;
        }
        Section place = site.trunk(SHOULDER, NEAR_ROOT);
        Site.Spot spot = site.spot();
        Vec2 near = place.point(NEAR_ROOT);
        Vec2 far = spot == null
                ? place.point(FAR_ROOT)
                : spot.section().point(Math.max(FAR_ROOT, spot.place().across() + FAR_ROOT - NEAR_ROOT));
        double raised = far.y() - site.body().ground < unit(site) / 2 ? OFF_THE_GROUND : 0;
        site.draw(
                side -> site.sketch()
                        .pen(place.joint(), Layer.BODY)
                        .moved(
                                side == Side.NEAR ? near : far,
                                place.heading().angle() + Math.PI + side.far(0.4 - raised) - raised,
                                unit(site)),
                site.get("size"));
    }

    /** Toward the head they grow, and reach forward. */
    private static void swimmerets(Site site) {
        Coat coat = Coat.of(site.colors().dark()).withTipColor(site.colors().accent());
        Centerline trunk = site.stretch().trunk();
        for (int i = 0; i < SWIMMERETS; i++) {
            double share = i / (SWIMMERETS - 1.0);
            Section place = trunk.at(share);
            site.sketch()
                    .pen(place.joint(), Tier.MIDLINE.behind("swimmerets"))
                    .moved(
                            place.point(-0.85),
                            place.heading().angle() + 0.6 * share,
                            site.get("size") * Numbers.mix(0.14, 0.22, share))
                    .stroke(OVER, coat, SWIMMERET);
        }
    }
}
