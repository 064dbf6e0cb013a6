package dev.bestiary.app.cli;

import dev.bestiary.file.CreatureFile;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Genome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Crosses two genomes. */
@Command(
        name = "breed",
        description = "Writes children of two generated creatures of one plan, one for each seed.",
        footer = "  bestiary breed a.creature b.creature --seed 1..6 --out 'litter/{seed}.creature'")
final class Breed extends Subcommand {
    @Parameters(arity = "2", paramLabel = "PARENT", description = "Two .creature files that hold a genome.")
    List<Path> parents = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "SEED", description = "Picks the child; a range gives a litter. Default: 1.")
    String seed = "1";

    @Mixin
    final Styled styled = new Styled();

    @Mixin
    final Genes genes = new Genes();

    @Mixin
    final Output output = new Output();

    @Override
    public Integer call() throws IOException {
        SeedRange seeds = SeedRange.parse(seed, Output.MOST_FILES);
        Parent first = Parent.of(parents.get(0), CreatureFile.read(parents.get(0)));
        Parent second = Parent.of(parents.get(1), CreatureFile.read(parents.get(1)));
        GenePool pool = genes.pool(first.plan());
        Genome mother = first.genome(pool);
        Genome father = second.genome(pool);
        return output.write(
                Subjects.ofSeeds(seeds, each -> Subjects.grown(first.plan(), mother.cross(father, each))),
                styled,
                this);
    }
}
