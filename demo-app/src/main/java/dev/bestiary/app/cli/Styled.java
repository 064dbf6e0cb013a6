package dev.bestiary.app.cli;

import dev.bestiary.options.Options;
import dev.bestiary.options.Style;
import picocli.CommandLine.Option;

/** The option that chooses a style. */
class Styled {
    @Option(names = "--style", paramLabel = "STYLE", description = "inked (the default), soft or pixel.")
    Style style = Options.DEFAULT.style();

    final Options options(int mapSize) {
        return UsageException.reading(() -> Options.DEFAULT.withStyle(style).withTextureSize(mapSize));
    }
}
