package dev.bestiary.internal.pipeline.mesh;

import java.math.BigDecimal;

/**
 * The two questions that a triangulation asks of its points, which are x, y pairs. Each answer is the sign of a
 * determinant, and is trusted only when the determinant is larger than its rounding error can be. For such filters, see
 * Shewchuk, "Adaptive Precision Floating-Point Arithmetic and Fast Robust Geometric Predicates".
 */
final class Predicates {
    /** Bounds the rounding error of either determinant, as a share of the sum of its terms' sizes, with room to spare. */
    private static final double ROUNDING = 0x1p-48;

    private Predicates() {}

    /** Returns 1 if c is left of the line from a to b, -1 if it is right, and 0 if it is on it. The answer is exact. */
    static int side(double[] points, int a, int b, int c) {
        double left = (points[2 * b] - points[2 * a]) * (points[2 * c + 1] - points[2 * a + 1]);
        double right = (points[2 * b + 1] - points[2 * a + 1]) * (points[2 * c] - points[2 * a]);
        if (Math.abs(left - right) >= ROUNDING * (Math.abs(left) + Math.abs(right))) {
            return left > right ? 1 : left < right ? -1 : 0;
        }
        return difference(points, 2 * b, 2 * a)
                .multiply(difference(points, 2 * c + 1, 2 * a + 1))
                .compareTo(difference(points, 2 * b + 1, 2 * a + 1).multiply(difference(points, 2 * c, 2 * a)));
    }

    /**
     * Tells whether d is surely inside the circle through the anticlockwise a, b and c. A point too near the circle to
     * tell counts as outside: either diagonal of the four is then as good, and no edge is ever flipped back.
     */
    static boolean inCircle(double[] points, int a, int b, int c, int d) {
        double ax = points[2 * a] - points[2 * d];
        double ay = points[2 * a + 1] - points[2 * d + 1];
        double bx = points[2 * b] - points[2 * d];
        double by = points[2 * b + 1] - points[2 * d + 1];
        double cx = points[2 * c] - points[2 * d];
        double cy = points[2 * c + 1] - points[2 * d + 1];
        double toA = ax * ax + ay * ay;
        double toB = bx * bx + by * by;
        double toC = cx * cx + cy * cy;
        double determinant = toA * (bx * cy - by * cx) + toB * (cx * ay - cy * ax) + toC * (ax * by - ay * bx);
        return determinant > 0
                && determinant
                        > ROUNDING
                                * (toA * (Math.abs(bx * cy) + Math.abs(by * cx))
                                        + toB * (Math.abs(cx * ay) + Math.abs(cy * ax))
                                        + toC * (Math.abs(ax * by) + Math.abs(ay * bx)));
    }

    private static BigDecimal difference(double[] values, int first, int second) {
        return new BigDecimal(values[first]).subtract(new BigDecimal(values[second]));
    }
}
