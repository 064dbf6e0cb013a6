package dev.bestiary.app.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Writes one file for each seed, or for each file. */
@Command(
        name = "generate",
        description = "Writes creatures as files, models or pictures. A batch runs on all cores.",
        footer = {
            "  bestiary generate --plan walker --seed 7 --out a.glb",
            "  bestiary generate --plan flyer --seed 1..50 --out 'd/{seed}.png'",
            "  bestiary generate --from a.creature b.creature --out 'd/{name}.j3o'",
            "  bestiary generate --gene legs=six --gene hue=255 --clip run --out a.gif"
        })
final class GenerateCommand extends Subcommand {
    @Mixin
    final SourceOptions source = new SourceOptions("1");

    @Mixin
    final OutputOptions output = new OutputOptions();

    @Override
    public Integer call() throws IOException {
        return output.write(source.subjects(OutputOptions.MOST_FILES), source.styled, this);
    }
}
