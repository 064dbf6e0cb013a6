package dev.bestiary.app.cli;

import dev.bestiary.edit.Edits;
import dev.bestiary.file.CreatureFile;
import dev.bestiary.genome.Genome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.LongFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Varies one creature. */
@Command(
        name = "mutate",
        description =
                "Writes relatives of a creature, one for each seed. Without a genome, only thickness and colour vary.",
        footer = {
            "  bestiary mutate fox.creature --amount 0.3 --seed 1..6 --out 'kin/{seed}.glb'",
            "  bestiary mutate fox.creature --amount 0 --gene hue=255 --out blue.creature"
        })
final class MutateCommand extends RelativesCommand {
    @Parameters(paramLabel = "FILE", description = "A .creature file.")
    Path file = Path.of("");

    @Option(
            names = "--amount",
            paramLabel = "SHARE",
            description = "From 0 (the same) to 1 (a distant cousin). Default: 0.25.")
    double amount = 0.25;

    @Override
    LongFunction<CreatureFile> relatives() throws IOException {
        if (!(amount >= 0 && amount <= 1)) {
            throw new UsageException("--amount must be 0 to 1, but is " + amount);
        }
        CreatureFile contents = CreatureFile.read(file);
        if (contents.planName().isEmpty() && genes.settings.isEmpty()) {
            return each -> contents.withBlueprint(contents.blueprint().varied(amount, each));
        }
        Parent parent = Parent.of(file, contents, parts);
        Genome genome = parent.genome(genes.pool(parent.plan()));
        warnOfInert(parent.plan(), each -> genome.mutate(amount, each));
        Edits edits = edits(parent, genome);
        return each -> grown(parent.plan(), genome.mutate(amount, each), edits, each);
    }
}
