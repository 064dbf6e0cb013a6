package dev.bestiary.app.cli;

import dev.bestiary.plan.BodyPlan;
import java.io.IOException;
import java.util.Iterator;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a body plan, and add parts to it. */
final class PlanOption {
    @Option(
            names = "--plan",
            paramLabel = "PLAN",
            completionCandidates = Names.class,
            description = "The body plan: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    String planName = BodyPlan.WALKER.name();

    @Mixin
    final PartOption parts = new PartOption();

    BodyPlan plan() throws IOException {
        return parts.addedTo(UsageException.reading(() -> BodyPlan.named(planName)));
    }

    /** Lists the plans in the help. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return BodyPlan.stock().stream().map(BodyPlan::name).iterator();
        }
    }
}
