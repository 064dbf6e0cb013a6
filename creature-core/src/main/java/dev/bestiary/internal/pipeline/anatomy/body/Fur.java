package dev.bestiary.internal.pipeline.anatomy.body;

import static dev.bestiary.blueprint.Detail.Placement.OVER;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Contour;
import dev.bestiary.internal.pipeline.anatomy.sketch.Motifs;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import java.util.List;

/** Coverings of hair. */
final class Fur {
    /** The locks in a ring of hair, and how far they fall back. */
    private static final int LOCKS = 13;

    private static final double SWEEP = 0.8;

    /** Where a furry thorax is, as a share of the trunk, and its radius, in radii of the trunk there. */
    private static final double THORAX_PLACE = 0.95;

    private static final double THORAX = 1.4;
    /** A fleece's radius, in girths. */
    private static final double FLEECE = 1.22;

    private static final int FLEECE_LOBES = 15;
    private static final int CURLS = 5;

    /** A ruff's radius, in radii of the skull. */
    private static final double RUFF = 1.45;

    private static final double RUFF_FOR_SIZE = 0.3;
    /** The part of a ruff that covers the neck: down its ragged back, and up round the face. */
    private static final Contour COLLAR = new Contour()
            .scallops(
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
                    -0.08);

    private Fur() {}

    static void thorax(Site site, Centerline trunk) {
        Sketch sketch = site.sketch();
        Coloring colors = sketch.colors;
        Section place = trunk.at(THORAX_PLACE);
        Pen pen = sketch.pen(place.joint(), Layer.BODY).moved(place.center(), 0, THORAX * place.radius());
        Color fur = site.part().markings("thorax").chance(0.5) ? colors.dark().shifted(-0.06, 0, -12) : colors.belly();
        Motifs.ruff(pen, OVER, Coat.of(fur), LOCKS, SWEEP);
        Coat hair = Coat.of(fur.toward(colors.base(), 0.6));
        for (int i = -1; i <= 1; i++) {
            pen.moved(0.1, 0, 0.7 * i, 1)
                    .line(hair, 1.2, new Vec2(-0.3, 0.03), new Vec2(-0.5, 0.05), new Vec2(-0.72, -0.03));
        }
    }

    static void wool(Sketch sketch, Spine spine) {
        Pen pen = spine.pen(sketch, Tier.SHELL.front("wool")).moved(-0.12, 0.12, 0, FLEECE);
        double stretch = 1 + Math.max(0, spine.halfLength() - 0.2) / FLEECE;
        Color wool = sketch.colors.belly().shifted(0.02, 0, 0);
        Motifs.cloud(pen, OVER, Coat.of(wool), FLEECE_LOBES, stretch);
        Coat shadow = Coat.of(wool.toward(sketch.colors.dark(), 0.35));
        for (int i = 0; i < CURLS; i++) {
            Pen curl = pen.moved(stretch * (0.3 * i - 0.6), i % 2 == 0 ? 0.25 : -0.25, 0.3 * (i - 2), 0.16);
            curl.line(shadow, 1, new Vec2(-1, 0.3), new Vec2(-0.4, -0.45), new Vec2(0.5, -0.4), new Vec2(1, 0.3));
        }
    }

    /** The ring lies behind the body, and the collar in front of the neck. Both ride rigidly on the skull. */
    static void ruff(Site site, Pen skull) {
        Coat hair = Coat.of(site.colors().dark());
        Pen ring = skull.on(skull.joint(), Tier.MIDLINE.behind("ruff"))
                .moved(Covering.NAPE, 0, RUFF + RUFF_FOR_SIZE * site.get("size"));
        Motifs.ruff(ring, OVER, hair, LOCKS, SWEEP);
        skull.on(skull.joint(), Tier.SHELL.front("collar")).sheet(OVER, hair, COLLAR);
    }
}
