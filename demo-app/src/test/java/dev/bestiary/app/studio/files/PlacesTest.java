package dev.bestiary.app.studio.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.bestiary.app.studio.files.Prompts.Request;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where files are looked for, and what they are called. */
class PlacesTest {
    private static final Path HOME = Path.of("home").toAbsolutePath();
    private static final Path HERE = Path.of("here").toAbsolutePath();

    @Test
    void eachSystemHasItsStateFolder() {
        assertThat(state("Linux", Map.of())).isEqualTo(HOME.resolve(".local/state/bestiary"));
        assertThat(state("Linux", Map.of("XDG_STATE_HOME", HERE.toString()))).isEqualTo(HERE.resolve("bestiary"));
        assertThat(state("Linux", Map.of("XDG_STATE_HOME", "relative"))).isEqualTo(state("Linux", Map.of()));
        assertThat(state("Mac OS X", Map.of())).isEqualTo(HOME.resolve("Library/Application Support/Bestiary"));
        assertThat(state("Windows 11", Map.of("LOCALAPPDATA", HERE.toString()))).isEqualTo(HERE.resolve("Bestiary"));
        assertThat(state("Mac OS X", Map.of("BESTIARY_STATE", HERE.toString()))).isEqualTo(HERE);
    }

    @Test
    void aTypedPathMayBeQuotedOrStartAtHome() {
        assertThat(FileNames.typed(" a b ", HERE, HOME)).isEqualTo(HERE.resolve("a b"));
        assertThat(FileNames.typed("\"~/a\"", HERE, HOME)).isEqualTo(HOME.resolve("a"));
        assertThat(FileNames.typed(HOME.toString(), HERE, HOME)).isEqualTo(HOME);
        for (String noFile : List.of("", " ", "~", "/", "a/", "..", "a/.", "a\0")) {
            assertThatIllegalArgumentException().isThrownBy(() -> FileNames.typed(noFile, HERE, HOME));
        }
    }

    @Test
    void anyCreaturesNameGivesAPlainFileName() {
        assertThat(FileNames.suggested("fox.creature", ".glb")).isEqualTo("fox.glb");
        assertThat(FileNames.suggested("../Ann's \"pet\": $5", ".gif")).isEqualTo("Ann-s -pet- -5.gif");
        assertThat(FileNames.suggested("?", ".png")).isEqualTo("creature.png");
        assertThat(FileNames.suggested("x".repeat(1000), ".png")).hasSize(64);
    }

    @Test
    void aFolderThatAShellWouldMisreadIsKeptFromTheSystemsDialog() {
        assertThat(start(HERE)).isEqualTo(HERE.resolve("a.glb").toString());
        assertThat(start(HERE.resolve("Ann's"))).isEqualTo("a.glb");
        assertThat(start(HERE.resolve("$5"))).isEqualTo("a.glb");
    }

    @Test
    void aPathThatWouldOverrunTheSystemsDialogIsKeptFromIt() throws IOException {
        Path root = HERE.getRoot();
        assertThat(NativeDialog.takes(request(root.resolve("a".repeat(200)), "a.glb")))
                .isTrue();
        assertThat(NativeDialog.takes(request(root.resolve("a".repeat(200)), "狼".repeat(60))))
                .isFalse();
        assertThatIOException()
                .isThrownBy(() -> NativeDialog.show(request(root.resolve("folder/".repeat(200)), "a.glb")))
                .withMessageContaining("too long");
        assertThat(NativeDialog.whole("a".repeat(1022))).hasToString("a".repeat(1022));
        assertThatIOException().isThrownBy(() -> NativeDialog.whole("a".repeat(1023)));
        assertThat(FileNames.shortened(Path.of("a".repeat(900), "end")))
                .hasSize(161)
                .endsWith("end");
    }

    @Test
    void theExamplesAreFoundAmongClassesAndInAJar(@TempDir Path folder) throws Exception {
        assertThat(Examples.names()).contains("fox", "worm").isEqualTo(Examples.namesIn(Path.of("../assets")));
        Path jar = folder.resolve("a b.jar");
        try (FileSystem inside = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
            Files.createFile(Files.createDirectory(inside.getPath("Creatures")).resolve("yak.creature"));
        }
        assertThat(Examples.namesIn(jar)).containsExactly("yak");
    }

    private static Path state(String system, Map<String, String> environment) {
        return Preferences.of(system, environment, HOME).stateFolder();
    }

    private static String start(Path folder) {
        return NativeDialog.start(request(folder, "a.glb"));
    }

    private static Request request(Path folder, String name) {
        return new Request("Export", "Export", folder, name, List.of(".glb"));
    }
}
