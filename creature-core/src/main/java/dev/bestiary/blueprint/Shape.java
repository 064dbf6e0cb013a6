package dev.bestiary.blueprint;

/**
 * The flesh on a bone, which runs from its parent's joint to its own. A thickness or a tip is a radius: the distance in
 * units from the bone to the skin, where 0 means no flesh. A bend is the angle in radians through which the flesh turns
 * on its way, anticlockwise, from -π to π. The values are checked when the bone joins a {@link Blueprint}.
 */
public sealed interface Shape {
    /** Returns the shape of a bare bone: a root, or a socket for a limb to turn in. */
    static Shape none() {
        return new Capsule(0);
    }

    /** Returns the radius at the bone's start, or for a muscle at its middle. */
    double thickness();

    /** Returns the radius at a share of the way along the bone, from 0 at its parent's joint to 1 at its own. */
    default double radius(double share) {
        return thickness();
    }

    /** Returns the greatest radius along the bone. */
    default double thickest() {
        return thickness();
    }

    /**
     * A row of balls whose densities add up, by the rule of Janno's thesis.
     *
     * @param smoothness 1 (a string of beads) to 1.6 (nearly even)
     */
    record Metaballs(double thickness, double smoothness) implements Shape {}

    /** Straight, and of exactly the given thickness. */
    record Capsule(double thickness) implements Shape {}

    /** Even in thickness, along a circular arc. */
    record Arc(double thickness, double bend) implements Shape {}

    /** Tapers from {@code thickness} to {@code tip}, straight or along an arc. A tip of 0 is a point. */
    record Horn(double thickness, double tip, double bend) implements Shape {
        @Override
        public double radius(double share) {
            return thickness + (tip - thickness) * share;
        }

        @Override
        public double thickest() {
            return Math.max(thickness, tip);
        }
    }

    /** Thickest in the middle, and half as thick at its ends. */
    record Muscle(double thickness, double bend) implements Shape {
        @Override
        public double radius(double share) {
            return thickness * (0.5 + 2 * share * (1 - share));
        }
    }

    /** Runs from {@code thickness} to {@code tip} on one smooth curve with the spline bones before and after it. */
    record Spline(double thickness, double tip) implements Shape {
        @Override
        public double radius(double share) {
            return thickness + (tip - thickness) * share;
        }

        @Override
        public double thickest() {
            return Math.max(thickness, tip);
        }
    }
}
