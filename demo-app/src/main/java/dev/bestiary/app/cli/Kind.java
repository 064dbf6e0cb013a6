package dev.bestiary.app.cli;

import dev.bestiary.options.Options;
import dev.bestiary.options.Style;
import dev.bestiary.plan.BodyPlan;
import java.util.Iterator;
import picocli.CommandLine.Option;

/** The options that choose a plan and a style. */
final class Kind {
    @Option(
            names = "--plan",
            paramLabel = "PLAN",
            completionCandidates = PlanNames.class,
            description = "The body plan: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    String planName = BodyPlan.WALKER.name();

    @Option(names = "--style", paramLabel = "STYLE", description = "inked (the default), soft or pixel.")
    Style style = Options.DEFAULT.style();

    BodyPlan plan() {
        return UsageException.reading(() -> BodyPlan.named(planName));
    }

    Options options(int mapSize) {
        return UsageException.reading(() -> Options.DEFAULT.withStyle(style).withTextureSize(mapSize));
    }

    static final class PlanNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return BodyPlan.stock().stream().map(BodyPlan::name).iterator();
        }
    }
}
