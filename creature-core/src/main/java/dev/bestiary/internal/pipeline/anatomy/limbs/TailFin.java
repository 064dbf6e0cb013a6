package dev.bestiary.internal.pipeline.anatomy.limbs;

import static dev.bestiary.blueprint.Detail.Placement.ROOTED;

import dev.bestiary.blueprint.Layer;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.body.Centerline;
import dev.bestiary.internal.pipeline.anatomy.body.Section;
import dev.bestiary.internal.pipeline.anatomy.sketch.Contour;
import dev.bestiary.internal.pipeline.anatomy.sketch.Fan;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.pipeline.anatomy.sketch.Traits;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The fin at the end of the tail. Its pen's +X points straight back, so +Y is down. */
final class TailFin {
    enum Kind {
        NONE,
        FORKED,
        FAN,
        /** Long and flowing. */
        VEIL,
        /** A shark's. */
        CRESCENT,
        /** A whale's. */
        FLUKE
    }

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
    private static final double FLUKE_SIZE = 1.3;
    private static final Contour CRESCENT = new Contour()
            .corner(-0.2, 0)
            .bend(0.05, -0.12)
            .bend(0.25, -0.66)
            .corner(0.92, -1.02) // The long upper lobe.
            .bend(0.58, -0.42)
            .bend(0.4, 0.05)
            .corner(0.68, 0.7)
            .bend(0.22, 0.48)
            .bend(0.05, 0.12);
    private static final Contour FLUKE = new Contour()
            .corner(-0.16, 0)
            .bend(0.06, -0.1)
            .bend(0.14, -0.62)
            .corner(0.78, -0.72)
            .bend(0.72, -0.2)
            .corner(0.48, 0) // The notch.
            .bend(0.72, 0.2)
            .corner(0.78, 0.72)
            .bend(0.14, 0.62)
            .bend(0.06, 0.1);

    private TailFin() {}

    static Kind kind(Traits traits) {
        return traits.get("tailFin", Kind.class);
    }

    static void grow(Fins fins, Centerline tail) {
        Kind kind = kind(fins.sketch.traits);
        switch (kind) {
            case NONE -> {}
            case FORKED, FAN, VEIL -> rayed(fins.sketch, hinge(fins, tail, false), kind);
            case CRESCENT -> hinge(fins, tail, true).sheet(ROOTED, fins.flesh, CRESCENT);
            case FLUKE -> hinge(fins, tail, true).moved(0, 0, 0, FLUKE_SIZE).sheet(ROOTED, fins.flesh, FLUKE);
        }
    }

    /** A fleshy fin lies over the tail with its outline open there, and a rayed one comes out from behind it. */
    private static Pen hinge(Fins fins, Centerline tail, boolean fleshy) {
        Section end = tail.at(0);
        Layer layer = fleshy ? Tier.MIDLINE.front("tail_fin") : Tier.JAW.behind("tail_fin");
        Vec2 root = end.center().plus(end.heading().times(fleshy ? FLESHY_INSET : RAYED_INSET));
        return fins.hinge(
                "tail_fin",
                "tail_" + tail.movers().size(),
                layer,
                root,
                end.heading().times(-1).angle(),
                SIZE);
    }

    private static void rayed(Sketch sketch, Pen pen, Kind kind) {
        Color color = sketch.colors.accent();
        Dice dice = sketch.traits.dice("tail fin");
        double spread = dice.range(0.55, 0.92);
        double notch = dice.range(0.42, 0.72);
        double lobes = dice.between(1, 3);
        double droop = dice.range(0, 0.4);
        double scallop = dice.pick(List.of(0.4, 0.25, -0.25));
        if (kind == Kind.FORKED) {
            DoubleUnaryOperator fork =
                    share -> Numbers.mix(notch, FORK_LENGTH, StrictMath.pow(Math.abs(2 * share - 1), 1.2));
            new Fan(FORKED_RAYS, -spread, spread, fork, -0.1).draw(pen, color);
        } else if (kind == Kind.FAN) {
            DoubleUnaryOperator round = share -> RAY_LENGTH + droop * StrictMath.sin(Math.PI * share);
            new Fan(FAN_RAYS, -spread, spread, round, scallop).draw(pen, color);
        } else {
            DoubleUnaryOperator lobed = share ->
                    RAY_LENGTH + LOBE_LENGTH * Math.abs(StrictMath.sin(Math.PI * lobes * (0.06 + 0.88 * share)));
            new Fan(VEIL_RAYS, droop - spread, droop + spread, lobed, scallop).draw(pen, color);
        }
    }
}
