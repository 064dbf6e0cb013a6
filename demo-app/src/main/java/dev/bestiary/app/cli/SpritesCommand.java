package dev.bestiary.app.cli;

import dev.bestiary.Creature;
import dev.bestiary.app.studio.work.Clips;
import dev.bestiary.export.Flipbook;
import dev.bestiary.file.AtomicFile;
import dev.bestiary.file.CreatureFile;
import dev.bestiary.options.Options;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a sprite sheet and its description for each seed, or for each file. */
@Command(
        name = "sprites",
        description = "Draws all of a creature's clips on a sprite sheet, with Aseprite's JSON beside it.",
        footer = {
            "  bestiary sprites --from fox.creature --out fox.png",
            "  bestiary sprites --seed 1..9 --clip idle,walk --size 128 --out 'd/{seed}.png'"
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
        Options options = quality.options(source.styled, frames.checkedSize());
        UnaryOperator<CreatureFile> dresser = quality.dresser();
        int failures = Batch.run(subjects, this, (index, contents) -> {
            Creature creature = Creature.of(dresser.apply(contents).blueprint(), options);
            Subject subject = subjects.at().apply(index);
            Flipbook book = frames.drawAll(
                    creature,
                    Clips.all(creature),
                    warning -> err().println("bestiary: " + subject.origin() + ": " + warning));
            Path image = images.path(subject);
            AtomicFile.write(image, book.sheetPng());
            AtomicFile.write(descriptions.path(subject), book.sheetJson(String.valueOf(image.getFileName())));
        });
        return report(failures, images + " and " + descriptions);
    }
}
