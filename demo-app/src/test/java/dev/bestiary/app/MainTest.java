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
                .contains(
                        "needs a display",
                        "generate, sprites, sheet, breed, mutate, genes, parts, check, scenery, panorama, bench");
    }

    /** Java on Linux refuses the option, which shows that it was given to a second process. */
    @Test
    void onMacOsOnlyTheStudioStartsAgain() throws Exception {
        List<String> mac = List.of("env", "JDK_JAVA_OPTIONS=-Dos.name='Mac OS X'");
        assertThat(run(mac, "--seed", "7")).isEqualTo(1);
        assertThat(folder.resolve("errors")).content().contains("Unrecognized option: -XstartOnFirstThread");
        assertThat(run(mac, "--version")).isZero();
    }

    @Test
    void aPictureNeedsNoneAndLandsInTheCallersFolder() throws Exception {
        assertThat(run("generate", "--size", "32", "--out", "a.png")).isZero();
        assertThat(folder.resolve("a.png")).isNotEmptyFile();
        assertThat(folder.resolve("errors")).isEmptyFile();
    }

    /** The shell spells the names, so that the test's own locale does not matter. */
    @Test
    void namesInAnyScriptWorkWithoutALocale() throws Exception {
        Files.writeString(folder.resolve("test.sh"), """
                set -e
                export LC_ALL=C
                mkdir 'папка 1' && cd 'папка 1'
                "$@" generate --plan classic --seed 狐 --out '{seed}.creature'
                "$@" generate --from 狐.creature --size 32 --out 'ü/{name}.png'
                test -s ü/狐.png
                cd .. && rm -r 'папка 1'
                """);
        assertThat(run(List.of("sh", "test.sh"))).isZero();
        assertThat(folder.resolve("errors")).isEmptyFile();
    }

    private int run(String... arguments) throws Exception {
        return run(List.of(), arguments);
    }

    private int run(List<String> wrapper, String... arguments) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command =
                new ArrayList<>(List.of(java, "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(0, wrapper);
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(folder.resolve("errors").toFile());
        builder.environment().keySet().removeAll(Set.of("DISPLAY", "WAYLAND_DISPLAY", "JAVA_TOOL_OPTIONS"));
        return builder.start().waitFor();
    }
}
