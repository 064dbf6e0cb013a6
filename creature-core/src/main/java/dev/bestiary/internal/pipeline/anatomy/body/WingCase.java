package dev.bestiary.internal.pipeline.anatomy.body;

import static dev.bestiary.blueprint.Detail.Placement.OVER;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Contour;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.util.Numbers;
import java.util.List;

/** A beetle's wing case, and the shield before it. Lengths are in girths, from the middle of the trunk. */
final class WingCase {
    /** How far they reach past the centres of the rump and the chest. */
    private static final double REAR_OVERHANG = 1.2;

    private static final double FRONT_OVERHANG = 0.72;
    /** Where the case meets the shield, as a share of the way from back to front. */
    private static final double SEAM = 0.7;

    private static final double HEIGHT = 1.05;
    private static final double HEIGHT_FOR_SIZE = 0.2;
    private static final List<Double> GROOVE_HEIGHTS = List.of(-0.25, 0.2, 0.62);

    private WingCase() {}

    static void draw(Site site, Spine spine) {
        Sketch sketch = site.sketch();
        Coloring colors = sketch.colors;
        Pen pen = spine.pen(sketch, Tier.SHELL.front("case"));
        double back = -spine.halfLength() - REAR_OVERHANG;
        double front = spine.halfLength() + FRONT_OVERHANG;
        double seam = Numbers.mix(back, front, SEAM);
        double top = HEIGHT + HEIGHT_FOR_SIZE * site.get("size");

        Contour shield = new Contour()
                .corner(seam - 0.5, -0.4)
                .bend(front - 0.1, -0.55)
                .bend(front + 0.12, 0.3)
                .bend(front - 0.35, top * 0.88)
                .corner(seam - 0.5, top * 0.85);
        Contour wingCase = new Contour()
                .bend(back - 0.12, -0.55)
                .bend((back + seam) / 2, -0.72)
                .bend(seam + 0.1, -0.5)
                .bend(seam + 0.3, 0.5)
                .bend(seam + 0.05, top * 0.97)
                .bend(Numbers.mix(back, seam, 0.45), top * 1.12)
                .bend(back + 0.05, top * 0.62);
        pen.sheet(OVER, Coat.of(colors.dark()).withFinish(Coat.Finish.GLOSSY), shield);
        pen.sheet(OVER, Coat.SKIN.withFinish(Coat.Finish.GLOSSY), wingCase);

        // Grooves would fight with a pattern.
        if (colors.look().skin().marking().isEmpty()) {
            Coat groove = Coat.of(colors.base().toward(colors.dark(), 0.7));
            for (double height : GROOVE_HEIGHTS) {
                Vec2 rear = new Vec2(back + 0.3 + 0.25 * Math.abs(height), 0.75 * height - 0.15);
                pen.line(groove, 1.3, rear, new Vec2((back + seam) / 2, height * top), new Vec2(seam - 0.1, height));
            }
        }
    }
}
