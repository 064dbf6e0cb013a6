package dev.bestiary.internal.anatomy.limbs;

import static dev.bestiary.blueprint.Detail.Placement.PAINT;
import static dev.bestiary.blueprint.Detail.Placement.UNDER;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Role;
import dev.bestiary.internal.anatomy.sketch.Coloring;
import dev.bestiary.internal.anatomy.sketch.Motifs;
import dev.bestiary.internal.anatomy.sketch.Pen;
import dev.bestiary.internal.anatomy.sketch.Side;
import dev.bestiary.internal.anatomy.sketch.Sketch;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;
import java.util.List;

/** A bird's wing: an arm of three bones, a rank of flight feathers, and coverts over their roots. */
final class FeatheredWing {
    /** The share of a flight feather that lies under the coverts, and need not be drawn. */
    private static final double HIDDEN = 0.32;

    /** How far out the joints of a feathered wing are. */
    private static final double ELBOW = 0.24;

    private static final double WRIST = 0.46;

    private FeatheredWing() {}

    /** Takes the pen of {@link Wings}, and the radius of the shoulder. */
    static void grow(Sketch sketch, Side side, Pen pen, double thick) {
        Coloring colors = sketch.colors;
        double chord = Numbers.mix(0.3, 0.44, sketch.traits.get("wingWidth"));
        List<Knot> arm = pen.placed(
                new Knot(0, 0, thick),
                new Knot(ELBOW, -0.07, 0.075),
                new Knot(WRIST, -0.1, 0.06),
                new Knot(0.68, -0.02, 0.022));
        List<String> joints =
                sketch.chain(side.of("wing"), pen.joint(), arm, Coat.SKIN.withPattern(0), pen.layer(), Role.WING);
        boolean bright = sketch.traits.markings("wings").chance(0.6);
        Coat flight = bright
                ? Coat.of(colors.accent().shifted(-0.1, 0, -10))
                        .withTipColor(colors.accent().shifted(0.06, 0, 10))
                : Coat.of(colors.base()).withTipColor(colors.dark());
        Coat covert = Coat.of(colors.base()).withTipColor(bright ? colors.base().shifted(0.08, 0, 0) : colors.belly());
        Dice build = sketch.traits.dice("feathers");
        int flightFeathers = build.between(8, 10);
        boolean pointed = build.chance(0.45);
        boolean spotted = sketch.traits.markings("feathers").chance(0.3);
        for (int rank = 0; rank < 2; rank++) {
            int count = flightFeathers - 2 * rank;
            for (int i = 0; i < count; i++) {
                // From the wing's tip in to the body, feathers turn from pointing outward to pointing back.
                double inward = i / (count - 1.0);
                double x = Numbers.mix(0.58, 0.1, inward * (0.45 + 0.55 * inward));
                double y = -0.085 * StrictMath.sin(Math.PI * x / 0.74);
                double length = Numbers.mix(0.52, chord, Math.sqrt(inward)) * (rank == 0 ? 1 : 0.56);
                Pen quill = pen.on(joints.get(x > WRIST ? 2 : x > ELBOW ? 1 : 0), pen.layer())
                        .moved(x, y, Numbers.mix(0.28, 1.62, StrictMath.pow(inward, 0.8)), length);
                double width = (0.03 + 0.34 / flightFeathers) / length;
                if (rank == 1) {
                    Motifs.feather(quill, UNDER, covert, width);
                } else if (pointed) {
                    quill.stroke(
                            UNDER,
                            flight,
                            new Knot(HIDDEN, 0, 0.8 * width),
                            new Knot(0.6, 0, width),
                            new Knot(1.1, -0.06, 0));
                } else {
                    quill.stroke(
                            UNDER,
                            flight,
                            new Knot(HIDDEN, 0, 0.8 * width),
                            new Knot(0.68, 0, width),
                            new Knot(1 - 0.4 * width, 0, 0.4 * width));
                }
                if (spotted && rank == 0) {
                    quill.disc(PAINT, Coat.of(colors.belly()), 0.78, -0.3 * width, 0.36 * width);
                }
            }
        }
    }
}
