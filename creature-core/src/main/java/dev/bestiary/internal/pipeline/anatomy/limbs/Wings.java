package dev.bestiary.internal.pipeline.anatomy.limbs;

import dev.bestiary.blueprint.Part;
import dev.bestiary.internal.pipeline.anatomy.body.Covering;
import dev.bestiary.internal.pipeline.anatomy.body.Section;
import dev.bestiary.internal.pipeline.anatomy.body.Site;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.util.Numbers;
import java.util.function.Function;

/**
 * A pair of wings, raised at the top of their beat. The pen's origin is the shoulder, its unit is the span, +X runs out to
 * the tip, and +Y toward the trailing edge.
 */
public final class Wings {
    /** Where the wings are, as shares of the trunk. */
    private static final double SHOULDER = 0.72;

    private static final double INSECT_SHOULDER = 0.92;
    /** How far above the axis they are rooted, in radii of the body. */
    private static final double JOINTED_ROOT = 0.3;

    private static final double STIFF_ROOT = 0.6;
    /** The span is at least this many girths. */
    private static final double LEAST_SPAN = 2.6;

    private Wings() {}

    public static void grow(Site site) {
        site.keepOffTheFace();
        String stem = site.part().stem();
        boolean jointed = stem.equals("feathered") || stem.equals("membrane");
        boolean insect = site.body()
                .part(Part.Kind.COVERING)
                .filter(part -> Covering.isJointed(part.stem()))
                .isPresent();
        Section shoulder = site.trunk(insect ? INSECT_SHOULDER : SHOULDER, jointed ? JOINTED_ROOT : STIFF_ROOT);
        double span = Math.max(site.get("span"), LEAST_SPAN * site.body().girth);
        double angle = Numbers.mix(1.85, 2.2, site.get("sweep"));
        Function<Side, Pen> pens = side -> site.sketch()
                .pen(shoulder.joint(), side.limb("wing", Tier.WING))
                .moved(
                        shoulder.center()
                                .plus(
                                        side.far(0.03),
                                        shoulder.radius() * (jointed ? JOINTED_ROOT + side.far(0.2) : STIFF_ROOT)),
                        angle - side.far(0.52),
                        span * (1 - side.far(0.08)));
        double thick = Numbers.clamp(0.42 * shoulder.radius() / span, 0.05, 0.1);
        site.draw(pens, 1);
        for (Side side : Side.values()) {
            switch (stem) {
                case "feathered" -> FeatheredWing.grow(site, side, pens.apply(side), thick);
                case "membrane" -> MembraneWing.grow(site, side, pens.apply(side), 0.8 * thick);
                case "painted" -> PaintedWings.grow(site, side, pens.apply(side).moved(0, 0, side.far(0.14), 1));
                default -> {}
            }
        }
    }
}
