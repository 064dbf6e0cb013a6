package dev.bestiary.app.cli;

import dev.bestiary.edit.Edits;
import dev.bestiary.file.CreatureFile;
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
        description =
                "Writes children of two generated creatures of any side-view plans, or of one other plan, one for each seed.",
        footer = "  bestiary breed a.creature b.creature --seed 1..6 --out 'litter/{seed}.creature'")
final class BreedCommand extends RelativesCommand {
    @Parameters(arity = "2", paramLabel = "PARENT", description = "Two .creature files that hold a genome.")
    List<Path> parents = new ArrayList<>();

    @Override
    LongFunction<CreatureFile> relatives() throws IOException {
        Parent first = Parent.of(parents.get(0), CreatureFile.read(parents.get(0)), parts);
        Parent second = Parent.of(parents.get(1), CreatureFile.read(parents.get(1)), parts);
        if (!first.plan().genes().breedsWith(second.plan().genes())) {
            throw new IOException(second.path() + ": it is a " + second.plan().name() + ", and cannot breed with a "
                    + first.plan().name());
        }
        Genome mother = first.genome(genes.pool(first.plan()));
        Genome father = second.genome(genes.pool(second.plan()));
        warnOfInert(first.plan(), each -> mother.cross(father, each));
        Edits hers = edits(first, mother);
        Edits his = edits(second, father);
        // Children of two plans are of each in turn.
        return each -> each % 2 != 0 || first.plan().name().equals(second.plan().name())
                ? grown(first.plan(), mother.cross(father, each), hers.cross(his, each), each)
                : grown(second.plan(), father.cross(mother, each), hers.cross(his, each), each);
    }
}
