package dev.bestiary.app.cli;

import dev.bestiary.plan.BodyPlan;
import java.util.Iterator;
import picocli.CommandLine.Option;

/** The option that chooses a body plan. */
final class PlanOption {
    @Option(
            names = "--plan",
            paramLabel = "PLAN",
            completionCandidates = Names.class,
            description = "The body plan: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    String planName = BodyPlan.WALKER.name();

    BodyPlan plan() {
        return UsageException.reading(() -> BodyPlan.named(planName));
    }

    /** Lists the plans in the help. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return BodyPlan.stock().stream().map(BodyPlan::name).iterator();
        }
    }
}
