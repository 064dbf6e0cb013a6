package dev.bestiary.internal.motion.gait;

import dev.bestiary.internal.motion.kinematics.Trig;

/** The way that a walker's legs hang: straight down on level ground, and tilted with its trunk on a slope. */
final class PlumbLine {
    private double cos = 1;
    private double sin;
    private double gradient;

    /** Sets its angle, and the rise of the ground for each unit forward. */
    void tilt(double radians, double groundGradient) {
        gradient = groundGradient;
        cos = Trig.cos(radians);
        sin = Trig.sin(radians);
    }

    double gradient() {
        return gradient;
    }

    double cos() {
        return cos;
    }

    double sin() {
        return sin;
    }

    /** Returns how far ahead of the line a vector points. */
    double out(double dx, double dy) {
        return cos * dx + sin * dy;
    }

    /** Returns how far down the line a vector points. */
    double down(double dx, double dy) {
        return sin * dx - cos * dy;
    }
}
