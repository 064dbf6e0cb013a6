package dev.bestiary;

import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.field.Field;
import dev.bestiary.internal.pipeline.mesh.Patch;
import dev.bestiary.internal.pipeline.outline.Outline;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the pipeline made on its way to a creature, and how long it took: for teaching and for benchmarks. */
public final class Stages {
    /** The steps from a blueprint to a creature, in order. */
    public enum Stage {
        SKELETON,
        FIELD,
        OUTLINE,
        MESH,
        WEIGHTS,
        TEXTURE,
        DEPTH
    }

    /**
     * One source of density on a bone: a cone with round ends, or a metaball, whose two ends are the same.
     *
     * @param joint the index in the rig of the joint that moves it
     */
    public record Source(Knot from, Knot to, int joint, boolean ball) {}

    /**
     * The run of the mesh's vertices that one layer has. No triangle joins two runs.
     *
     * @param layer the blueprint's layer. The parts of an eye are further runs of the layer that it sits on
     */
    public record Run(Layer layer, int firstVertex, int vertexCount) {}

    private final Field field;
    private final List<Outline> outlines;
    private final List<Run> runs = new ArrayList<>();
    private final Map<Stage, Long> nanos;

    Stages(Field field, List<Outline> outlines, List<Patch> patches, Map<Stage, Long> nanos) {
        this.field = field;
        this.outlines = outlines;
        this.nanos = nanos;
        int first = 0;
        for (int i = 0; i < patches.size(); i++) {
            runs.add(
                    new Run(field.layers().get(i).layer(), first, patches.get(i).size()));
            first += patches.get(i).size();
        }
    }

    /** Returns the time that a stage took for this creature. */
    public long nanos(Stage stage) {
        return nanos.getOrDefault(stage, 0L);
    }

    /** Returns the number of metaballs. */
    public int ballCount() {
        return field.ballCount();
    }

    /** Returns the balls and cones on the bones, in the bind pose. Details and eyes are not among them. */
    public List<Source> sources() {
        return field.layers().stream()
                .flatMap(layer -> Stream.ofNullable(layer.flesh()))
                .flatMap(flesh -> flesh.sources().stream())
                .map(source -> new Source(
                        Knot.at(new Vec2(source.x, source.y), source.radius),
                        Knot.at(
                                new Vec2(source.x, source.y)
                                        .plus(source.dirX * source.length, source.dirY * source.length),
                                source.radiusAt(source.length)),
                        source.joint,
                        source.isBall()))
                .toList();
    }

    /** Returns which of the mesh's vertices belong to each layer, from back to front. */
    public List<Run> runs() {
        return List.copyOf(runs);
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
