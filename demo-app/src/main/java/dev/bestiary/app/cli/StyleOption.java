package dev.bestiary.app.cli;

import dev.bestiary.options.Options;
import dev.bestiary.options.Style;
import picocli.CommandLine.Option;

/** The option that chooses a style. */
final class StyleOption {
    @Option(names = "--style", paramLabel = "STYLE", description = "inked (the default), soft or pixel.")
    Style style = Options.DEFAULT.style();

    Options options(int mapSize) {
        return UsageException.reading(() -> Options.DEFAULT.withStyle(style).withTextureSize(mapSize));
    }
}
