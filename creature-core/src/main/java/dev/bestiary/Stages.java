package dev.bestiary;

import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.field.Field;
import dev.bestiary.internal.outline.Outline;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What the pipeline made on its way to a creature, and how long it took: for teaching and for benchmarks. */
public final class Stages {
    /** The steps from a blueprint to a creature, in order. */
    public enum Stage {
        FIELD,
        OUTLINE,
        MESH,
        WEIGHTS,
        TEXTURE
    }

    private final Field field;
    private final List<Outline> outlines;
    private final Map<Stage, Long> nanos;

    Stages(Field field, List<Outline> outlines, Map<Stage, Long> nanos) {
        this.field = field;
        this.outlines = outlines;
        this.nanos = nanos;
    }

    /** Returns the time that a stage took for this creature. */
    public long nanos(Stage stage) {
        return nanos.getOrDefault(stage, 0L);
    }

    /** Returns the number of metaballs. */
    public int ballCount() {
        return field.ballCount();
    }

    /** Returns the greatest density of any layer at a point of the bind pose: 1 on the skin, and more inside. */
    public double density(double x, double y) {
        return field.density(x, y);
    }

    /** Returns the contours of all layers, from back to front. Pieces run anticlockwise, and holes clockwise. */
    public List<List<Vec2>> outlines() {
        return outlines.stream()
                .flatMap(outline -> outline.contours().stream())
                .map(points -> IntStream.range(0, points.length / 2)
                        .mapToObj(i -> new Vec2(points[2 * i], points[2 * i + 1]))
                        .toList())
                .toList();
    }
}
