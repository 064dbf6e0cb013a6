package dev.bestiary.internal.pipeline.anatomy.limbs;

import static dev.bestiary.blueprint.Detail.Placement.OVER;
import static dev.bestiary.blueprint.Detail.Placement.ROOTED;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.body.Centerline;
import dev.bestiary.internal.pipeline.anatomy.body.Covering;
import dev.bestiary.internal.pipeline.anatomy.body.Section;
import dev.bestiary.internal.pipeline.anatomy.sketch.Fan;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.pipeline.anatomy.sketch.Traits;
import dev.bestiary.internal.util.Numbers;
import java.util.List;

/** The fins on the flanks, and a shrimp's swimmerets. A fin's pen has +X along it, toward the tail. */
final class PairedFins {
    enum Kind {
        NONE,
        FAN,
        FLIPPER,
        /** A flying fish's. */
        WING
    }

    /** Where the pectoral fins are, as a share of the trunk. */
    private static final double SHOULDER = 0.85;

    private static final Fan FAN = new Fan(5, -0.4, 0.42, share -> 1.1 - 0.42 * share * share, 0.3);
    private static final Fan WING = new Fan(6, -0.36, 0.5, share -> 1.15 - 0.55 * share, -0.45);
    /** The belly hides the root of a far fin, so it is long and raked back, to show a whole shape below. */
    private static final Fan FAR_FAN = new Fan(5, -0.28, 0.36, share -> 0.62 + 0.42 * share * share, -0.1);

    private static final List<Knot> FLIPPER =
            List.of(new Knot(0, 0, 0.2), new Knot(0.45, 0.05, 0.19), new Knot(1, -0.18, 0.02));
    private static final List<Knot> HIND_FLIPPER =
            List.of(new Knot(0, 0, 0.2), new Knot(0.45, 0.05, 0.21), new Knot(1, -0.18, 0.02));
    private static final double HIND_FLIPPER_SIZE = 0.8;
    private static final int SWIMMERETS = 5;
    private static final List<Knot> SWIMMERET =
            List.of(new Knot(0, 0, 0.13), new Knot(0.05, -0.55, 0.1), new Knot(-0.3, -1, 0.03));

    private PairedFins() {}

    static void grow(Fins fins, Centerline trunk) {
        Traits traits = fins.sketch.traits;
        Kind kind = traits.get("pectoralFins", Kind.class);
        for (Side side : Side.values()) {
            if (kind != Kind.NONE) {
                pectoral(fins, kind, side, trunk.at(SHOULDER));
            }
            // What has flippers and no tail fin is built like a turtle, with a second pair at the hips.
            if (kind == Kind.FLIPPER && !Fins.hasTailFin(traits)) {
                hindFlipper(fins, side, trunk.at(0));
            }
        }
        if (Covering.kind(traits).isJointed()) {
            swimmerets(fins.sketch, trunk);
        }
    }

    private static void pectoral(Fins fins, Kind kind, Side side, Section place) {
        Color color = fins.sketch.colors.accent();
        Vec2 root = place.point(side == Side.NEAR ? -0.28 : -0.8);
        double angle = place.heading().angle() + Math.PI + side.far(0.4);
        Pen pen = fins.hinge(side.of("fin"), place.joint(), side.piece("fin", Tier.ARM), root, angle, 1);
        if (kind == Kind.FLIPPER) {
            pen.moved(0, 0.1, 0.75 - side.far(0.25), 1.15).stroke(ROOTED, fins.flesh, FLIPPER);
        } else if (side == Side.FAR) {
            FAR_FAN.draw(pen.moved(0, 0, 0, 0.92), color);
        } else if (kind == Kind.FAN) {
            FAN.draw(pen.moved(0, 0, 0.35, 0.78), color);
        } else {
            WING.draw(pen.moved(0, 0, 0.42, 1.25), color);
        }
    }

    private static void hindFlipper(Fins fins, Side side, Section hip) {
        Vec2 root = hip.point(side == Side.NEAR ? -0.55 : -0.7);
        double angle = hip.heading().angle() + Math.PI + 0.5 + side.far(0.35);
        fins.sketch
                .pen(hip.joint(), side.piece("hind_fin", Tier.LEG_A))
                .moved(root, angle, HIND_FLIPPER_SIZE * fins.unit)
                .stroke(ROOTED, fins.flesh, HIND_FLIPPER);
    }

    /** Draws the row of small legs under a hard shell. Toward the head they grow, and reach forward. */
    private static void swimmerets(Sketch sketch, Centerline trunk) {
        Coat coat = Coat.of(sketch.colors.dark()).withTipColor(sketch.colors.accent());
        for (int i = 0; i < SWIMMERETS; i++) {
            double share = i / (SWIMMERETS - 1.0);
            Section place = trunk.at(share);
            sketch.pen(place.joint(), Tier.MIDLINE.behind("swimmerets"))
                    .moved(place.point(-0.85), place.heading().angle() + 0.6 * share, Numbers.mix(0.14, 0.22, share))
                    .stroke(OVER, coat, SWIMMERET);
        }
    }
}
