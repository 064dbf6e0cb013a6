package dev.bestiary.internal.anatomy.limbs;

import static dev.bestiary.blueprint.Detail.Placement.MERGED;
import static dev.bestiary.blueprint.Detail.Placement.OVER;
import static dev.bestiary.blueprint.Detail.Placement.ROOTED;
import static dev.bestiary.blueprint.Detail.Placement.UNDER;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.color.Color;
import dev.bestiary.internal.anatomy.sketch.Colors;
import dev.bestiary.internal.anatomy.sketch.Pen;

/**
 * The kinds of foot. Each is drawn with a pen on the ground under the leg's last joint, whose unit is the leg's radius
 * there.
 */
public enum Feet {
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

    void draw(Pen pen, Color color, Colors colors, boolean clawed) {
        Coat skin = Coat.of(color);
        Coat nail = Coat.of(Colors.IVORY);
        switch (this) {
            case PAWS, LONG -> {
                double front = toe - 1;
                if (clawed) {
                    pen.stroke(UNDER, nail, front + 0.6, 0.65, 0.38, front + 1.2, 0.5, 0.25, front + 1.6, 0.2, 0);
                }
                pen.stroke(MERGED, skin, 0.1, 1.05, 1.05, front, 1, 1);
                pen.line(front + 0.1, 1.15, front + 0.38, 0.7, front + 0.36, 0.1);
                pen.line(front - 0.65, 1.05, front - 0.36, 0.62, front - 0.38, 0.1);
            }
            case HOOVES -> {
                double sole = ROUNDING / pen.unit();
                Coat horn = Coat.of(colors.keratin().shifted(0.05, 0, 0));
                pen.blob(
                        OVER, horn, -1, sole, -1, sole, 1.4, sole, 1.4, sole, 1.3, 0.9, 0.9, 1.6, 0.9, 1.6, 0, 1.25,
                        -0.95, 1.35, -0.95, 1.35, -1.1, 0.7);
                pen.line(0.55, 1, 0.75, 0.1);
            }
            case CLAWS -> {
                pen.stroke(UNDER, nail, -0.9, 0.55, 0.4, -1.9, 0.2, 0);
                pen.stroke(UNDER, nail, 2.6, 1.15, 0.42, 3.2, 1.05, 0.28, 3.7, 0.55, 0);
                pen.stroke(UNDER, skin.withColor(color.shifted(-0.07, 0, 0)), 0.2, 1.2, 0.7, 2.4, 1.15, 0.58);
                pen.stroke(MERGED, skin, -0.35, 0.66, 0.62, 1, 0.66, 0.66, 2.1, 0.64, 0.64);
                pen.stroke(OVER, nail, 2.55, 0.62, 0.42, 3.15, 0.52, 0.28, 3.65, 0.18, 0);
            }
            case PADS -> {
                pen.stroke(UNDER, skin, 0, 1.2, 0.6, 1.5, 1.35, 0.42, 2.5, 1.3, 0.55);
                pen.stroke(MERGED, skin, 0, 0.7, 0.7, 1.8, 0.52, 0.42, 3, 0.58, 0.58);
                pen.stroke(ROOTED, skin, 0.1, 1.1, 0.55, 0.8, 0.62, 0.45, 1.45, 0.58, 0.58);
            }
            case STUMPS -> {
                pen.stroke(MERGED, skin, -0.5, 0.55, 0.55, 0.65, 0.55, 0.55);
                for (int i = 0; i < 3; i++) {
                    pen.stroke(OVER, nail, 0.92 - 0.56 * i, 0.29, 0.27);
                }
            }
        }
    }
}
