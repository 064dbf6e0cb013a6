package dev.bestiary;

import dev.bestiary.Stages.Stage;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.internal.pipeline.depth.Depths;
import dev.bestiary.internal.pipeline.field.Field;
import dev.bestiary.internal.pipeline.mesh.Patch;
import dev.bestiary.internal.pipeline.outline.Outline;
import dev.bestiary.internal.pipeline.paint.Atlas;
import dev.bestiary.internal.pipeline.paint.Maps;
import dev.bestiary.internal.pipeline.weights.Influences;
import dev.bestiary.internal.pipeline.weights.PaintedWeights;
import dev.bestiary.internal.pipeline.weights.Weights;
import dev.bestiary.motion.Clip;
import dev.bestiary.options.Options;
import dev.bestiary.rig.Rig;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A rigged, skinned, textured and animated creature, as plain data. Immutable; any thread may make or read one. */
public final class Creature {
    private final Blueprint blueprint;
    private final Options options;
    private final Rig rig;
    private final SkinnedMesh mesh;
    private final Bitmap colorMap;
    private final Bitmap normalMap;
    private final List<Clip> clips;
    private final Stages stages;

    /** The whole pipeline. */
    private Creature(Blueprint blueprint, Options options) {
        this.blueprint = blueprint;
        this.options = options;
        Map<Stage, Long> times = new EnumMap<>(Stage.class);

        rig = timed(times, Stage.SKELETON, () -> Rig.of(blueprint));
        Field field = timed(times, Stage.FIELD, () -> Field.of(blueprint.withSockets(), rig, options));

        double margin = Atlas.margin(field.scale(), options.style());
        List<Outline> outlines = timed(
                times,
                Stage.OUTLINE,
                () -> field.layers().stream()
                        .map(layer -> Outline.trace(layer, field.scale(), margin, options))
                        .toList());
        List<Bounds> boxes = outlines.stream().map(Outline::bounds).toList();
        Bounds bounds = boxes.stream().reduce(Bounds.EMPTY, Bounds::union);

        List<Patch> patches = timed(
                times,
                Stage.MESH,
                () -> IntStream.range(0, outlines.size())
                        .mapToObj(i -> Patch.of(outlines.get(i), field.layers().get(i), options))
                        .toList());
        Atlas atlas = timed(times, Stage.MESH, () -> Atlas.pack(field, boxes, options));

        List<Influences> weights = timed(
                times,
                Stage.WEIGHTS,
                () -> Weights.of(field, patches, options.weighting(), new PaintedWeights(blueprint, rig)));
        List<float[]> depths =
                timed(times, Stage.DEPTH, () -> Depths.of(field, patches, weights, bounds, options.depth()));
        mesh = timed(times, Stage.MESH, () -> Assembly.join(patches, weights, depths, atlas, bounds, rig.size()));

        Maps maps = timed(times, Stage.TEXTURE, () -> Maps.paint(field, atlas, blueprint.look(), options));
        colorMap = new Bitmap(maps.size(), maps.size(), maps.color());
        normalMap = new Bitmap(maps.size(), maps.size(), maps.normal());

        clips = Clip.of(blueprint);
        stages = new Stages(field, outlines, patches, times);
    }

    /** Makes a creature with the default options. */
    public static Creature of(Blueprint blueprint) {
        return of(blueprint, Options.DEFAULT);
    }

    /**
     * Makes a creature. The same blueprint and options give the same bits on every machine.
     *
     * @throws IllegalArgumentException if the blueprint is too fine, too large or too crowded, or the texture too small for it
     */
    public static Creature of(Blueprint blueprint, Options options) {
        return new Creature(blueprint, options);
    }

    public Blueprint blueprint() {
        return blueprint;
    }

    public Options options() {
        return options;
    }

    public Rig rig() {
        return rig;
    }

    public SkinnedMesh mesh() {
        return mesh;
    }

    /** Returns the sRGB colour map. Light is painted into it, so it needs no lamp. */
    public Bitmap colorMap() {
        return colorMap;
    }

    /** Returns the tangent-space normal map, in OpenGL's sense: green is up. */
    public Bitmap normalMap() {
        return normalMap;
    }

    /** Returns the names of the gaits that fit this body, of its blueprint's own clips, and of its actions. The first is {@code idle}. */
    public List<String> clipNames() {
        return clips.stream().map(Clip::name).toList();
    }

    /** Returns a clip, or refuses a name that is not among {@link #clipNames()}. */
    public Clip clip(String name) {
        return clips.stream()
                .filter(clip -> clip.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "there is no clip \"" + name + "\"; the clips are " + String.join(", ", clipNames())));
    }

    /** Returns what the pipeline made on the way, for a lesson or a benchmark. A game has no need of it. */
    public Stages stages() {
        return stages;
    }

    private static <T> T timed(Map<Stage, Long> times, Stage stage, Supplier<T> work) {
        long start = System.nanoTime();
        T result = work.get();
        times.merge(stage, System.nanoTime() - start, Long::sum);
        return result;
    }
}
