package dev.bestiary.app.cli;

import dev.bestiary.file.CreatureFile;
import java.io.IOException;
import java.util.function.LongFunction;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that grows relatives of given creatures, and writes one for each seed. */
abstract class RelativesCommand extends Subcommand {
    @Option(names = "--seed", paramLabel = "SEED", description = "Picks the relative; a range gives many. Default: 1.")
    String seed = "1";

    @Mixin
    final StyleOption styled = new StyleOption();

    @Mixin
    final GeneOption genes = new GeneOption();

    @Mixin
    final OutputOptions output = new OutputOptions();

    /** Reads the given creatures, and returns what grows the relative of each seed. */
    abstract LongFunction<CreatureFile> relatives() throws IOException;

    @Override
    public final Integer call() throws IOException {
        SeedRange seeds = SeedRange.parse(seed, OutputOptions.MOST_FILES);
        return output.write(Subjects.ofSeeds(seeds, relatives()), styled, this);
    }
}
