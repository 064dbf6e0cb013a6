package dev.bestiary.app.cli;

import dev.bestiary.app.studio.files.Warnings;
import dev.bestiary.file.CreatureFile;
import dev.bestiary.genome.Genome;
import dev.bestiary.plan.BodyPlan;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.LongFunction;

/**
 * The creatures of one run: a range of seeds, or a list of files.
 *
 * @param mark what {@code --out} must hold to tell them apart
 */
record Subjects(String mark, int count, IntFunction<Subject> at) {
    static final String SEED = "{seed}";
    static final String NAME = "{name}";

    static Subjects ofSeeds(SeedRange seeds, LongFunction<CreatureFile> grow) {
        return new Subjects(
                SEED,
                seeds.count(),
                index -> new Subject(
                        seeds.label(index), "seed " + seeds.label(index), () -> grow.apply(seeds.seed(index))));
    }

    /** Each file's warnings are printed as it is read. */
    static Subjects ofFiles(List<Path> files, PrintWriter err) {
        return new Subjects(NAME, files.size(), index -> {
            Path file = files.get(index);
            return new Subject(stem(file), file.toString(), () -> {
                CreatureFile contents = CreatureFile.read(file);
                Warnings.of(file).forEach(warning -> err.println("bestiary: " + warning.message()));
                return contents;
            });
        });
    }

    /** Returns the file of a genome, which records it. */
    static CreatureFile grown(BodyPlan plan, Genome genome) {
        return CreatureFile.of(plan.blueprint(genome)).withGenome(genome);
    }

    boolean areFiles() {
        return mark.equals(NAME);
    }

    String noun() {
        return areFiles() ? "files" : "seeds";
    }

    /** A stem of dots alone would name a folder. */
    private static String stem(Path file) {
        String name = Objects.toString(file.getFileName(), "");
        String stem = name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
        return stem.matches("\\.*") ? "_" + stem.replace('.', '_') : stem;
    }
}
