package dev.bestiary.internal.pipeline.weights;

import java.util.Arrays;

/**
 * A symmetric, positive definite matrix, and its Cholesky factor L. Each row stores only the run from its first entry
 * to the diagonal, which is short when the rows are well ordered. Solving skips the rows where nothing is left.
 */
final class Skyline {
    /** How many right-hand sides are solved together. Each entry is then read once for all of them. */
    static final int AT_ONCE = 4;

    /** 128 MB of them. */
    private static final int MOST_VALUES = 1 << 24;

    /** The first column of each row. */
    private final int[] first;
    /** Entry (row, column) is {@code values[base[row] + column]}. */
    private final int[] base;

    private final double[] values;
    /** One over each diagonal entry of the factor. */
    private final double[] inverse;

    private int widest;

    /** Makes a matrix of zeros with room for an entry between any two corners of a triangle. */
    Skyline(int size, int[] triangles) {
        first = new int[size];
        base = new int[size];
        inverse = new double[size];
        Arrays.setAll(first, row -> row);
        for (int i = 0; i < triangles.length; i += 3) {
            int least = Math.min(triangles[i], Math.min(triangles[i + 1], triangles[i + 2]));
            for (int corner = i; corner < i + 3; corner++) {
                first[triangles[corner]] = Math.min(first[triangles[corner]], least);
            }
        }
        int stored = 0;
        for (int row = 0; row < size; row++) {
            base[row] = stored - first[row];
            stored += row - first[row] + 1;
            if (stored > MOST_VALUES) {
                throw new IllegalArgumentException("a layer of " + size + " vertices is past the limit for smoothing"
                        + " its weights: make the creature smaller, or the mesh coarser");
            }
            widest = Math.max(widest, row - first[row]);
        }
        values = new double[stored];
    }

    void add(int row, int column, double value) {
        values[base[Math.max(row, column)] + Math.min(row, column)] += value;
    }

    /** Replaces the matrix with L, where L·Lᵀ is the matrix. */
    void factor() {
        for (int row = 0; row < first.length; row++) {
            int own = base[row];
            double diagonal = values[own + row];
            for (int column = first[row]; column < row; column++) {
                int other = base[column];
                double sum = (values[own + column] - dot(own, other, Math.max(first[row], first[column]), column))
                        * inverse[column];
                values[own + column] = sum;
                diagonal -= sum * sum;
            }
            inverse[row] = 1 / Math.sqrt(diagonal);
        }
    }

    /** Multiplies a run of one row by that of another. Two sums take turns, so that neither waits for the other. */
    private double dot(int own, int other, int from, int to) {
        double even = 0;
        double odd = 0;
        int k = from;
        for (; k + 1 < to; k += 2) {
            even += values[own + k] * values[other + k];
            odd += values[own + k + 1] * values[other + k + 1];
        }
        return k < to ? even + odd + values[own + k] * values[other + k] : even + odd;
    }

    /**
     * Solves L·y = x in place, for {@link #AT_ONCE} interleaved vectors that are 0 outside the rows {@code low..high}.
     * Returns the last row that matters.
     */
    int forward(double[] x, int low, int high, double negligible) {
        int last = low - 1;
        for (int row = low; row < first.length && (row <= high || row <= last + widest); row++) {
            int at = AT_ONCE * row;
            double a = x[at];
            double b = x[at + 1];
            double c = x[at + 2];
            double d = x[at + 3];
            for (int k = Math.max(first[row], low); k <= last; k++) {
                double entry = values[base[row] + k];
                a -= entry * x[AT_ONCE * k];
                b -= entry * x[AT_ONCE * k + 1];
                c -= entry * x[AT_ONCE * k + 2];
                d -= entry * x[AT_ONCE * k + 3];
            }
            boolean matters = (a + b + c + d) * inverse[row] * inverse[row] > negligible;
            double scale = matters ? inverse[row] : 0;
            x[at] = a * scale;
            x[at + 1] = b * scale;
            x[at + 2] = c * scale;
            x[at + 3] = d * scale;
            last = matters ? row : last;
        }
        return last;
    }

    /** Solves Lᵀ·z = x in the same way. Returns the first row that it wrote. */
    int backward(double[] x, int low, int high, double negligible) {
        int reached = low;
        for (int row = high; row >= reached; row--) {
            int at = AT_ONCE * row;
            double a = x[at] * inverse[row];
            double b = x[at + 1] * inverse[row];
            double c = x[at + 2] * inverse[row];
            double d = x[at + 3] * inverse[row];
            x[at] = a;
            x[at + 1] = b;
            x[at + 2] = c;
            x[at + 3] = d;
            if (a + b + c + d > negligible) {
                reached = Math.min(reached, first[row]);
                for (int k = first[row]; k < row; k++) {
                    double entry = values[base[row] + k];
                    x[AT_ONCE * k] -= entry * a;
                    x[AT_ONCE * k + 1] -= entry * b;
                    x[AT_ONCE * k + 2] -= entry * c;
                    x[AT_ONCE * k + 3] -= entry * d;
                }
            }
        }
        return reached;
    }
}
