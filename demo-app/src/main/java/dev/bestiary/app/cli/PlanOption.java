package dev.bestiary.app.cli;

import dev.bestiary.color.Color;
import dev.bestiary.plan.BodyPlan;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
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

    @Option(
            names = "--colors",
            paramLabel = "HEX",
            split = ",",
            description = "Draws every creature in the nearest of these colours, such as 1d2b53,ab5236,fff1e8.")
    List<String> colors = new ArrayList<>();

    BodyPlan plan() throws IOException {
        return parts.addedTo(UsageException.reading(() -> {
            BodyPlan plan = BodyPlan.named(planName);
            return colors.isEmpty()
                    ? plan
                    : plan.withColors(colors.stream().map(PlanOption::color).toList());
        }));
    }

    private static Color color(String typed) {
        String digits = typed.strip().replaceFirst("^#", "");
        if (!digits.matches("\\p{XDigit}{6}")) {
            throw new IllegalArgumentException(
                    "--colors takes colours of six hex digits, such as ab5236, but has \"" + typed + "\"");
        }
        return new Color(Integer.parseInt(digits, 16));
    }

    /** Lists the plans in the help. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return BodyPlan.stock().stream().map(BodyPlan::name).iterator();
        }
    }
}
