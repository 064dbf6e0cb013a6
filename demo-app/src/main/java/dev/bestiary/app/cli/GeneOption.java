package dev.bestiary.app.cli;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.genome.Gene;
import dev.bestiary.genome.GenePool;
import dev.bestiary.plan.BodyPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import picocli.CommandLine.Option;

/** The option that locks genes. */
final class GeneOption {
    @Option(
            names = "--gene",
            paramLabel = "NAME=VALUE",
            description = "Locks a gene to a number or a choice; see the genes command. May be repeated.")
    List<String> settings = new ArrayList<>();

    /** Returns the plan's blueprint for each seed, with the genes locked. */
    LongFunction<Blueprint> blueprints(BodyPlan plan) {
        GenePool pool = pool(plan);
        return seed -> plan.blueprint(pool.draw(seed));
    }

    /** Returns the plan's genes, with these locked. */
    GenePool pool(BodyPlan plan) {
        return UsageException.reading(() -> locked(plan.genes()));
    }

    /** Returns the plan's genes that are named. */
    List<String> names(BodyPlan plan) {
        return plan.genes().all().stream()
                .map(Gene::name)
                .filter(name -> settings.stream()
                        .anyMatch(setting ->
                                setting.replaceFirst("=.*", "").strip().equalsIgnoreCase(name)))
                .toList();
    }

    private GenePool locked(GenePool open) {
        GenePool pool = open;
        for (String setting : settings) {
            int equals = setting.indexOf('=');
            if (equals < 0) {
                throw new UsageException("--gene takes NAME=VALUE, but got \"" + setting + "\"");
            }
            Gene gene = pool.gene(spelt(
                    setting.substring(0, equals),
                    pool.all().stream().map(Gene::name).toList()));
            String value = setting.substring(equals + 1).strip();
            pool = gene.kind() == Gene.Kind.CHOICE
                    ? pool.lock(gene.name(), spelt(value, gene.choices()))
                    : pool.lock(gene.name(), number(gene, value));
        }
        return pool;
    }

    /** Returns the right word for one in another letter case. The pool refuses any other. */
    private static String spelt(String typed, List<String> words) {
        return words.stream()
                .filter(typed.strip()::equalsIgnoreCase)
                .findFirst()
                .orElse(typed.strip());
    }

    private static double number(Gene gene, String value) {
        try {
            return Double.parseDouble(value);
        } catch (NumberFormatException notANumber) {
            throw new UsageException("gene \"" + gene.name() + "\" takes a number such as 0.5, not \"" + value + "\"");
        }
    }
}
