package dev.bestiary.internal.weights;

import java.util.Arrays;

/**
 * A symmetric, positive definite matrix, and its Cholesky factor L. Each row stores only the run from its first entry
 * to the diagonal, which is short when the rows are well ordered. Solving skips the rows where nothing is left.
 */
final class Skyline {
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
                double sum = values[own + column];
                for (int k = Math.max(first[row], first[column]); k < column; k++) {
                    sum -= values[own + k] * values[other + k];
                }
                sum *= inverse[column];
                values[own + column] = sum;
                diagonal -= sum * sum;
            }
            inverse[row] = 1 / Math.sqrt(diagonal);
        }
    }

    /** Solves L·y = x in place, for an x that is 0 outside {@code low..high}. Returns the last row that matters. */
    int forward(double[] x, int low, int high, double negligible) {
        int last = low - 1;
        for (int row = low; row < x.length && (row <= high || row <= last + widest); row++) {
            double sum = x[row];
            for (int k = Math.max(first[row], low); k <= last; k++) {
                sum -= values[base[row] + k] * x[k];
            }
            sum *= inverse[row];
            boolean matters = sum * inverse[row] > negligible;
            x[row] = matters ? sum : 0;
            last = matters ? row : last;
        }
        return last;
    }

    /** Solves Lᵀ·z = x in place, for an x that is 0 outside {@code low..high}. Returns the first row that it wrote. */
    int backward(double[] x, int low, int high, double negligible) {
        int reached = low;
        for (int row = high; row >= reached; row--) {
            double value = x[row] * inverse[row];
            x[row] = value;
            if (value > negligible) {
                reached = Math.min(reached, first[row]);
                for (int k = first[row]; k < row; k++) {
                    x[k] -= values[base[row] + k] * value;
                }
            }
        }
        return reached;
    }
}
