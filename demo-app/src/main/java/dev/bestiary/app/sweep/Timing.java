package dev.bestiary.app.sweep;

import dev.bestiary.Stages.Stage;
import java.util.Arrays;
import java.util.Map;

/**
 * What one setting of a sweep cost.
 *
 * @param millis the least time of each stage. Other programs can only add to a time, so the least is the steadiest
 */
public record Timing(Sweep sweep, double setting, int vertices, Map<Stage, Double> millis) {
    public Timing {
        millis = Map.copyOf(millis);
    }

    public double millis(Stage stage) {
        return millis.getOrDefault(stage, 0.0);
    }

    /** Returns the sum of the stages' times. */
    public double totalMillis() {
        return Arrays.stream(Stage.values()).mapToDouble(this::millis).sum();
    }
}
