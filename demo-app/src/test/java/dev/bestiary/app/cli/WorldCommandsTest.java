package dev.bestiary.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bestiary.export.Png;
import dev.bestiary.file.BiomeFile;
import dev.bestiary.habitat.Habitat;
import dev.bestiary.sprite.Sprite;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorldCommandsTest {
    @TempDir
    Path folder;

    @Test
    void sceneryWritesWhatTheLibraryDraws() {
        assertThat(Run.of("scenery Cactus --seed 4 --width 30 --height 50 --out DIR/a.png", folder)
                        .status())
                .isZero();

        assertThat(folder.resolve("a.png"))
                .hasBinaryContent(Png.toBytes(Sprite.named("cactus").draw(30, 50, 4)));
    }

    @Test
    void aPanoramaShowsStockBiomesAndFiles() throws IOException {
        Path file = Files.writeString(folder.resolve("mine.biome"), "{\"format\": 1, \"sky\": \"#f0f\"}");

        assertThat(Run.of("panorama --seed 2 --biome Snow,DIR/mine.biome --at 24 --span 8 --out DIR/a.png", folder)
                        .status())
                .isZero();

        Habitat habitat = Habitat.of(2, List.of(Habitat.stockBiomes().get(3), BiomeFile.read(file)));
        assertThat(folder.resolve("a.png")).hasBinaryContent(Png.toBytes(habitat.panorama(24, 8)));
    }

    @Test
    void aWalkerInAPanoramaStandsOnItsGround() throws IOException {
        Run.of("panorama --span 6 --zoom 2 --out DIR/bare.png", folder);
        Run.of("panorama --span 6 --zoom 2 --creatures 1 --out DIR/one.png", folder);

        BufferedImage bare = ImageIO.read(folder.resolve("bare.png").toFile());
        BufferedImage one = ImageIO.read(folder.resolve("one.png").toFile());
        var rows = IntStream.range(0, 480 * one.getHeight())
                .filter(i -> one.getRGB(i % 480, i / 480) != bare.getRGB(i % 480, i / 480))
                .map(i -> i / 480)
                .summaryStatistics();
        double lowest = Habitat.of(0).panoramaBottom() + (one.getHeight() - rows.getMax()) / 80.0;
        assertThat(rows.getCount()).isGreaterThan(3000);
        assertThat(lowest - Habitat.of(1).height(0)).isBetween(-0.4, 0.0);
    }

    @ParameterizedTest
    @CsvSource({
        "scenery palm --out DIR/a.png, 2, cactus",
        "scenery rock --height 0 --out DIR/a.png, 2, --height",
        "panorama --biome swamp --out DIR/a.png, 2, meadow",
        "scenery rock --seed 1..3 --out DIR/a.png, 2, one seed",
        "panorama --seed 1..3 --out DIR/a.png, 2, one seed",
        "panorama --at NaN --out DIR/a.png, 2, middle",
        "panorama --biome DIR/none.biome --out DIR/a.png, 1, none.biome"
    })
    void badInputIsNamed(String line, int status, String cause) {
        Run run = Run.of(line, folder);

        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).contains(cause);
        assertThat(folder).isEmptyDirectory();
    }
}
