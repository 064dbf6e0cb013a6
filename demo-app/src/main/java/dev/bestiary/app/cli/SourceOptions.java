package dev.bestiary.app.cli;

import dev.bestiary.genome.GenePool;
import dev.bestiary.plan.BodyPlan;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say where creatures come from: the seeds of a plan, or files. */
final class SourceOptions {
    private static final List<String> FOR_SEEDS = List.of("--plan", "--seed", "--gene", "--part");

    @Mixin
    final PlanOption planned = new PlanOption();

    @Mixin
    final StyleOption styled = new StyleOption();

    @Mixin
    final GeneOption genes = new GeneOption();

    @Option(
            names = "--seed",
            paramLabel = "SEED",
            description = "A number, any text, or a range such as 1..50. Default: ${DEFAULT-VALUE}.")
    String seed;

    @Option(
            names = "--from",
            arity = "1..*",
            paramLabel = "FILE",
            description = "Takes .creature files in place of seeds.")
    List<Path> files = new ArrayList<>();

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    SourceOptions(String usualSeed) {
        seed = usualSeed;
    }

    Subjects subjects(int most) throws IOException {
        PrintWriter err = Objects.requireNonNull(command).commandLine().getErr();
        if (files.isEmpty()) {
            BodyPlan plan = planned.plan();
            GenePool pool = genes.pool(plan);
            SeedRange seeds = SeedRange.parse(seed, most);
            genes.warnOfInert(plan, seeds, pool::draw, err);
            return Subjects.ofSeeds(seeds, each -> Subjects.grown(plan, pool.draw(each)));
        }
        for (String option : FOR_SEEDS) {
            if (Objects.requireNonNull(command).commandLine().getParseResult().hasMatchedOption(option)) {
                throw new UsageException(option + " cannot go with --from, since a file holds a finished creature;"
                        + " to change its genes, use mutate");
            }
        }
        UsageException.inRange("the number of files", files.size(), 1, most);
        return Subjects.ofFiles(files, err);
    }
}
