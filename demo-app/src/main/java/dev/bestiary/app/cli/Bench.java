package dev.bestiary.app.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.bestiary.Creature;
import dev.bestiary.Stages.Stage;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.options.Options;
import dev.bestiary.plan.BodyPlan;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Times the pipeline. */
@Command(
        name = "bench",
        description =
                "Times generation, motion and edits, warm and on one thread, and reports medians over many seeds.")
final class Bench extends Subcommand {
    private static final int MOST_SEEDS = 100_000;
    private static final int LONGEST_WARM_UP = 600;
    /** The size of the thesis's texture, so that the figures compare. */
    private static final int CLASSIC_MAPS = 256;

    private static final double NANOS_PER_MILLI = 1e6;

    /** One creature's times, in nanoseconds. It does not hold the creature, so the heap stays as a game's would. */
    private record Run(long blueprint, Map<Stage, Long> stages, long total, int vertices) {
        long of(Stage stage) {
            return stages.getOrDefault(stage, 0L);
        }

        long geometry() {
            return blueprint + Arrays.stream(Stage.values()).mapToLong(this::of).sum() - of(Stage.TEXTURE);
        }
    }

    @Mixin
    final Kind kind = new Kind();

    @Mixin
    final Genes genes = new Genes();

    @Option(names = "--seed", paramLabel = "SEED", description = "The seeds to time. Default: 1..300.")
    String seed = "1..300";

    @Option(
            names = "--size",
            paramLabel = "TEXELS",
            description = "The side of the maps, 32 to 4096. Default: 256 for classic, else 512.")
    @Nullable
    Integer size;

    @Option(names = "--warm-up", paramLabel = "SECONDS", description = "Time spent first on other seeds. Default: 8.")
    int warmUp = 8;

    @Option(names = "--json", description = "Prints one JSON object.")
    boolean json;

    @Option(names = "--world", description = "Times the habitat instead of a plan.")
    boolean world;

    @Override
    public Integer call() {
        if (world) {
            ObjectNode report = WorldBench.scenery(warmUp > 0);
            report.setAll(HerdBench.measure(warmUp > 0));
            out().println(json ? report.toString() : report.toPrettyString());
            return ExitCode.OK;
        }
        SeedRange seeds = SeedRange.parse(seed, MOST_SEEDS);
        BodyPlan plan = kind.plan();
        int usual = plan.equals(BodyPlan.CLASSIC) ? CLASSIC_MAPS : Options.DEFAULT.textureSize();
        Options options = kind.options(size == null ? usual : size);
        LongFunction<Blueprint> blueprints = genes.blueprints(plan);

        long warm = System.nanoTime()
                + TimeUnit.SECONDS.toNanos(UsageException.inRange("--warm-up", warmUp, 0, LONGEST_WARM_UP));
        for (long other = seeds.first() - 1; System.nanoTime() - warm < 0; other--) {
            time(blueprints, other, options);
        }
        List<Run> runs = IntStream.range(0, seeds.count())
                .mapToObj(index -> time(blueprints, seeds.seed(index), options))
                .toList();

        ObjectNode report = JsonNodeFactory.instance
                .objectNode()
                .put("plan", plan.name())
                .put("style", lowerCase(options.style()))
                .put("mapSize", options.textureSize())
                .put("seeds", runs.size())
                .put("vertices", Math.round(median(runs, Run::vertices)))
                .put("geometryMs", millis(runs, Run::geometry))
                .put("totalMs", millis(runs, Run::total));
        ObjectNode stages = report.putObject("stagesMs").put("blueprint", millis(runs, Run::blueprint));
        for (Stage stage : Stage.values()) {
            stages.put(lowerCase(stage), millis(runs, run -> run.of(stage)));
        }
        List<Blueprint> herd = IntStream.range(0, Math.min(seeds.count(), MotionBench.HERD))
                .mapToObj(index -> blueprints.apply(seeds.seed(index)))
                .toList();
        report.setAll(MotionBench.measure(herd, warmUp > 0));
        report.setAll(EditBench.measure(herd, options, warmUp > 0));
        report.put("java", Runtime.version().toString());
        if (json) {
            out().println(report);
        } else {
            printTable(report);
        }
        return ExitCode.OK;
    }

    static <T> double median(List<T> items, ToDoubleFunction<T> measure) {
        double[] sorted = items.stream().mapToDouble(measure).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private static Run time(LongFunction<Blueprint> blueprints, long seed, Options options) {
        long start = System.nanoTime();
        Blueprint blueprint = blueprints.apply(seed);
        long planned = System.nanoTime();
        Creature creature = Creature.of(blueprint, options);
        long end = System.nanoTime();
        Map<Stage, Long> stages = new EnumMap<>(Stage.class);
        for (Stage stage : Stage.values()) {
            stages.put(stage, creature.stages().nanos(stage));
        }
        return new Run(planned - start, stages, end - start, creature.mesh().vertexCount());
    }

    /** Returns a median in milliseconds, to the microsecond. */
    private static double millis(List<Run> runs, ToDoubleFunction<Run> nanos) {
        return Math.rint(median(runs, nanos) / 1000) * 1000 / NANOS_PER_MILLI;
    }

    private void printTable(ObjectNode report) {
        out().println(String.format(
                Locale.ROOT,
                "%s, %s, maps of %s: medians of %s seeds, with %s vertices",
                report.get("plan").asText(),
                report.get("style").asText(),
                report.get("mapSize"),
                report.get("seeds"),
                report.get("vertices")));
        report.get("stagesMs").properties().forEach(stage -> printRow("  " + stage.getKey(), stage.getValue()));
        printRow("geometry", report.get("geometryMs"));
        printRow("total", report.get("totalMs"));
        out().println(String.format(
                Locale.ROOT,
                "%-12s %8.3f us and %s bytes a creature a frame; the slowest %.3f us",
                "motion",
                report.get("motionMicros").asDouble(),
                report.get("motionBytes"),
                report.get("slowestMotionMicros").asDouble()));
        out().println(EditBench.row(report));
    }

    private void printRow(String name, JsonNode millis) {
        out().println(String.format(Locale.ROOT, "%-12s %8.3f ms", name, millis.asDouble()));
    }

    private static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
