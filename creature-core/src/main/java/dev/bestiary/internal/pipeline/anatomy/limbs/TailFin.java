package dev.bestiary.internal.pipeline.anatomy.limbs;

import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.color.Color;
import dev.bestiary.internal.pipeline.anatomy.body.Section;
import dev.bestiary.internal.pipeline.anatomy.body.Site;
import dev.bestiary.internal.pipeline.anatomy.sketch.Fan;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The fin at the end of the tail. Its pen's +X points straight back, so +Y is down. */
public final class TailFin {

    private static final double SIZE = 1.25;
    /** How far before the tail's end it is hinged. */
    private static final double FLESHY_INSET = 0.02;

    private static final double RAYED_INSET = 0.04;
    private static final int FORKED_RAYS = 9;
    private static final int FAN_RAYS = 7;
    private static final int VEIL_RAYS = 10;
    private static final double FORK_LENGTH = 1.2;
    /** The shortest ray of a fan or a veil. */
    private static final double RAY_LENGTH = 0.85;

    private static final double LOBE_LENGTH = 0.62;

    private TailFin() {}

    /** A drawn fin lies over the tail with its outline open there, and a rayed one comes out from behind it. */
    public static void grow(Site site) {
        Site.Spot spot = site.spot();
        Section end = spot == null
                ? site.body().end()
                : new Section(
                        spot.section().joint(),
                        spot.point(),
                        0,
                        spot.outward(spot.section().heading().times(-1)).times(-1));
        boolean drawn = site.part().drawing().isPresent();
        Pen pen = site.sketch()
                .pen(end.joint(), Layer.BODY)
                .moved(
                        end.center().plus(end.heading().times(drawn ? FLESHY_INSET : RAYED_INSET)),
                        end.heading().times(-1).angle(),
                        SIZE * Fins.unit(site));
        site.draw(pen);
        if (!drawn) {
            rayed(site, pen.moved(0, 0, 0, site.get("size")).hinged("tail_fin", Tier.JAW.behind("tail_fin"), Role.FIN));
        }
    }

    private static void rayed(Site site, Pen pen) {
        String kind = site.part().stem();
        Color color = site.colors().accent();
        Dice dice = site.part().dice("tail fin");
        double spread = dice.range(0.55, 0.92);
        double notch = dice.range(0.42, 0.72);
        double lobes = dice.between(1, 3);
        double droop = dice.range(0, 0.4);
        double scallop = dice.pick(List.of(0.4, 0.25, -0.25));
        if (kind.equals("forked")) {
            DoubleUnaryOperator fork =
                    share -> Numbers.mix(notch, FORK_LENGTH, StrictMath.pow(Math.abs(2 * share - 1), 1.2));
            new Fan(FORKED_RAYS, -spread, spread, fork, -0.1).draw(pen, color);
        } else if (kind.equals("fan")) {
            DoubleUnaryOperator round = share -> RAY_LENGTH + droop * StrictMath.sin(Math.PI * share);
            new Fan(FAN_RAYS, -spread, spread, round, scallop).draw(pen, color);
        } else {
            DoubleUnaryOperator lobed = share ->
                    RAY_LENGTH + LOBE_LENGTH * Math.abs(StrictMath.sin(Math.PI * lobes * (0.06 + 0.88 * share)));
            new Fan(VEIL_RAYS, droop - spread, droop + spread, lobed, scallop).draw(pen, color);
        }
    }
}
