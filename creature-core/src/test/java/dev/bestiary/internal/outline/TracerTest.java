package dev.bestiary.internal.outline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleBinaryOperator;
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

    @Test
    void findsEveryHoleOfASieveFromOneSeed() {
        DoubleBinaryOperator sieve = (x, y) -> Math.max(
                Math.max(Math.abs(x), Math.abs(y)) - 3.5, 0.2 - Math.hypot(x - Math.rint(x), y - Math.rint(y)));

        assertThat(new Tracer(sieve, 0.04, true).trace(new double[] {0.5, 0.5}, 0.1))
                .hasSize(1 + 7 * 7);
    }
}
