package dev.bestiary.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The program as a process of its own, on a machine without a display. */
@EnabledOnOs(OS.LINUX)
class MainTest {
    @TempDir
    Path folder;

    @Test
    void theStudioSaysThatItNeedsADisplay() throws Exception {
        assertThat(run()).isEqualTo(1);
        assertThat(Files.readAllLines(folder.resolve("errors")))
                .singleElement()
                .asString()
                .contains("needs a display", "generate");
    }

    @Test
    void aPictureNeedsNoneAndLandsInTheCallersFolder() throws Exception {
        assertThat(run("generate", "--size", "32", "--out", "a.png")).isZero();
        assertThat(folder.resolve("a.png")).isNotEmptyFile();
        assertThat(folder.resolve("errors")).isEmptyFile();
    }

    private int run(String... arguments) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command =
                new ArrayList<>(List.of(java, "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(folder.resolve("errors").toFile());
        builder.environment().keySet().removeAll(Set.of("DISPLAY", "WAYLAND_DISPLAY", "JAVA_TOOL_OPTIONS"));
        return builder.start().waitFor();
    }
}
