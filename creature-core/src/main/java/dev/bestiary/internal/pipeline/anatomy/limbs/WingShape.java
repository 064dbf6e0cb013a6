package dev.bestiary.internal.pipeline.anatomy.limbs;

import dev.bestiary.blueprint.Knot;
import dev.bestiary.internal.util.Numbers;

/** The silhouettes of a feathered wing, in the pen of {@link Wings}: x runs out along the span, and y to the trailing edge. */
enum WingShape {
    /** A parrot's or a duck's: a leaf that narrows evenly to its tip. */
    TAPERED(
            new Arm(new Knot(0.24, -0.07, 0.075), new Knot(0.46, -0.1, 0.06), new Knot(0.68, -0.02, 0.022)),
            new Primaries(4, new Run(0.52, 0.45, 0.41), new Run(0.28, 0.62, 0.92), 0.068, 0, Tip.EITHER),
            new Secondaries(5, 0.3, 0.44)),
    /** A songbird's: short in the arm, with a full fan for a hand. */
    ROUND(
            new Arm(new Knot(0.19, -0.07, 0.08), new Knot(0.38, -0.11, 0.068), new Knot(0.56, -0.09, 0.03)),
            new Primaries(6, new Run(0.44, 0.55, 0.5), new Run(0.06, 0.56, 1.12), 0.076, 0.03, Tip.BLUNT),
            new Secondaries(4, 0.37, 0.46)),
    /** A swift's or a falcon's: a sickle that is nearly all hand. */
    POINTED(
            new Arm(new Knot(0.16, -0.08, 0.07), new Knot(0.36, -0.15, 0.058), new Knot(0.64, -0.12, 0.02)),
            new Primaries(6, new Run(0.68, 0.48, 0.35), new Run(0.3, 0.5, 0.8), 0.054, 0.12, Tip.SHARP),
            new Secondaries(4, 0.25, 0.34)),
    /** An eagle's: a broad plank that ends in spread fingers. */
    SLOTTED(
            new Arm(new Knot(0.25, -0.04, 0.072), new Knot(0.52, -0.1, 0.06), new Knot(0.71, -0.06, 0.028)),
            new Primaries(6, new Run(0.47, 0.58, 0.48), new Run(0.02, 0.56, 1.14), 0.056, -0.1, Tip.FINGER),
            new Secondaries(6, 0.33, 0.43)),
    /** A gull's: long and narrow, with a crook at the wrist. */
    LONG(
            new Arm(new Knot(0.3, -0.05, 0.058), new Knot(0.64, -0.19, 0.05), new Knot(0.92, -0.03, 0.018)),
            new Primaries(5, new Run(0.46, 0.35, 0.27), new Run(0.56, 0.82, 1.16), 0.046, 0.02, Tip.BLUNT),
            new Secondaries(7, 0.21, 0.29));

    /** The joints after the shoulder, each with its radius. */
    record Arm(Knot elbow, Knot wrist, Knot hand) {}

    /**
     * The feathers of the hand.
     *
     * @param angle in radians, from straight out toward the trailing edge
     * @param width half the width of a vane
     * @param curl how far a tip bends toward the trailing edge, as a share of the length
     */
    record Primaries(int count, Run length, Run angle, double width, double curl, Tip tip) {}

    /** The feathers of the arm, whose length by the body lies between these two, as the wing's width says. */
    record Secondaries(int count, double narrowest, double widest) {}

    /** A measure of the outermost primary, the middle one and the innermost. */
    record Run(double outer, double middle, double inner) {
        /** Returns the parabola through the three, at a share of the way in. */
        double at(double inward) {
            double bow = middle - (outer + inner) / 2;
            return Numbers.mix(outer, inner, inward) + 4 * bow * inward * (1 - inward);
        }
    }

    /** How a flight feather ends. */
    enum Tip {
        BLUNT,
        SHARP,
        /** One of those two, by the creature's build. */
        EITHER,
        /** Its outer half is narrow, so that it stands apart from its neighbours. */
        FINGER
    }

    @SuppressWarnings("ImmutableEnumChecker") // Records of numbers.
    final Arm arm;

    @SuppressWarnings("ImmutableEnumChecker")
    final Primaries primaries;

    @SuppressWarnings("ImmutableEnumChecker")
    final Secondaries secondaries;

    WingShape(Arm arm, Primaries primaries, Secondaries secondaries) {
        this.arm = arm;
        this.primaries = primaries;
        this.secondaries = secondaries;
    }
}
