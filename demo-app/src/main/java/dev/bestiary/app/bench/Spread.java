package dev.bestiary.app.bench;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * How some measurements are spread.
 *
 * @param p99 the least measurement that 99% of them do not exceed
 */
record Spread(double median, double p99, double greatest) {
    static Spread of(double... values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        int count = sorted.length;
        return new Spread(
                (sorted[(count - 1) / 2] + sorted[count / 2]) / 2,
                sorted[(99 * count + 99) / 100 - 1],
                sorted[count - 1]);
    }

    static <T> Spread of(List<T> items, ToDoubleFunction<T> measure) {
        return of(items.stream().mapToDouble(measure).toArray());
    }
}
