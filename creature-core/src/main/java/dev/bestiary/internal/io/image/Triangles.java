package dev.bestiary.internal.io.image;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;

/** Fills textured triangles into a band of samples, with a depth buffer. Not thread-safe. */
public final class Triangles {
    /** Says what lies at a place of the texture. */
    public interface Shader {
        /** Returns any value, or 0 for a hole. */
        int at(double u, double v);
    }

    private final IntBuffer corners;
    private final FloatBuffer uvs;
    private final float[] positions;
    private final Shader shader;
    private final double[] xs;
    private final double[] ys;
    private final int columns;
    private final int rows;
    private final int[] values;
    private final float[] depths;

    /**
     * Prepares a mesh for bands of so many columns and rows.
     *
     * @param positions x, y and z of each vertex, of which only z is read
     * @param xs with {@code ys}, where each vertex is, in samples from the top left
     */
    public Triangles(
            IntBuffer corners,
            FloatBuffer uvs,
            float[] positions,
            double[] xs,
            double[] ys,
            Shader shader,
            int columns,
            int rows) {
        this.corners = corners;
        this.uvs = uvs;
        this.positions = positions;
        this.xs = xs;
        this.ys = ys;
        this.shader = shader;
        this.columns = columns;
        this.rows = rows;
        values = new int[columns * rows];
        depths = new float[values.length];
    }

    /** Draws the band that starts at a row of samples, in place of the last one. */
    public void draw(int top) {
        Arrays.fill(values, 0);
        Arrays.fill(depths, Float.NEGATIVE_INFINITY);
        for (int i = 0; i < corners.limit(); i += 3) {
            fill(corners.get(i), corners.get(i + 1), corners.get(i + 2), top);
        }
    }

    /** Returns what the shader gave for the nearest triangle at a sample of the band, or 0. */
    public int value(int column, int row) {
        return values[row * columns + column];
    }

    public float depth(int column, int row) {
        return depths[row * columns + column];
    }

    private void fill(int a, int b, int c, int top) {
        int firstRow = Math.max(top, (int) Math.min(ys[a], Math.min(ys[b], ys[c])));
        int lastRow = Math.min(top + rows - 1, (int) Math.max(ys[a], Math.max(ys[b], ys[c])));
        int firstColumn = Math.max(0, (int) Math.min(xs[a], Math.min(xs[b], xs[c])));
        int lastColumn = Math.min(columns - 1, (int) Math.max(xs[a], Math.max(xs[b], xs[c])));
        double whole = side(a, b, xs[c], ys[c]);
        for (int row = firstRow; row <= lastRow && whole != 0; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                double shareA = side(b, c, column + 0.5, row + 0.5) / whole;
                double shareB = side(c, a, column + 0.5, row + 0.5) / whole;
                double shareC = side(a, b, column + 0.5, row + 0.5) / whole;
                if (shareA < 0 || shareB < 0 || shareC < 0) {
                    continue;
                }
                int index = (row - top) * columns + column;
                float za = positions[3 * a + 2];
                float z = (float) (za + shareB * (positions[3 * b + 2] - za) + shareC * (positions[3 * c + 2] - za));
                double u = shareA * uvs.get(2 * a) + shareB * uvs.get(2 * b) + shareC * uvs.get(2 * c);
                double v = shareA * uvs.get(2 * a + 1) + shareB * uvs.get(2 * b + 1) + shareC * uvs.get(2 * c + 1);
                int value = z < depths[index] ? 0 : shader.at(u, v);
                if (value != 0) {
                    values[index] = value;
                    depths[index] = z;
                }
            }
        }
    }

    /** Twice the signed area of an edge and a point. Swapping the ends only flips the sign, so edges never crack. */
    private double side(int from, int to, double x, double y) {
        return (xs[from] - x) * (ys[to] - y) - (ys[from] - y) * (xs[to] - x);
    }
}
