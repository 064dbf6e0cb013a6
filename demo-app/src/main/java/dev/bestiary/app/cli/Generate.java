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
final class Generate extends Subcommand {
    @Mixin
    final Source source = new Source("1");

    @Mixin
    final Output output = new Output();

    @Override
    public Integer call() throws IOException {
        return output.write(source.subjects(Output.MOST_FILES), source.kind, this);
    }
}
