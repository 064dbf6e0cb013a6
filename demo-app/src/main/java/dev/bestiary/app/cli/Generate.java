package dev.bestiary.app.cli;

import dev.bestiary.Creature;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.options.Options;
import dev.bestiary.picture.Picture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes one file for each seed. */
@Command(name = "generate", description = "Draws each seed's creature as a transparent PNG. A range runs on all cores.")
final class Generate extends Subcommand {
    private static final String SEED_MARK = "{seed}";
    private static final int MOST_SEEDS = 1_000_000;
    private static final int MOST_COMPLAINTS = 10;

    @Mixin
    final Kind kind = new Kind();

    @Mixin
    final Genes genes = new Genes();

    @Option(
            names = "--seed",
            paramLabel = "SEED",
            description = "A number, any text, or a range such as 1..50. Default: 1.")
    String seed = "1";

    @Option(names = "--size", paramLabel = "PIXELS", description = "The picture's side, 16 to 4096. Default: 512.")
    int size = 512;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "A .png file. {seed} stands for each seed.")
    String out = "";

    @Override
    public Integer call() {
        SeedRange seeds = SeedRange.parse(seed, MOST_SEEDS);
        Path first = file(seeds, 0);
        if (seeds.count() > 1 && !out.contains(SEED_MARK)) {
            throw new UsageException(
                    "a range of seeds needs " + SEED_MARK + " in --out, or each would replace the last");
        }
        Options options =
                kind.options(Png.mapSizeFor(UsageException.inRange("--size", size, Png.SMALLEST, Png.LARGEST)));
        LongFunction<Blueprint> blueprints = genes.blueprints(kind.plan());

        AtomicInteger failures = new AtomicInteger();
        IntStream.range(0, seeds.count()).parallel().forEach(index -> {
            try {
                Creature creature = Creature.of(blueprints.apply(seeds.seed(index)), options);
                Png.write(Picture.of(creature).render(size, size), file(seeds, index));
            } catch (IOException | RuntimeException failure) {
                if (failures.incrementAndGet() <= MOST_COMPLAINTS) {
                    err().println("bestiary: seed " + seeds.label(index) + ": " + Bestiary.cause(failure));
                }
            }
        });

        if (failures.get() == 0) {
            out().println("Wrote " + (seeds.count() == 1 ? first : seeds.count() + " files as " + out));
        } else if (seeds.count() > 1) {
            err().println("bestiary: " + failures + " of " + seeds.count() + " seeds failed");
        }
        return failures.get() == 0 ? ExitCode.OK : Bestiary.FAILED;
    }

    private Path file(SeedRange seeds, int index) {
        return Png.path(out.replace(SEED_MARK, seeds.label(index)));
    }
}
