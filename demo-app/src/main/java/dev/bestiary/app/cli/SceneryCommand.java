package dev.bestiary.app.cli;

import dev.bestiary.export.Png;
import dev.bestiary.file.AtomicFile;
import dev.bestiary.genome.Seeds;
import dev.bestiary.sprite.Sprite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes one sprite of scenery. */
@Command(
        name = "scenery",
        description = "Draws a tree, a rock, a plant or mountains as a transparent PNG.",
        footer = {
            "  bestiary scenery deciduous --seed 4 --out oak.png",
            "  bestiary scenery mountains --width 2000 --height 200 --out range.png"
        })
final class SceneryCommand extends Subcommand {
    /** The most pixels on a side that a stock sprite draws. */
    private static final int LARGEST_SPRITE = 4096;

    /** Lists the sprites in the help. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Sprite.names().iterator();
        }
    }

    @Parameters(paramLabel = "KIND", completionCandidates = Names.class, description = "${COMPLETION-CANDIDATES}.")
    String name = "";

    @Option(names = "--seed", paramLabel = "SEED", description = "A number or any text. Default: 1.")
    String seed = "1";

    @Option(names = "--height", paramLabel = "PIXELS", description = "1 to 4096. Default: 128.")
    int height = 128;

    @Option(names = "--width", paramLabel = "PIXELS", description = "1 to 4096. Default: what suits the height.")
    @Nullable
    Integer width;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "A .png file.")
    String out = "";

    @Override
    public Integer call() throws IOException {
        PathTemplate.extension(out, List.of(".png"));
        Sprite sprite = UsageException.reading(() -> Sprite.named(name));
        UsageException.inRange("--height", height, 1, LARGEST_SPRITE);
        int natural = (int) Math.max(1, Math.min(LARGEST_SPRITE, Math.round(height * sprite.aspect())));
        int across = UsageException.inRange("--width", width == null ? natural : width, 1, LARGEST_SPRITE);
        AtomicFile.write(Path.of(out), Png.toBytes(sprite.draw(across, height, Seeds.of(SeedRange.single(seed)))));
        return report(0, out);
    }
}
