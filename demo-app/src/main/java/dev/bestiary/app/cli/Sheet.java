package dev.bestiary.app.cli;

import dev.bestiary.Creature;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.options.Options;
import dev.bestiary.picture.Picture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes one picture of many seeds. */
@Command(name = "sheet", description = "Draws a contact sheet of seeds, in reading order, as one PNG.")
final class Sheet extends Subcommand {
    private static final int MOST_SEEDS = 400;
    private static final int LONGEST_SIDE = 16_384;
    /** A sheet has about this many columns for each row. */
    private static final double SHAPE = 1.5;
    /** The height of a cell, as a share of its width, for creatures that are seen from the side. */
    private static final double SIDE_VIEW = 0.75;

    @Mixin
    final Kind kind = new Kind();

    @Mixin
    final Genes genes = new Genes();

    @Option(names = "--seed", paramLabel = "SEED", description = "A range of up to 400, or one seed. Default: 1..24.")
    String seed = "1..24";

    @Option(names = "--size", paramLabel = "PIXELS", description = "The width of a cell, 16 to 4096. Default: 320.")
    int size = 320;

    @Option(names = "--columns", paramLabel = "COUNT", description = "Cells in a row. Default: 6 for 24 seeds.")
    @Nullable
    Integer columns;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "A .png file.")
    String out = "";

    @Override
    public Integer call() throws IOException {
        SeedRange seeds = SeedRange.parse(seed, MOST_SEEDS);
        Path file = Png.path(out);
        Options options =
                kind.options(Png.mapSizeFor(UsageException.inRange("--size", size, Png.SMALLEST, Png.LARGEST)));
        LongFunction<Blueprint> blueprints = genes.blueprints(kind.plan());
        int wanted = columns == null
                ? (int) Math.ceil(Math.sqrt(SHAPE * seeds.count()))
                : UsageException.inRange("--columns", columns, 1, MOST_SEEDS);
        int across = Math.min(wanted, seeds.count());
        int down = (seeds.count() + across - 1) / across;
        boolean fromAbove = blueprints.apply(seeds.first()).movement().kind() == Movement.Kind.CRAWL;
        int height = fromAbove ? size : (int) (SIDE_VIEW * size);
        if (Math.max(across * size, down * height) > LONGEST_SIDE) {
            throw new UsageException("the sheet would be " + across * size + " by " + down * height
                    + " pixels, and the limit is " + LONGEST_SIDE + " a side; lower --size or change --columns");
        }

        List<Picture> pictures = IntStream.range(0, seeds.count())
                .parallel()
                .mapToObj(index -> picture(blueprints, seeds, index, options))
                .toList();
        Png.write(Picture.sheet(pictures, across, size, height), file);
        out().println("Wrote " + file);
        return ExitCode.OK;
    }

    private static Picture picture(LongFunction<Blueprint> blueprints, SeedRange seeds, int index, Options options) {
        try {
            return Picture.of(Creature.of(blueprints.apply(seeds.seed(index)), options));
        } catch (RuntimeException failure) {
            throw new SeedException("seed " + seeds.label(index) + ": " + Bestiary.cause(failure), failure);
        }
    }

    /** Private, so that a parallel stream rethrows it as it is, and not wrapped in a copy. */
    private static final class SeedException extends RuntimeException {
        private static final long serialVersionUID = 1;

        private SeedException(String message, Throwable cause) {
            super(message, cause);
        }
    }
}
