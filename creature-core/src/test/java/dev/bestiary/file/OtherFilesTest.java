package dev.bestiary.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bestiary.internal.io.image.PngCodec;
import dev.bestiary.skin.Skin;
import dev.bestiary.texture.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The skins and images that a file refers to. */
class OtherFilesTest {
    private static final int[] PIXELS = {0xFFFF0000, 0x8000FF00};
    private static final byte[] PNG = PngCodec.encode(2, 1, IntBuffer.wrap(PIXELS));
    private static final String SKIN = "{format: 1, nodes: [{name: 'marking', kind: 'image', image: '%s'}]}";

    @TempDir
    Path outside;

    @ParameterizedTest
    @ValueSource(strings = {"my art/dots.png", "my art\\\\dots.png", "./my art/../my art/dots.png", "My Art/DOTS.PNG"})
    void findsAnImageUnderItsFolder(String path) throws IOException {
        assertThat(image(SkinFile.read(skinWith(path)))).isEqualTo(PIXELS);
    }

    @Test
    void aSavedCreatureNeedsNoOtherFile() throws IOException {
        Path file = skinWith("my art/dots.png").resolveSibling("a.creature");
        Files.writeString(file, "{format: 1, look: {skin: 'A.SKIN'}, bones: [{name: 'a', thickness: 1}]}");

        CreatureFile alone =
                CreatureFile.parse(new String(CreatureFile.read(file).toBytes(), UTF_8));

        assertThat(image(alone.blueprint().look().skin())).isEqualTo(PIXELS);
    }

    @Test
    void refusesAPathThatLeadsOutside() throws IOException {
        String absolute = outside.resolve("beyond.png").toString().replace('\\', '/');
        for (String path : List.of(
                "../beyond.png",
                "..\\\\beyond.png",
                "my art/../../beyond.png",
                absolute,
                "C:/a.png",
                "file:beyond.png")) {
            Path file = skinWith(path);

            assertThatThrownBy(() -> SkinFile.read(file)).hasMessageContaining("lies outside");
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void followsLinksOnlyWithinTheFolder() throws IOException {
        Path folder = skinWith("").getParent();
        Files.createSymbolicLink(folder.resolve("out.png"), outside.resolve("beyond.png"));
        Files.createSymbolicLink(folder.resolve("up"), outside);
        Files.createSymbolicLink(folder.resolve("in.png"), folder.resolve("my art/dots.png"));

        assertThat(image(SkinFile.read(skinWith("in.png")))).isEqualTo(PIXELS);
        assertThatThrownBy(() -> SkinFile.read(skinWith("out.png"))).hasMessageContaining("leads outside");
        assertThatThrownBy(() -> SkinFile.read(skinWith("up/beyond.png"))).hasMessageContaining("leads outside");
    }

    @ParameterizedTest
    @CsvSource({"lost.png, no such file", "my art, not a plain file", "a.skin, is not a PNG", "a\\u0000b, no such name"
    })
    void namesWhatIsWrongWithAnImage(String path, String cause) {
        assertThatThrownBy(() -> SkinFile.read(skinWith(path)))
                .isInstanceOf(FormatException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void anAssetRootIsAskedForWholePathsInAnyScript() throws IOException {
        Map<String, byte[]> files =
                Map.of("шкуры/a.skin", SKIN.formatted("../絵/点.png").getBytes(UTF_8), "絵/点.png", PNG);

        assertThat(image(SkinFile.read(path -> new ByteArrayInputStream(files.get(path)), "шкуры/a.skin")))
                .isEqualTo(PIXELS);
    }

    private Path skinWith(String image) throws IOException {
        Path art = Files.createDirectories(outside.resolve("pets/my art"));
        Files.write(art.resolve("dots.png"), PNG);
        Files.write(outside.resolve("beyond.png"), PNG);
        return Files.writeString(art.resolveSibling("a.skin"), SKIN.formatted(image));
    }

    private static int[] image(Skin skin) {
        return ((Raster) skin.network().node("marking").orElseThrow().get("image")).toArgb();
    }
}
