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
final class Genes {
    @Option(
            names = "--gene",
            paramLabel = "NAME=VALUE",
            description = "Locks a gene to a number or a choice; the seed fills the rest. May be repeated.")
    List<String> settings = new ArrayList<>();

    /** Returns the plan's blueprint for each seed, with the genes locked. */
    LongFunction<Blueprint> blueprints(BodyPlan plan) {
        GenePool pool = UsageException.reading(() -> locked(plan.genes()));
        return seed -> plan.blueprint(pool.draw(seed));
    }

    private GenePool locked(GenePool open) {
        GenePool pool = open;
        for (String setting : settings) {
            int equals = setting.indexOf('=');
            if (equals < 0) {
                throw new UsageException("--gene takes NAME=VALUE, but got \"" + setting + "\"");
            }
            Gene gene = pool.gene(setting.substring(0, equals).strip());
            String value = setting.substring(equals + 1).strip();
            pool = gene.kind() == Gene.Kind.CHOICE
                    ? pool.lock(gene.name(), value)
                    : pool.lock(gene.name(), number(gene, value));
        }
        return pool;
    }

    private static double number(Gene gene, String value) {
        try {
            return Double.parseDouble(value);
        } catch (NumberFormatException notANumber) {
            throw new UsageException("gene \"" + gene.name() + "\" takes a number such as 0.5, not \"" + value + "\"");
        }
    }
}
