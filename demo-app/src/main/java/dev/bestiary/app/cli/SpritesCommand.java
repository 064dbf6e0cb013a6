package dev.bestiary.app.cli;

import dev.bestiary.Creature;
import dev.bestiary.app.studio.work.Clips;
import dev.bestiary.export.Flipbook;
import dev.bestiary.export.SpriteSheet;
import dev.bestiary.file.AtomicFile;
import dev.bestiary.file.CreatureFile;
import dev.bestiary.options.Options;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a sprite sheet and its description for each seed, or for each file. */
@Command(
        name = "sprites",
        description = "Draws all of a creature's clips on a sprite sheet, with Aseprite's JSON beside it.",
        footer = {
            "  bestiary sprites --from fox.creature --out fox.png",
            "  bestiary sprites --seed 1..9 --clip idle,walk --size 128 --out 'd/{seed}.png'",
            "  bestiary sprites --seed fox --size 1024 --page 4096 --out fox.png"
        })
final class SpritesCommand extends Subcommand {
    private static final String PNG = ".png";
    private static final int USUAL_SIZE = 192;
    private static final int USUAL_RATE = 12;

    @Mixin
    final SourceOptions source = new SourceOptions("1");

    @Mixin
    final QualityOptions quality = new QualityOptions();

    @Mixin
    final FrameOptions frames = new FrameOptions(USUAL_SIZE, USUAL_RATE);

    @Mixin
    final PageOptions pages = new PageOptions();

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "A .png file; the .json gets the same stem. {seed} and {name} work as in generate.")
    String out = "";

    @Override
    public Integer call() throws IOException {
        Subjects subjects = source.subjects(OutputOptions.MOST_FILES);
        PathTemplate.extension(out, List.of(PNG));
        PathTemplate images = new PathTemplate(out, subjects);
        PathTemplate descriptions = new PathTemplate(out.substring(0, out.length() - PNG.length()) + ".json", subjects);
        pages.check(subjects);
        Options options = quality.options(source.styled, frames.checkedSize());
        UnaryOperator<CreatureFile> dresser = quality.dresser();
        AtomicInteger further = new AtomicInteger();
        int failures = Batch.run(subjects, this, (index, contents) -> {
            Creature creature = Creature.of(dresser.apply(contents).blueprint(), options);
            Subject subject = subjects.at().apply(index);
            Consumer<String> warning = text -> err().println("bestiary: " + subject.origin() + ": " + text);
            Flipbook book = frames.drawAll(creature, Clips.all(creature), warning);
            List<SpriteSheet> sheets = pages.sheets(pages.scaled(book, creature, frames), subjects, subject, warning);
            write(sheets, images.path(subject), descriptions.path(subject));
            further.addAndGet(sheets.size() - 1);
        });
        String more =
                further.get() == 0 ? "" : ", with " + further + " more " + (further.get() == 1 ? "page" : "pages");
        return report(failures, images + " and " + descriptions + more);
    }

    /** The first page names the others, so it is written last. */
    private static void write(List<SpriteSheet> sheets, Path image, Path description) throws IOException {
        List<String> others = IntStream.range(1, sheets.size())
                .mapToObj(page -> String.valueOf(numbered(description, page).getFileName()))
                .toList();
        for (int page = sheets.size() - 1; page >= 0; page--) {
            SpriteSheet sheet = sheets.get(page);
            Path picture = numbered(image, page);
            AtomicFile.write(picture, sheet.png());
            AtomicFile.write(
                    numbered(description, page),
                    sheet.json(String.valueOf(picture.getFileName()), page == 0 ? others : List.of()));
        }
    }

    /** Returns {@code fox.png} for page 0, and {@code fox.page2.png} for the next. */
    private static Path numbered(Path file, int page) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return page == 0
                ? file
                : file.resolveSibling(name.substring(0, dot) + ".page" + (page + 1) + name.substring(dot));
    }
}
