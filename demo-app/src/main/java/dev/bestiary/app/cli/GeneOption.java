package dev.bestiary.app.cli;

import dev.bestiary.genome.Gene;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Genome;
import dev.bestiary.plan.BodyPlan;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import picocli.CommandLine.Option;

/** The option that locks genes. */
final class GeneOption {
    private static final int MOST_TRIED = 100;

    @Option(
            names = "--gene",
            paramLabel = "NAME=VALUE",
            description = "Locks a gene to a number or a choice; see the genes command. May be repeated.")
    List<String> settings = new ArrayList<>();

    /** Returns the plan's genes, with these locked. */
    GenePool pool(BodyPlan plan) {
        return UsageException.reading(() -> locked(plan.genes()));
    }

    /** Returns the plan's genes that are named. */
    List<String> names(BodyPlan plan) {
        return settings.stream()
                .map(setting -> gene(plan.genes(), setting).name())
                .distinct()
                .toList();
    }

    /** Warns once of each of these genes that changes none of the bodies. Of many, it tries the first few. */
    void warnOfInert(BodyPlan plan, SeedRange seeds, LongFunction<Genome> genomes, PrintWriter err) {
        int tried = Math.min(seeds.count(), MOST_TRIED);
        String bodies = seeds.count() == 1
                ? "this body"
                : tried == seeds.count() ? "any of these bodies" : "any of the first " + tried + " bodies";
        names(plan).stream()
                .map(plan.genes()::gene)
                .filter(gene -> IntStream.range(0, tried)
                        .noneMatch(index -> plan.hasEffect(genomes.apply(seeds.seed(index)), gene.name())))
                .forEach(gene -> err.println("bestiary: warning: gene \"" + gene.name() + "\" has no effect on "
                        + bodies + ". " + gene.meaning()));
    }

    private GenePool locked(GenePool open) {
        GenePool pool = open;
        for (String setting : settings) {
            Gene gene = gene(pool, setting);
            String value = setting.substring(setting.indexOf('=') + 1).strip();
            pool = gene.kind() == Gene.Kind.CHOICE
                    ? pool.lock(gene.name(), spelt(value, gene.choices()))
                    : pool.lock(gene.name(), number(gene, value));
        }
        return pool;
    }

    private static Gene gene(GenePool pool, String setting) {
        int equals = setting.indexOf('=');
        if (equals < 0) {
            throw new UsageException("--gene takes NAME=VALUE, but got \"" + setting + "\"");
        }
        return pool.gene(spelt(
                setting.substring(0, equals),
                pool.all().stream().map(Gene::name).toList()));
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
