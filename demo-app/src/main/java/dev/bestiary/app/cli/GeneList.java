package dev.bestiary.app.cli;

import dev.bestiary.genome.Gene;
import dev.bestiary.plan.BodyPlan;
import java.math.BigDecimal;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

/** Shows what {@code --gene} can set. */
@Command(
        name = "genes",
        description = "Lists a plan's genes, with their ranges or choices.",
        footer = "  bestiary genes --plan flyer")
final class GeneList extends Subcommand {
    @Option(
            names = "--plan",
            paramLabel = "PLAN",
            completionCandidates = Kind.PlanNames.class,
            description = "${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    String plan = BodyPlan.WALKER.name();

    @Override
    public Integer call() {
        for (Gene gene :
                UsageException.reading(() -> BodyPlan.named(plan)).genes().all()) {
            String values = gene.choices().isEmpty()
                    ? plain(gene.min()) + " to " + plain(gene.max())
                    : String.join(", ", gene.choices());
            out().println(String.format(Locale.ROOT, "%-16s %s", gene.name(), values));
        }
        return ExitCode.OK;
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
