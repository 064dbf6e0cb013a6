package dev.bestiary.internal.pipeline.outline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TracerTest {
    /** Two discs on the diagonal nodes (0, 0) and (1, 1) of one cell, which overlap at its middle if they are large. */
    private static int contours(double radius) {
        DoubleBinaryOperator discs = (x, y) -> Math.min(Math.hypot(x, y), Math.hypot(x - 1, y - 1)) - radius;
        return new Tracer(discs, 1, true).trace(new double[] {0, 0, 1, 1}, 1).size();
    }

    @Test
    void theMiddleOfASaddleDecidesWhetherItJoins() {
        assertThat(contours(0.65)).isEqualTo(2);
        assertThat(contours(0.75)).isEqualTo(1);
    }

    @Property(seed = "1", tries = 30)
    void followingContoursFindsEveryCrossingThatTheWholeGridHas(@ForAll long seed) {
        Random random = new Random(seed);
        double[] centers = random.doubles(3, -2, 2).toArray();
        // A slab with a bite, or a hole, at each of some places of a coarse grid; and discs beside it.
        boolean[] bitten = new boolean[81];
        for (int i = 0; i < bitten.length; i++) {
            bitten[i] = random.nextBoolean();
        }
        DoubleBinaryOperator shape = (x, y) -> {
            int place = Math.floorMod(Math.round(x) * 9 + Math.round(y), bitten.length);
            double hole = bitten[place] ? 0.23 - Math.hypot(x - Math.rint(x), y - Math.rint(y)) : -0.25;
            double distance = Math.max(Math.hypot(x, y) - 3.03, Math.max(hole, -0.25));
            for (int i = 0; i < 3; i++) {
                distance = Math.min(distance, Math.hypot(x - 5 - centers[i] / 2, y - 2 * i + 2) - 0.41);
            }
            return distance;
        };
        double cell = 0.04;
        int crossings = 0;
        for (int row = -100; row < 100; row++) {
            for (int column = -100; column < 180; column++) {
                boolean inside = shape.applyAsDouble(column * cell, row * cell) < 0;
                crossings += inside != (shape.applyAsDouble((column + 1) * cell, row * cell) < 0) ? 1 : 0;
                crossings += inside != (shape.applyAsDouble(column * cell, (row + 1) * cell) < 0) ? 1 : 0;
            }
        }

        double[] seeds = {0.5, 0.5, 5 + centers[0] / 2, -2, 5 + centers[1] / 2, 0, 5 + centers[2] / 2, 2};
        assertThat(new Tracer(shape, cell, true)
                        .trace(seeds, 0.1).stream()
                                .mapToInt(points -> points.length / 2)
                                .sum())
                .isEqualTo(crossings);
    }

    @Test
    void findsEveryHoleOfASieveFromOneSeed() {
        DoubleBinaryOperator sieve = (x, y) -> Math.max(
                Math.max(Math.abs(x), Math.abs(y)) - 3.5, 0.2 - Math.hypot(x - Math.rint(x), y - Math.rint(y)));

        assertThat(new Tracer(sieve, 0.04, true).trace(new double[] {0.5, 0.5}, 0.1))
                .hasSize(1 + 7 * 7);
    }
}
