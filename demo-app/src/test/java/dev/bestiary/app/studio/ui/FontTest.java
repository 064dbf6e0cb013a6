package dev.bestiary.app.studio.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.jme3.asset.DesktopAssetManager;
import com.jme3.font.BitmapCharacter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FontTest {
    private static final int SIZE = 20;

    @Test
    void aCharacterThatInterLacksComesFromAnInstalledFont() {
        SystemFonts installed = SystemFonts.installed();
        assumeTrue(installed.find('狼').isPresent() || "true".equals(System.getenv("CI")), "no font has Chinese");
        Font font = font(installed);

        // An ideograph is as wide as the font is high.
        assertThat(font.width("狼")).isEqualTo(SIZE);
        BitmapCharacter wolf = font.bitmap().getCharSet().getCharacter('狼');
        assertThat(wolf.getWidth()).isGreaterThan(3 * SIZE / 2);
    }

    @Test
    void withoutSuchAFontItIsOneQuestionMarkAndDamagedFilesArePassedOver(@TempDir Path folder) throws IOException {
        byte[] start = new byte[2000];
        Typeface.inter("Regular").file().get(0, start);
        Files.write(folder.resolve("cut.otf"), start);
        Files.write(folder.resolve("header.otf"), Arrays.copyOf(start, 30));
        Files.writeString(folder.resolve("text.ttf"), "not a font, though it is called one");
        Files.createFile(folder.resolve("empty.ttc"));
        SystemFonts damaged = new SystemFonts(List.of(folder, folder.resolve("missing")));
        Font font = font(damaged);

        assertThat(damaged.find('a')).isEmpty();
        assertThat(font.width("狼𠮷\n")).isEqualTo(font.width("???"));
        assertThat(font.width("ễ")).isEqualTo(font.width("e"));
    }

    @Test
    void scriptsThatRunFromTheRightAreTurnedAndJoined() {
        assertThat(TextShaping.drawn("Bob's McWolf 狼")).isEqualTo("Bob's McWolf 狼");
        assertThat(TextShaping.drawn("Zoe\u0308")).isEqualTo("Zoë");
        assertThat(TextShaping.drawn("a \u05D6\u05D0\u05D1 b")).isEqualTo("a \u05D1\u05D0\u05D6 b");
        // Thal alone, then an initial yeh with hamza and a final beh.
        assertThat(TextShaping.drawn("\u0630\u0626\u0628")).isEqualTo("\uFE90\uFE8B\uFEAB");
    }

    private static Font font(SystemFonts system) {
        return new Font(Typeface.inter("Regular"), system, SIZE, new DesktopAssetManager(true));
    }
}
