package dev.bestiary.app.sweep;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.options.Options;
import java.util.Arrays;
import java.util.List;

/** One of the three things that the thesis varies. Everything else stays as {@link Thesis#OPTIONS} has it. */
public enum Sweep {
    OUTLINE_STEP(0.01, 0.02, 0.03, 0.05, 0.1, 0.15, 0.2),
    INTERIOR_SPACING(0.02, 0.03, 0.05, 0.1, 0.2, 0.3, 0.5),
    SEGMENTS(2, 4, 8, 16, 32, 64, 128);

    /** The length of the worm in the sweeps that do not vary it. */
    private static final int USUAL_SEGMENTS = 8;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<Double> settings;

    Sweep(double... settings) {
        this.settings = Arrays.stream(settings).boxed().toList();
    }

    /** Returns the values that are tried, in rising order. */
    public List<Double> settings() {
        return settings;
    }

    Blueprint blueprint(double setting) {
        return Thesis.worm(this == SEGMENTS ? (int) setting : USUAL_SEGMENTS);
    }

    Options options(double setting) {
        return switch (this) {
            case OUTLINE_STEP -> Thesis.OPTIONS.withOutlineStep(setting);
            case INTERIOR_SPACING -> Thesis.OPTIONS.withInteriorSpacing(setting);
            case SEGMENTS -> Thesis.OPTIONS;
        };
    }
}
