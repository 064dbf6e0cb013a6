package dev.bestiary.app.cli;

import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.genome.Gene;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

/** Shows what {@code --gene} can set. */
@Command(
        name = "genes",
        description = "Lists a plan's genes, with their ranges or choices.",
        footer = "  bestiary genes --plan flyer")
final class GenesCommand extends Subcommand {
    @Mixin
    final PlanOption planned = new PlanOption();

    @Override
    public Integer call() {
        for (Gene gene : planned.plan().genes().all()) {
            String values = gene.choices().isEmpty()
                    ? Text.plain(gene.min()) + " to " + Text.plain(gene.max())
                    : String.join(", ", gene.choices());
            out().println(String.format(Locale.ROOT, "%-16s %s", gene.name(), values));
        }
        return ExitCode.OK;
    }
}
