package dev.bestiary.app.cli;

import dev.bestiary.app.studio.create.GeneText;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.genome.Gene;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

/** Shows what {@code --gene} can set. */
@Command(
        name = "genes",
        description = "Explains a plan's genes by topic, with their ranges or choices.",
        footer = "  bestiary genes --plan flyer")
final class GenesCommand extends Subcommand {
    @Mixin
    final PlanOption planned = new PlanOption();

    @Override
    public Integer call() throws IOException {
        GeneText.byTopic(planned.plan().genes()).forEach((topic, genes) -> {
            out().println("# " + topic);
            for (Gene gene : genes) {
                out().println(Text.format("%-16s %s", gene.name(), GeneText.values(gene)));
                out().println(Text.format("%-16s %s", "", gene.meaning()));
            }
            out().println();
        });
        return ExitCode.OK;
    }
}
