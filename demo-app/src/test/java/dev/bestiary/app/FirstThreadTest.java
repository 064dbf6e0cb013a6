package dev.bestiary.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bestiary.app.cli.Bestiary;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FirstThreadTest {
    private static final String MAC = "Mac OS X";

    @Test
    void onlyAMacWithoutTheOptionStartsAgainAndOnlyOnce() {
        assertThat(FirstThread.isMissing(MAC, Map.of(), 7)).isTrue();
        assertThat(FirstThread.isMissing(MAC, Map.of("JAVA_STARTED_ON_FIRST_THREAD_6", "1"), 7))
                .as("the mark of a parent")
                .isTrue();
        assertThat(FirstThread.isMissing(MAC, Map.of("JAVA_STARTED_ON_FIRST_THREAD_7", "1"), 7))
                .isFalse();
        assertThat(FirstThread.isMissing(MAC, Map.of("BESTIARY_ON_FIRST_THREAD", "true"), 7))
                .isFalse();
        assertThat(FirstThread.isMissing("Linux", Map.of(), 7)).isFalse();
        assertThat(FirstThread.isMissing("Windows 11", Map.of(), 7)).isFalse();
    }

    @Test
    void onlyTheStudioNeedsIt() {
        assertThat(Bestiary.opensStudio()).isTrue();
        assertThat(Bestiary.opensStudio("--seed", "fox", "a.creature")).isTrue();
        assertThat(Bestiary.opensStudio("generate", "--out", "a.png")).isFalse();
        assertThat(Bestiary.opensStudio("--help")).isFalse();
        assertThat(Bestiary.opensStudio("--nonsense")).isFalse();
    }

    @Test
    void theSecondProcessGetsTheOptionsAndTheArguments() {
        List<String> options = List.of("-Xmx2g", "-agentlib:jdwp=server=y");
        assertThat(FirstThread.command(Path.of("java"), options, "a b.jar", List.of("--seed", "two words")))
                .containsExactly("java", "-XstartOnFirstThread", "-Xmx2g", "-jar", "a b.jar", "--seed", "two words");
        String classPath = "a.jar" + File.pathSeparator + "b.jar";
        assertThat(FirstThread.command(Path.of("java"), List.of(), classPath, List.of()))
                .containsExactly("java", "-XstartOnFirstThread", "-cp", classPath, Main.class.getName());
    }
}
