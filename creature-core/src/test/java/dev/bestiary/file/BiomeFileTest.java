package dev.bestiary.file;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bestiary.Bitmap;
import dev.bestiary.biome.Biome;
import dev.bestiary.biome.Growth;
import dev.bestiary.biome.Land;
import dev.bestiary.biome.Mountains;
import dev.bestiary.color.Color;
import dev.bestiary.color.Ramp;
import dev.bestiary.export.Png;
import dev.bestiary.internal.scenery.sprite.Peaks;
import dev.bestiary.internal.scenery.sprite.Plant;
import dev.bestiary.internal.scenery.sprite.PostProcess;
import dev.bestiary.internal.scenery.sprite.Rock;
import dev.bestiary.internal.scenery.sprite.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BiomeFileTest {
    @Test
    void everyKeyOfFormatOneKeepsItsMeaning() throws IOException {
        Biome biome = Samples.biome(Samples.BIOME.getBytes(UTF_8));

        assertThat(biome.name()).isEqualTo("marsh");
        assertThat(biome.sky()).isEqualTo(Ramp.of(0x336699, 0xFFFFFF));
        assertThat(biome.land()).isEqualTo(new Land(-0.25, 0.75, Ramp.of(0x224422, 0x88CC44), Ramp.of(0x332211)));
        assertThat(biome.water()).isEqualTo(Ramp.of(0x003344, 0x66CCCC));
        assertThat(biome.mountains()).isEqualTo(new Mountains(0.35, 0.1, Ramp.of(0x445566)));
        Tree tree = new Tree(
                new Tree.Stem(Ramp.of(0x553311), 4, 0.06, 0.02, false),
                new Tree.Branches(3, 0.4, 10, 70, true),
                Ramp.of(0x227744),
                0.5,
                new PostProcess(true, 6, new Color(0xFF00FF), false, true));
        assertThat(biome.growth().get(0))
                .isEqualTo(new Growth(new SpriteFormat.Tuned(tree), Growth.Place.SHORE, 0.3, 2, 3));
        assertThat(biome.growth().get(1))
                .isEqualTo(new Growth(
                        new SpriteFormat.Tuned(new Rock(Ramp.of(0x777777), 9, 0.2, 2, 0.1, PostProcess.INKED)),
                        Growth.Place.LAND,
                        0.2,
                        0.5,
                        0.5));
        Plant kelp = (Plant) ((SpriteFormat.Tuned) biome.growth().get(2).sprite()).generator();
        assertThat(List.of(kelp.ramp(), kelp.radius(), kelp.blade())).containsExactly(Ramp.of(0x008800), 0.03, 2.5);
        assertThat(biome.growth().get(3).sprite())
                .isEqualTo(new SpriteFormat.Tuned(new Peaks(Ramp.of(0x888899), 0.15)));
    }

    @Test
    void aFileAsPeopleSaveItIsTheSameBiome() throws IOException {
        String shouted = Samples.BIOME
                .toUpperCase(Locale.ROOT)
                .replace("MARSH", "marsh")
                .replace("\n", " // note\r\n")
                .replace("0.75", "\"0.75\"");

        assertThat(Samples.biome(shouted.getBytes(UTF_16))).isEqualTo(Samples.biome(Samples.BIOME.getBytes(UTF_8)));
    }

    @Test
    void theLeastFileIsAMeadowNamedAfterItselfAndMayUseAPicture(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("totem.png"), Png.toBytes(Bitmap.of(1, 2, new int[] {0xFFFF0000, 0xFF0000FF})));
        Path file = Files.writeString(
                folder.resolve("heath.biome"),
                "{\"format\": 1, \"growth\": [{\"image\": \"totem.png\", \"height\": 2}]}");

        Biome biome = BiomeFile.read(file);

        assertThat(biome.name()).isEqualTo("heath");
        assertThat(List.of(
                        biome.land().level(),
                        biome.land().relief(),
                        biome.mountains().height()))
                .containsExactly(1.0, 0.6, 0.6);
        assertThat(biome.growth().get(0).sprite().draw(2, 4, 0).argb(1, 0)).isEqualTo(0xFFFF0000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    "relief"          | "releif"           | 5  | "relief"
                    0.75              | 7                  | 5  | 1.5
                    0.75              | "0,75"             | 5  | comma
                    "#445566"         | "grey"             | 7  | colour
                    "deciduous"       | "decidous"         | 9  | "deciduous"
                    "sprite": "rock"  | "sprit": "rock"    | 12 | "sprite"
                    "sprite": "rock", | ''                 | 12 | either
                    "points"          | "branches"         | 12 | no key "branches"
                    "nodes": 4        | "nodes": 4.5       | 10 | whole
                    [2, 3]            | [3, 2]             | 9  | greatest height
                    "shore"           | "shoer"            | 9  | "shore"
                    "sprite": "rock"  | "image": "../a.png"| 12 | outside
                    "format": 1       | "format": 2        | 2  | newer
                    """)
    void aMistakeIsNamedWithItsLine(String right, String wrong, int line, String cause) {
        assertThat(Samples.BIOME).contains(right);

        assertThatThrownBy(
                        () -> Samples.biome(Samples.BIOME.replace(right, wrong).getBytes(UTF_8)))
                .isInstanceOf(FormatException.class)
                .hasMessageStartingWith("a.biome: line " + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void tooManyGiantsAreRefused() {
        String giants = String.join(",", Collections.nCopies(9, "{\"sprite\": \"rock\", \"height\": 8}"));

        assertThatThrownBy(() -> Samples.biome(("{\"format\": 1, \"growth\": [" + giants + "]}").getBytes(UTF_8)))
                .isInstanceOf(FormatException.class)
                .hasMessageContainingAll("line 1", "512");
    }
}
