package dev.bestiary.app.cli;

import dev.bestiary.Creature;
import dev.bestiary.app.studio.work.Clips;
import dev.bestiary.blueprint.View;
import dev.bestiary.export.Parade;
import dev.bestiary.export.Png;
import dev.bestiary.file.AtomicFile;
import dev.bestiary.file.CreatureFile;
import dev.bestiary.motion.Clip;
import dev.bestiary.options.Options;
import dev.bestiary.picture.ContactSheet;
import dev.bestiary.picture.Portrait;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes one picture of many creatures. */
@Command(
        name = "sheet",
        description = "Draws a contact sheet of up to 400 creatures, in reading order, as a PNG or a moving GIF.",
        footer = {
            "  bestiary sheet --plan swimmer --seed 1..24 --out sheet.png",
            "  bestiary sheet --from litter/*.creature --style pixel --out litter.png",
            "  bestiary sheet --seed 1..6 --clip run --out herd.gif"
        })
final class SheetCommand extends Subcommand {
    private static final int MOST_CELLS = 400;
    private static final int LONGEST_SIDE = 16_384;
    /** A sheet has about this many columns for each row. */
    private static final double SHAPE = 1.5;
    /** The height of a cell, as a share of its width, for creatures that are seen from the side. */
    private static final double SIDE_VIEW = 0.75;

    @Mixin
    final SourceOptions source = new SourceOptions("1..24");

    @Mixin
    final QualityOptions quality = new QualityOptions();

    @Option(names = "--size", paramLabel = "PIXELS", description = "The width of a cell, 16 to 4096. Default: 320.")
    int size = 320;

    @Option(names = "--columns", paramLabel = "COUNT", description = "Cells in a row. Default: 6 for 24 creatures.")
    @Nullable
    Integer columns;

    @Option(
            names = "--clip",
            paramLabel = "CLIP",
            split = ",",
            description = "In a GIF, each creature plays the first of these that it has, such as run,fly,swim.")
    List<String> clips = new ArrayList<>();

    @Option(names = "--fps", paramLabel = "RATE", description = "Frames a second of a GIF, 1 to 50. Default: 25.")
    int rate = 25;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "A .png or .gif file.")
    String out = "";

    @Override
    public Integer call() throws IOException {
        Subjects subjects = source.subjects(MOST_CELLS);
        boolean moving = PathTemplate.extension(out, List.of(".png", ".gif")).equals(".gif");
        if (!moving && !clips.isEmpty()) {
            throw new UsageException("--clip is for a .gif, not for a .png");
        }
        UsageException.inRange("--fps", rate, 1, FrameOptions.FASTEST);
        Path file = UsageException.reading(() -> Path.of(out));
        Options options = quality.options(
                source.styled, UsageException.inRange("--size", size, FrameOptions.SMALLEST, FrameOptions.LARGEST));
        int wanted = columns == null
                ? (int) Math.ceil(Math.sqrt(SHAPE * subjects.count()))
                : UsageException.inRange("--columns", columns, 1, MOST_CELLS);
        requireFit(wanted, subjects.count(), (int) (SIDE_VIEW * size));
        UnaryOperator<CreatureFile> dresser = quality.dresser();

        Map<Integer, Creature> made = Collections.synchronizedMap(new TreeMap<>());
        int failures = Batch.run(
                subjects,
                this,
                (index, contents) ->
                        made.put(index, Creature.of(dresser.apply(contents).blueprint(), options)));
        if (!made.isEmpty()) {
            boolean fromAbove = made.values().stream()
                    .allMatch(creature -> creature.blueprint().movement().view() == View.ABOVE);
            int height = fromAbove ? size : (int) (SIDE_VIEW * size);
            requireFit(wanted, made.size(), height);
            List<Creature> creatures = List.copyOf(made.values());
            int across = Math.min(wanted, made.size());
            AtomicFile.write(
                    file,
                    moving
                            ? Parade.gif(creatures, this::clip, ContactSheet.of(across, size, height), rate)
                            : Png.toBytes(ContactSheet.of(across, size, height)
                                    .render(creatures.parallelStream()
                                            .map(Portrait::of)
                                            .toList())));
        }
        return report(failures, file);
    }

    private Clip clip(Creature creature) {
        return clips.isEmpty() ? Clips.usual(creature) : ClipNames.firstOf(clips, creature);
    }

    private void requireFit(int columnCount, int cells, int cellHeight) {
        int across = Math.min(columnCount, cells);
        int down = (cells + across - 1) / across;
        if (Math.max(across * size, down * cellHeight) > LONGEST_SIDE) {
            throw new UsageException("the sheet would be " + across * size + " by " + down * cellHeight
                    + " pixels, and the limit is " + LONGEST_SIDE + " a side; lower --size or change --columns");
        }
    }
}
