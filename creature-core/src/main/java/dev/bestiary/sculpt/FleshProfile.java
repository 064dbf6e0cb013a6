package dev.bestiary.sculpt;

import dev.bestiary.blueprint.Shape;
import java.util.function.DoubleUnaryOperator;

/**
 * A bone's flesh as plain numbers, so that one edit fits every {@link Shape}. A kind ignores those that it lacks.
 *
 * @param tip the radius at the bone's own joint
 */
public record FleshProfile(Kind kind, double thickness, double tip, double bend, double smoothness) {
    private static final double SMOOTHNESS = 1.5;

    /** One for each {@link Shape}. */
    public enum Kind {
        CAPSULE,
        SPLINE,
        HORN,
        ARC,
        MUSCLE,
        METABALLS
    }

    public static FleshProfile of(Shape shape) {
        double thickness = shape.thickness();
        if (shape instanceof Shape.Spline spline) {
            return new FleshProfile(Kind.SPLINE, thickness, spline.tip(), 0, SMOOTHNESS);
        } else if (shape instanceof Shape.Horn horn) {
            return new FleshProfile(Kind.HORN, thickness, horn.tip(), horn.bend(), SMOOTHNESS);
        } else if (shape instanceof Shape.Arc arc) {
            return new FleshProfile(Kind.ARC, thickness, thickness, arc.bend(), SMOOTHNESS);
        } else if (shape instanceof Shape.Muscle muscle) {
            return new FleshProfile(Kind.MUSCLE, thickness, thickness, muscle.bend(), SMOOTHNESS);
        } else if (shape instanceof Shape.Metaballs balls) {
            return new FleshProfile(Kind.METABALLS, thickness, thickness, 0, balls.smoothness());
        }
        return new FleshProfile(Kind.CAPSULE, thickness, thickness, 0, SMOOTHNESS);
    }

    public Shape shape() {
        return switch (kind) {
            case CAPSULE -> new Shape.Capsule(thickness);
            case SPLINE -> new Shape.Spline(thickness, tip);
            case HORN -> new Shape.Horn(thickness, tip, bend);
            case ARC -> new Shape.Arc(thickness, bend);
            case MUSCLE -> new Shape.Muscle(thickness, bend);
            case METABALLS -> new Shape.Metaballs(thickness, smoothness);
        };
    }

    public boolean tapers() {
        return kind == Kind.SPLINE || kind == Kind.HORN;
    }

    public boolean bends() {
        return kind == Kind.HORN || kind == Kind.ARC || kind == Kind.MUSCLE;
    }

    /** Returns it with each radius changed. */
    public FleshProfile resized(DoubleUnaryOperator length) {
        return withRadii(length.applyAsDouble(thickness), length.applyAsDouble(tip));
    }

    public FleshProfile withKind(Kind other) {
        FleshProfile same = new FleshProfile(other, thickness, tip, bend, smoothness);
        double mean = (thickness + tip) / 2;
        return same.tapers() ? same : same.withRadii(mean, mean);
    }

    public FleshProfile withRadii(double start, double end) {
        return new FleshProfile(kind, start, end, bend, smoothness);
    }

    public FleshProfile withBend(double radians) {
        return new FleshProfile(kind, thickness, tip, radians == 0 ? 0 : radians, smoothness); // Never -0.
    }

    public FleshProfile withSmoothness(double value) {
        return new FleshProfile(kind, thickness, tip, bend, value);
    }
}
