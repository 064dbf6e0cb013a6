package dev.bestiary.app.bench;

import dev.bestiary.Creature;
import dev.bestiary.Stages.Stage;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.options.Options;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * Times one plan from seed to creature, stage by stage and beside two baselines, and then in motion and under edits.
 *
 * @param seeds how many seeds to time, from the first on. Those before it are for warming up
 */
public record PlanBench(String plan, LongFunction<Blueprint> blueprints, Options options, long firstSeed, int seeds) {
    /** The plain loop is slow, so it runs on no more seeds than this. */
    private static final int PLAIN_LOOPS = 15;

    /** One creature's costs. It does not hold the creature, so the heap stays as a game's would. */
    private record Run(
            double blueprint, Map<Stage, Double> stages, double total, long bytes, int vertices, double tinfour) {
        double of(Stage stage) {
            return stages.getOrDefault(stage, 0.0);
        }

        double geometry() {
            return total - of(Stage.TEXTURE);
        }
    }

    public void measure(Duration warmUp, Report report) {
        WarmUp.run(warmUp, round -> time(firstSeed - round));
        List<Run> runs = seeds(seeds).mapToObj(this::time).toList();

        report.json()
                .put("plan", plan)
                .put("style", Report.key(options.style()))
                .put("mapSize", options.textureSize())
                .put("seeds", seeds);
        report.heading(
                "%s, %s, maps of %d, over %d seeds", plan, Report.key(options.style()), options.textureSize(), seeds);
        report.timingHeader();
        report.stage("blueprint", Spread.of(runs, Run::blueprint));
        for (Stage stage : Stage.values()) {
            report.stage(Report.key(stage), Spread.of(runs, run -> run.of(stage)));
        }
        report.timing("geometry: all but the texture", "geometry", Spread.of(runs, Run::geometry));
        report.timing("total", "total", Spread.of(runs, Run::total));
        report.timing("Tinfour alone, on the same points", "tinfour", Spread.of(runs, Run::tinfour));
        comparePlainLoop(!warmUp.isZero(), report);
        report.count(
                "vertices",
                "vertices",
                Math.round(Spread.of(runs, Run::vertices).median()),
                "");
        report.count(
                "allocated",
                "allocatedBytes",
                Math.round(Spread.of(runs, Run::bytes).median()),
                "bytes");

        List<Blueprint> herd = seeds(MotionBench.HERD).mapToObj(blueprints).toList();
        EditBench.measure(herd, options, !warmUp.isZero(), report);
        MotionBench.measure(herd, !warmUp.isZero(), report);
    }

    private LongStream seeds(int most) {
        return LongStream.range(0, Math.min(most, seeds)).map(index -> firstSeed + index);
    }

    private Run time(long seed) {
        long before = Cost.allocated();
        long start = System.nanoTime();
        Blueprint blueprint = blueprints.apply(seed);
        long planned = System.nanoTime();
        Creature creature = Creature.of(blueprint, options);
        long end = System.nanoTime();
        long bytes = Cost.allocated() - before;
        return new Run(
                (planned - start) / Cost.NANOS_PER_MILLI,
                Arrays.stream(Stage.values())
                        .collect(Collectors.toMap(
                                stage -> stage, stage -> creature.stages().nanos(stage) / Cost.NANOS_PER_MILLI)),
                (end - start) / Cost.NANOS_PER_MILLI,
                bytes,
                creature.mesh().vertexCount(),
                Baselines.tinfourMillis(creature));
    }

    private void comparePlainLoop(boolean warm, Report report) {
        if (warm) {
            Baselines.plainLoopMillis(Creature.of(blueprints.apply(firstSeed - 1), options));
        }
        List<Double> loops = new ArrayList<>();
        List<Double> shares = new ArrayList<>();
        seeds(PLAIN_LOOPS).forEach(seed -> {
            double loop = Baselines.plainLoopMillis(Creature.of(blueprints.apply(seed), options));
            loops.add(loop);
            shares.add(time(seed).total() / loop);
        });
        report.timing("every source at every texel", "plainLoop", Spread.of(loops, time -> time));
        report.figure(
                "total, as a share of that",
                "plainLoopShare",
                Spread.of(shares, share -> share).median(),
                "");
    }
}
