package dev.bestiary.app.cli;

import dev.bestiary.plan.BodyPlan;
import java.util.Iterator;
import picocli.CommandLine.Option;

/** The options that choose a plan and a style. */
final class Kind extends Styled {
    @Option(
            names = "--plan",
            paramLabel = "PLAN",
            completionCandidates = PlanNames.class,
            description = "The body plan: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    String planName = BodyPlan.WALKER.name();

    BodyPlan plan() {
        return UsageException.reading(() -> BodyPlan.named(planName));
    }

    static final class PlanNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return BodyPlan.stock().stream().map(BodyPlan::name).iterator();
        }
    }
}
