package dev.bestiary.internal.pipeline.anatomy.head;

import static dev.bestiary.blueprint.Detail.Placement.MERGED;
import static dev.bestiary.blueprint.Detail.Placement.OVER;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.body.Site;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.lsystem.LSystem;
import java.util.List;
import java.util.function.BiConsumer;

/** What stands out from the skull: every drawn ear and horn, and the horns that branch by an L-system. */
public final class Horns {
    private static final LSystem ANTLER = LSystem.of("F[--F]X")
            .withRule('X', 3, "F[--F]X")
            .withRule('X', 1, "F[++F]X")
            .withRule('X', 1, "F[--F[-F]F]X")
            .withAngle(0.45)
            .withCurl(0.06)
            .withShrink(0.92, 0.84)
            .withJitter(0.15);
    private static final Vec2 ANTLER_ROOT = new Vec2(-0.15, 0.8);
    private static final double ANTLER_RADIUS = 0.25;

    private static final List<Knot> NOSE_HORN =
            List.of(new Knot(0, 0, 0.28), new Knot(0.14, 0.55, 0.17), new Knot(0.02, 1.15, 0));
    private static final List<Knot> SECOND_HORN =
            List.of(new Knot(0, 0, 0.36), new Knot(0.08, 0.5, 0.22), new Knot(0, 1.05, 0));
    /** A snout that is longer than this has room for a second horn. */
    private static final double LONG_SNOUT = 1.15;

    private Horns() {}

    public static void grow(Site site) {
        switch (site.part().stem()) {
            case "antlers" -> pair(site, "antler", ANTLER_ROOT, (side, pen) -> antler(site, pen));
            case "antennae" ->
                pair(site, "antenna", Antennae.CLUBBED_ROOT, (side, pen) -> Antennae.clubbed(site, side, pen));
            case "feelers" ->
                pair(site, "antenna", Antennae.FEATHERY_ROOT, (side, pen) -> Antennae.feathery(site, side, pen));
            case "nose" -> onNose(site);
            default -> site.draw(site.skull(site.part().drawing().orElseThrow().root(), true));
        }
    }

    /** Both of a pair branch alike, from this. */
    static long seed(Site site) {
        return site.part().dice("horns").nextLong();
    }

    /** Draws a part on each side, with a pen at its root. The far one is set forward and tilted, so that it shows. */
    private static void pair(Site site, String layer, Vec2 root, BiConsumer<Side, Pen> drawing) {
        Pen skull = site.skull(root, true);
        for (Side side : Side.values()) {
            Pen pen = skull.on(skull.joint(), side.piece(layer, Tier.HORN));
            drawing.accept(
                    side,
                    pen.moved(side.far(0.3), side.far(-0.02), side.far(-0.2), 1)
                            .moved(root, site.get("turn"), site.get("size")));
        }
    }

    /** A large antler forks once more. */
    private static void antler(Site site, Pen pen) {
        double size = site.get("size");
        Coat coat = Coat.of(Coloring.HORN.shifted(0.08, 0, 5)).withTipColor(Coloring.IVORY);
        pen.moved(0, 0, 1.85, 0.62)
                .twigs(MERGED, coat, ANTLER.grow(size > 1 ? 3 : 2, seed(site)), ANTLER_RADIUS / Math.sqrt(size), 0.4);
    }

    /** Its layer is its own, so that marks on the face do not stain it. */
    private static void onNose(Site site) {
        double size = site.get("size");
        Vec2 root = site.spot() == null ? Face.snout(site.body()).plus(0, -0.12) : new Vec2(0, 1);
        Pen skull = site.skull(root, true);
        Pen pen = skull.on(skull.joint(), Tier.MIDLINE.behind("horn")).moved(root, site.get("turn"), size);
        Coat coat = Coat.of(Coloring.HORN.shifted(0.08, 0, 0)).withTipColor(Coloring.IVORY);
        pen.stroke(OVER, coat, NOSE_HORN);
        if (root.x() > LONG_SNOUT) {
            pen.moved(-0.5 / size, 0.12, 0, 0.55).stroke(OVER, coat, SECOND_HORN);
        }
    }
}
