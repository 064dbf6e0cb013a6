package dev.bestiary.internal.pipeline.anatomy.limbs;

import static dev.bestiary.blueprint.Detail.Placement.MERGED;
import static dev.bestiary.blueprint.Detail.Placement.OVER;
import static dev.bestiary.blueprint.Detail.Placement.ROOTED;
import static dev.bestiary.blueprint.Detail.Placement.UNDER;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Contour;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import java.util.List;

/**
 * The kinds of foot. Each is drawn with a pen on the ground under the leg's last joint, whose unit is the leg's radius
 * there.
 */
enum Feet {
    PAWS(1.9, -1, 2.4),
    /** A hare's, with the whole sole on the ground. */
    LONG(1.7, -1, 4.4),
    HOOVES(1.9, -1.2, 1.5),
    /** Three toes with claws. */
    CLAWS(1.5, -1.9, 4),
    /** A gecko's round toes. */
    PADS(1.4, -1.2, 3.6),
    /** An elephant's. */
    STUMPS(1.5, -1.1, 1.3);

    /** A sheet is drawn this much larger than its outline, in the sketch's units. */
    private static final double ROUNDING = 0.005;

    private static final Coat NAIL = Coat.of(Coloring.IVORY);
    private static final List<Knot> SPUR = List.of(new Knot(-0.9, 0.55, 0.4), new Knot(-1.9, 0.2, 0));
    private static final List<Knot> FAR_TOE = List.of(new Knot(0.2, 1.2, 0.7), new Knot(2.4, 1.15, 0.58));
    private static final List<Knot> FAR_CLAW =
            List.of(new Knot(2.6, 1.15, 0.42), new Knot(3.2, 1.05, 0.28), new Knot(3.7, 0.55, 0));
    private static final List<Knot> NEAR_TOE =
            List.of(new Knot(-0.35, 0.66, 0.62), new Knot(1, 0.66, 0.66), new Knot(2.1, 0.64, 0.64));
    private static final List<Knot> NEAR_CLAW =
            List.of(new Knot(2.55, 0.62, 0.42), new Knot(3.15, 0.52, 0.28), new Knot(3.65, 0.18, 0));
    private static final List<Knot> FAR_PAD =
            List.of(new Knot(0, 1.2, 0.6), new Knot(1.5, 1.35, 0.42), new Knot(2.5, 1.3, 0.55));
    private static final List<Knot> MIDDLE_PAD =
            List.of(new Knot(0, 0.7, 0.7), new Knot(1.8, 0.52, 0.42), new Knot(3, 0.58, 0.58));
    private static final List<Knot> NEAR_PAD =
            List.of(new Knot(0.1, 1.1, 0.55), new Knot(0.8, 0.62, 0.45), new Knot(1.45, 0.58, 0.58));
    private static final List<Knot> STUMP = List.of(new Knot(-0.5, 0.55, 0.55), new Knot(0.65, 0.55, 0.55));
    private static final int TOENAILS = 3;

    /** The height of the joint that carries the foot. */
    final double height;
    /** Where the sole starts and ends. */
    final double heel;

    final double toe;

    Feet(double height, double heel, double toe) {
        this.height = height;
        this.heel = heel;
        this.toe = toe;
    }

    void draw(Pen pen, Color color, Coloring colors, boolean clawed) {
        switch (this) {
            case PAWS, LONG -> paw(pen, Coat.of(color), clawed);
            case HOOVES -> hoof(pen, colors);
            case CLAWS -> claws(pen, color);
            case PADS -> pads(pen, Coat.of(color));
            case STUMPS -> stump(pen, Coat.of(color));
        }
    }

    private void paw(Pen pen, Coat skin, boolean clawed) {
        double front = toe - 1;
        if (clawed) {
            List<Knot> claw = List.of(
                    new Knot(front + 0.6, 0.65, 0.38), new Knot(front + 1.2, 0.5, 0.25), new Knot(front + 1.6, 0.2, 0));
            pen.stroke(UNDER, NAIL, claw);
        }
        pen.stroke(MERGED, skin, new Knot(0.1, 1.05, 1.05), new Knot(front, 1, 1));
        // The two lines between its toes.
        pen.line(new Vec2(front + 0.1, 1.15), new Vec2(front + 0.38, 0.7), new Vec2(front + 0.36, 0.1));
        pen.line(new Vec2(front - 0.65, 1.05), new Vec2(front - 0.36, 0.62), new Vec2(front - 0.38, 0.1));
    }

    private static void hoof(Pen pen, Coloring colors) {
        double sole = ROUNDING / pen.unit();
        Contour hoof = new Contour()
                .corner(-1, sole)
                .corner(1.4, sole)
                .bend(1.3, 0.9)
                .corner(0.9, 1.6)
                .bend(0, 1.25)
                .corner(-0.95, 1.35)
                .bend(-1.1, 0.7);
        pen.sheet(OVER, Coat.of(colors.keratin().shifted(0.05, 0, 0)), hoof);
        pen.line(new Vec2(0.55, 1), new Vec2(0.75, 0.1)); // The cleft.
    }

    private static void claws(Pen pen, Color color) {
        pen.stroke(UNDER, NAIL, SPUR);
        pen.stroke(UNDER, NAIL, FAR_CLAW);
        pen.stroke(UNDER, Coat.of(color.shifted(-0.07, 0, 0)), FAR_TOE);
        pen.stroke(MERGED, Coat.of(color), NEAR_TOE);
        pen.stroke(OVER, NAIL, NEAR_CLAW);
    }

    private static void pads(Pen pen, Coat skin) {
        pen.stroke(UNDER, skin, FAR_PAD);
        pen.stroke(MERGED, skin, MIDDLE_PAD);
        pen.stroke(ROOTED, skin, NEAR_PAD);
    }

    private static void stump(Pen pen, Coat skin) {
        pen.stroke(MERGED, skin, STUMP);
        for (int i = 0; i < TOENAILS; i++) {
            pen.disc(OVER, NAIL, 0.92 - 0.56 * i, 0.29, 0.27);
        }
    }
}
