package dev.bestiary.app.cli;

import dev.bestiary.app.bench.HerdBench;
import dev.bestiary.app.bench.PlanBench;
import dev.bestiary.app.bench.Report;
import dev.bestiary.app.bench.ScalingBench;
import dev.bestiary.app.bench.StartBench;
import dev.bestiary.app.bench.SweepBench;
import dev.bestiary.app.bench.WorldBench;
import dev.bestiary.genome.GenePool;
import dev.bestiary.options.Options;
import dev.bestiary.plan.BodyPlan;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs a benchmark. */
@Command(
        name = "bench",
        description = "Times each stage of generation, warm and on one thread, over many seeds; or another suite.",
        footer = {"  bestiary bench", "  bestiary bench --plan classic --json", "  bestiary bench --suite sweeps"})
final class Bench extends Subcommand {
    private static final int MOST_SEEDS = 100_000;
    private static final int LONGEST_WARM_UP = 600;
    /** The size of the thesis's texture, so that the figures compare. */
    private static final int CLASSIC_MAPS = 256;

    private static final List<String> ONLY_FOR_PLANS =
            List.of("--plan", "--seed", "--size", "--style", "--gene", "--part");

    enum Suite {
        PLANS,
        SCALING,
        SWEEPS,
        START,
        WORLD
    }

    @Option(
            names = "--suite",
            paramLabel = "SUITE",
            description = "plans (the default), scaling, sweeps, start or world.")
    Suite suite = Suite.PLANS;

    @Option(
            names = "--plan",
            paramLabel = "PLAN",
            completionCandidates = PlanOption.Names.class,
            description = "The body plan: ${COMPLETION-CANDIDATES}. Default: each in turn.")
    @Nullable
    String planName;

    @Mixin
    final PartOption parts = new PartOption();

    @Mixin
    final StyleOption styled = new StyleOption();

    @Mixin
    final GeneOption genes = new GeneOption();

    @Option(names = "--seed", paramLabel = "SEED", description = "The seeds to time. Default: 1..300.")
    String seed = "1..300";

    @Option(
            names = "--size",
            paramLabel = "TEXELS",
            description = "The side of the maps, 32 to 4096. Default: 256 for classic, else 512.")
    @Nullable
    Integer size;

    @Option(
            names = "--warm-up",
            paramLabel = "SECONDS",
            description = "The least time spent first on other seeds. Default: 8.")
    int warmUpSeconds = 8;

    @Option(names = "--json", description = "Prints one JSON object.")
    boolean json;

    @Override
    public Integer call() throws IOException {
        Duration warmUp = Duration.ofSeconds(UsageException.inRange("--warm-up", warmUpSeconds, 0, LONGEST_WARM_UP));
        for (String option : ONLY_FOR_PLANS) {
            if (suite != Suite.PLANS
                    && Objects.requireNonNull(spec)
                            .commandLine()
                            .getParseResult()
                            .hasMatchedOption(option)) {
                throw new UsageException(option + " goes only with --suite plans");
            }
        }
        Report report = new Report();
        switch (suite) {
            case PLANS -> measurePlans(warmUp, report);
            case SCALING -> ScalingBench.measure(warmUp, report);
            case SWEEPS -> SweepBench.measure(warmUp, report);
            case START -> StartBench.measure(!warmUp.isZero(), report);
            case WORLD -> {
                WorldBench.measure(!warmUp.isZero(), report);
                HerdBench.measure(!warmUp.isZero(), report);
            }
        }
        (json ? List.of(report.json().toString()) : report.lines())
                .forEach(line -> out().println(line.stripTrailing()));
        return ExitCode.OK;
    }

    private void measurePlans(Duration warmUp, Report report) throws IOException {
        String name = planName;
        if (name != null) {
            bench(UsageException.reading(() -> BodyPlan.named(name))).measure(warmUp, report);
            return;
        }
        // All are set up first, so that a wrong option is refused before any time is spent.
        List<PlanBench> benches = new ArrayList<>();
        for (BodyPlan plan : BodyPlan.stock()) {
            benches.add(bench(plan));
        }
        for (PlanBench bench : benches) {
            bench.measure(warmUp, report.part("plans"));
        }
    }

    private PlanBench bench(BodyPlan stock) throws IOException {
        BodyPlan plan = parts.addedTo(stock);
        SeedRange seeds = SeedRange.parse(seed, MOST_SEEDS);
        int usual = stock.equals(BodyPlan.CLASSIC) ? CLASSIC_MAPS : Options.DEFAULT.textureSize();
        Options options = styled.options(size == null ? usual : size);
        GenePool pool = genes.pool(plan);
        genes.warnOfInert(plan, seeds, pool::draw, err());
        return new PlanBench(
                plan.name(), each -> plan.blueprint(pool.draw(each)), options, seeds.first(), seeds.count());
    }
}
