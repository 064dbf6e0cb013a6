package dev.bestiary.app.cli;

import dev.bestiary.anatomy.Catalogue;
import dev.bestiary.app.studio.work.EditNotes;
import dev.bestiary.edit.Edits;
import dev.bestiary.file.CreatureFile;
import dev.bestiary.genome.Genome;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.sculpt.Edited;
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
    final PartOption parts = new PartOption();

    @Mixin
    final OutputOptions output = new OutputOptions();

    @Option(names = "--no-edits", description = "Leaves out what was changed by hand, and takes only the genes.")
    boolean noEdits;

    private Catalogue catalogue = Catalogue.stock();

    /** Returns the edits that a parent passes on. A gene that is asked for wins over an edit of its colour or skin. */
    final Edits edits(Parent parent, Genome genome) {
        Edits edits = noEdits
                ? Edits.NONE
                : Edited.of(parent.contents(), parent.plan(), catalogue).edits();
        for (String gene : genes.names(parent.plan())) {
            edits = edits.afterSetting(genome, gene);
        }
        return edits;
    }

    /** Returns the file of a relative, and tells what became of its edits. */
    final CreatureFile grown(BodyPlan plan, Genome genome, Edits edits, long number) {
        Edited edited = Edited.of(plan.blueprint(genome), edits, catalogue);
        EditNotes.of(edited).forEach(note -> err().println("bestiary: seed " + number + ": " + note));
        return CreatureFile.of(edited.blueprint()).withGenome(genome).withEdits(edits);
    }

    final void warnOfInert(BodyPlan plan, LongFunction<Genome> genomes) {
        genes.warnOfInert(plan, seeds(), genomes, err());
    }

    /** Reads the given creatures, and returns what grows the relative of each seed. */
    abstract LongFunction<CreatureFile> relatives() throws IOException;

    @Override
    public final Integer call() throws IOException {
        catalogue = parts.catalogue();
        return output.write(Subjects.ofSeeds(seeds(), relatives()), styled, this);
    }

    private SeedRange seeds() {
        return SeedRange.parse(seed, OutputOptions.MOST_FILES);
    }
}
