package dev.bestiary.app.cli;

import dev.bestiary.file.CreatureFile;
import dev.bestiary.file.SkinFile;
import dev.bestiary.options.Options;
import dev.bestiary.skin.Skin;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options for how finely a creature is made, and in what skin. */
final class QualityOptions {
    /** Each level is twice as fine as the one before, in maps and in mesh. */
    enum Quality {
        DRAFT(0.5),
        NORMAL(1),
        HIGH(2);

        final double fineness;

        Quality(double fineness) {
            this.fineness = fineness;
        }
    }

    @Option(
            names = "--quality",
            paramLabel = "LEVEL",
            description = "draft, normal (the default) or high: a finer mesh, and maps of 256, 512 or 1024.")
    Quality quality = Quality.NORMAL;

    @Option(
            names = "--map-size",
            paramLabel = "TEXELS",
            description = "The side of the maps, 32 to 4096, in place of the quality's.")
    @Nullable
    Integer mapSize;

    @Option(
            names = "--skin",
            paramLabel = "SKIN",
            description = "Puts on a stock skin, such as stripes, or a .skin file.")
    @Nullable
    String skin;

    @Mixin
    final SkinningOption skinning = new SkinningOption();

    /** Returns the options, with maps that are sharp in a picture of the given side. */
    Options options(StyleOption styled, int pictureSize) {
        Options usual = Options.DEFAULT;
        int side = mapSize == null ? Math.max(pictureSize, (int) (usual.textureSize() * quality.fineness)) : mapSize;
        return skinning.applied(styled.options(side))
                .withOutlineStep(usual.outlineStep() / quality.fineness)
                .withInteriorSpacing(usual.interiorSpacing() / quality.fineness);
    }

    /** Returns what puts the chosen skin on a creature. */
    UnaryOperator<CreatureFile> dresser() throws IOException {
        if (skin == null) {
            return UnaryOperator.identity();
        }
        String typed = skin;
        String word = typed.strip().toLowerCase(Locale.ROOT);
        Skin chosen = word.endsWith(".skin")
                ? SkinFile.read(UsageException.reading(() -> Path.of(typed)))
                : UsageException.reading(() -> Skin.named(word));
        return file -> file.withBlueprint(
                file.blueprint().withLook(file.blueprint().look().withSkin(chosen)));
    }
}
