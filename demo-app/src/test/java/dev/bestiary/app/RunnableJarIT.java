package dev.bestiary.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The jar, copied alone to another folder, without a display. */
@Timeout(120)
class RunnableJarIT {
    @TempDir
    Path folder;

    private Path jar;

    @BeforeEach
    void copy() throws IOException {
        jar = Files.copy(Path.of("target/bestiary.jar"), folder.resolve("a copy.jar"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.glb", "a.j3o", "a.creature"})
    void itWrites(String file) throws Exception {
        assertThat(run("generate", "--out", file)).contains("Wrote " + file);
        assertThat(folder.resolve(file)).isNotEmptyFile();
    }

    @Test
    void itKnowsItsRelease() throws Exception {
        assertThat(run("--version")).contains("bestiary " + System.getProperty("bestiary.version"));
    }

    @Test
    void itHoldsTheAssets() throws IOException {
        Path assets = Path.of("../assets");
        try (ZipFile zip = new ZipFile(jar.toFile());
                Stream<Path> all = Files.walk(assets)) {
            List<String> names = all.filter(Files::isRegularFile)
                    .map(file -> assets.relativize(file).toString().replace(File.separatorChar, '/'))
                    .toList();
            assertThat(names)
                    .isNotEmpty()
                    .isSubsetOf(zip.stream().map(ZipEntry::getName).toList());
        }
    }

    private String run(String... arguments) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-jar", jar.toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeAll(Set.of("DISPLAY", "WAYLAND_DISPLAY"));
        Process process = builder.start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
        return said;
    }
}
