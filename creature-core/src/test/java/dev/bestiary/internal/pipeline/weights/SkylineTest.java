package dev.bestiary.internal.pipeline.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SkylineTest {
    private static final int SIZE = 120;

    /** Sweeps the full matrix until nothing changes: slow, and plainly right. */
    private static double[] plainSolution(double[][] matrix, double[] right) {
        double[] x = new double[SIZE];
        for (int sweep = 0; sweep < 150; sweep++) {
            for (int row = 0; row < SIZE; row++) {
                double sum = right[row];
                for (int column = 0; column < SIZE; column++) {
                    sum -= column == row ? 0 : matrix[row][column] * x[column];
                }
                x[row] = sum / matrix[row][row];
            }
        }
        return x;
    }

    @Property(seed = "1", tries = 10)
    void skippingColdRowsGivesWhatTheFullMatrixGives(@ForAll long seed) {
        Random random = new Random(seed);
        int[] triangles = new int[3 * (SIZE - 2)];
        Arrays.setAll(triangles, i -> Math.min(SIZE - 1, i / 3 + (i % 3 == 2 ? 2 + random.nextInt(4) : i % 3)));
        Skyline skyline = new Skyline(SIZE, triangles);
        double[][] full = new double[SIZE][SIZE];
        for (int row = 0; row < SIZE; row++) {
            skyline.add(row, row, 1);
            full[row][row] = 1;
        }
        for (int corner = 0; corner < triangles.length; corner++) {
            int a = triangles[corner];
            int b = triangles[corner % 3 == 2 ? corner - 2 : corner + 1];
            double conductance = random.nextDouble(0.5);
            skyline.add(a, a, conductance);
            skyline.add(b, b, conductance);
            skyline.add(a, b, -conductance);
            full[a][a] += conductance;
            full[b][b] += conductance;
            full[a][b] -= conductance;
            full[b][a] -= conductance;
        }
        double[] heat = new double[Skyline.AT_ONCE * SIZE];
        double[][] plain = new double[Skyline.AT_ONCE][];
        for (int i = 0; i < Skyline.AT_ONCE; i++) {
            double[] right = new double[SIZE];
            int row = random.nextInt(50, 71);
            right[row] = 1;
            heat[Skyline.AT_ONCE * row + i] = 1;
            plain[i] = plainSolution(full, right);
        }

        skyline.factor();
        int high = skyline.forward(heat, 50, 70, 1e-5);
        int low = skyline.backward(heat, 50, high, 1e-5);

        assertThat(high - low).as("rows visited").isLessThan(SIZE - 10);
        for (int at = 0; at < heat.length; at++) {
            assertThat(heat[at]).isCloseTo(plain[at % Skyline.AT_ONCE][at / Skyline.AT_ONCE], within(1e-4));
        }
    }
}
