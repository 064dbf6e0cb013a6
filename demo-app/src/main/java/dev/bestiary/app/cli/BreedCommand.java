package dev.bestiary.app.cli;

import dev.bestiary.edit.Edits;
import dev.bestiary.file.CreatureFile;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Genome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Crosses two genomes. */
@Command(
        name = "breed",
        description = "Writes children of two generated creatures of one plan, one for each seed.",
        footer = "  bestiary breed a.creature b.creature --seed 1..6 --out 'litter/{seed}.creature'")
final class BreedCommand extends RelativesCommand {
    @Parameters(arity = "2", paramLabel = "PARENT", description = "Two .creature files that hold a genome.")
    List<Path> parents = new ArrayList<>();

    @Override
    LongFunction<CreatureFile> relatives() throws IOException {
        Parent first = Parent.of(parents.get(0), CreatureFile.read(parents.get(0)), parts);
        Parent second = Parent.of(parents.get(1), CreatureFile.read(parents.get(1)), parts);
        GenePool pool = genes.pool(first.plan());
        Genome mother = first.genome(pool);
        Genome father = second.genome(pool);
        warnOfInert(first.plan(), each -> mother.cross(father, each));
        Edits hers = edits(first, mother);
        Edits his = edits(second, father);
        return each -> grown(first.plan(), mother.cross(father, each), hers.cross(his, each), each);
    }
}
