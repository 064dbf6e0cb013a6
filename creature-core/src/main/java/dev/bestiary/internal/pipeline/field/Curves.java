package dev.bestiary.internal.pipeline.field;

import dev.bestiary.blueprint.Knot;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Cuts curves into straight runs that stay within a tolerance of them. */
public final class Curves {
    private static final int MOST_PIECES = 24;

    private Curves() {}

    /** Follows the circular arc between two points that turns through {@code bend} radians. */
    public static List<Knot> arc(Vec2 from, Vec2 to, double bend, DoubleUnaryOperator radiusAt, double tolerance) {
        Vec2 chord = to.minus(from);
        double swell = radiusAt.applyAsDouble(0.5) - (radiusAt.applyAsDouble(0) + radiusAt.applyAsDouble(1)) / 2;
        int pieces = pieces(chord.length() * Math.abs(bend) / 6 + Math.abs(swell), tolerance);
        pieces += pieces > 1 ? pieces % 2 : 0; // A knot at the middle, where a muscle is thickest.
        List<Knot> knots = new ArrayList<>();
        for (int i = 0; i <= pieces; i++) {
            double share = (double) i / pieces;
            double reach = Math.abs(bend) < 1e-6 ? share : StrictMath.sin(bend * share / 2) / StrictMath.sin(bend / 2);
            Vec2 point = i == pieces
                    ? to
                    : from.plus(chord.rotated(bend * (share - 1) / 2).times(reach));
            knots.add(Knot.at(point, radiusAt.applyAsDouble(share)));
        }
        return knots;
    }

    /** Follows one smooth curve through all the knots. */
    static List<Knot> through(List<Knot> knots, double tolerance) {
        List<Knot> curve = new ArrayList<>(List.of(knots.get(0)));
        for (int i = 0; i + 1 < knots.size(); i++) {
            Knot before = i > 0 ? knots.get(i - 1) : null;
            Knot after = i + 2 < knots.size() ? knots.get(i + 2) : null;
            List<Knot> span = span(before, knots.get(i), knots.get(i + 1), after, tolerance);
            curve.addAll(span.subList(1, span.size()));
        }
        return curve;
    }

    /** Follows the Hermite curve between two knots that leaves and arrives in line with their neighbours. */
    static List<Knot> span(@Nullable Knot before, Knot from, Knot to, @Nullable Knot after, double tolerance) {
        Knot leave = before == null ? change(from, to) : tangent(before, from, to, change(from, to));
        Knot arrive = after == null ? change(from, to) : tangent(from, to, after, change(from, to));
        Knot chord = change(from, to);
        // A free end curves like the other end, so that three knots give an even arc.
        if (before == null) {
            leave = mirrored(arrive, chord);
        } else if (after == null) {
            arrive = mirrored(leave, chord);
        }
        int pieces = pieces(Math.max(gap(leave, chord), gap(arrive, chord)) / 6, tolerance);
        List<Knot> knots = new ArrayList<>(pieces + 1);
        for (int i = 0; i <= pieces; i++) {
            double t = (double) i / pieces;
            knots.add(new Knot(
                    hermite(from.x(), leave.x(), to.x(), arrive.x(), t),
                    hermite(from.y(), leave.y(), to.y(), arrive.y(), t),
                    hermite(from.radius(), leave.radius(), to.radius(), arrive.radius(), t)));
        }
        return knots;
    }

    /** The tangent at the middle knot, at the length of {@code span}. The radius never overshoots a knot's. */
    private static Knot tangent(Knot before, Knot middle, Knot after, Knot span) {
        Knot in = change(before, middle);
        Knot out = change(middle, after);
        double inLength = in.point().length();
        double outLength = out.point().length();
        if (inLength == 0 || outLength == 0) {
            return span;
        }
        double length = span.point().length();
        Vec2 heading = in.point().unit().plus(out.point().unit()).unit();
        double inSlope = in.radius() / inLength;
        double outSlope = out.radius() / outLength;
        double slope = inSlope * outSlope > 0 ? 2 * inSlope * outSlope / (inSlope + outSlope) : 0;
        return Knot.at(heading.times(length), slope * length);
    }

    private static Knot mirrored(Knot tangent, Knot chord) {
        return Knot.at(chord.point().times(2).minus(tangent.point()), 1.5 * chord.radius() - 0.5 * tangent.radius());
    }

    private static Knot change(Knot from, Knot to) {
        return new Knot(to.x() - from.x(), to.y() - from.y(), to.radius() - from.radius());
    }

    private static double gap(Knot a, Knot b) {
        return a.point().distance(b.point()) + Math.abs(a.radius() - b.radius());
    }

    private static int pieces(double bow, double tolerance) {
        return Numbers.clamp((int) Math.ceil(Math.sqrt(bow / tolerance)), 1, MOST_PIECES);
    }

    private static double hermite(double from, double leave, double to, double arrive, double t) {
        double rest = 1 - t;
        return rest * rest * (from * (1 + 2 * t) + leave * t) + t * t * (to * (3 - 2 * t) - arrive * rest);
    }
}
