package dev.bestiary.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The shell launcher, in a small project of its own where Maven and Java are scripts that say how they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private record Result(int status, List<String> out, String err) {}

    @TempDir
    Path folder;

    private Path jar;

    @BeforeEach
    void makeProject() throws IOException {
        Path project = Files.createDirectories(folder.toRealPath().resolve("a project"));
        Path source =
                Files.createDirectories(project.resolve("demo-app/src/main")).resolve("A.java");
        Files.createDirectory(project.resolve("assets"));
        jar = project.resolve("demo-app/target/bestiary.jar");
        for (Path file : List.of(source, project.resolve("pom.xml"), project.resolve("demo-app/pom.xml"))) {
            Files.createFile(file);
        }
        Files.copy(Path.of("../bestiary"), project.resolve("bestiary"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.createSymbolicLink(folder.resolve("link"), Path.of("a project/bestiary"));
        tool("mvn", "echo \"mvn $*\"; mkdir -p demo-app/target; touch demo-app/target/bestiary.jar");
        tool("java", "pwd -P; printf '%s\\n' \"$@\"; exit 2");
        tool("uname", "echo Linux");
    }

    @Test
    void itBuildsOnlyWhenTheJarIsMissingOrStale() throws Exception {
        assertThat(launch().err()).contains("-Dquick -DskipTests package");
        assertThat(launch().err()).isEmpty();

        Files.setLastModifiedTime(jar, FileTime.from(Instant.now().minusSeconds(60)));
        assertThat(launch().err()).contains("mvn");
    }

    @Test
    void itNeitherBuildsNorWatchesTheExamples() throws Exception {
        assertThat(launch().err()).contains("-pl demo-app -am");

        assertThat(launchAfterEditing("examples")).isEmpty();
        for (String module : List.of("creature-core", "jme-plugin", "demo-app")) {
            assertThat(launchAfterEditing(module)).as(module).contains("mvn");
        }
    }

    @Test
    void itPassesOnTheFolderTheArgumentsAndTheStatus() throws Exception {
        Result result = launch("--seed", "two words", "*");

        assertThat(result.out())
                .containsExactly(folder.toRealPath().toString(), "-jar", jar.toString(), "--seed", "two words", "*");
        assertThat(result.status()).isEqualTo(2);
    }

    @Test
    void onMacOsItStartsOnTheFirstThread() throws Exception {
        tool("uname", "echo Darwin");
        assertThat(launch().out()).containsSequence("-XstartOnFirstThread", "-jar");
    }

    @Test
    void withoutALocaleItChoosesUtf8() throws Exception {
        tool("locale", "echo ANSI_X3.4-1968");
        tool("java", "echo \"$LC_ALL\"");
        assertThat(launch().out()).containsExactly("C.UTF-8");
    }

    @Test
    void aFailedBuildRunsNothing() throws Exception {
        tool("mvn", "exit 3");
        Result result = launch();

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("the build failed");
    }

    /** Returns what the launcher says while one source file, and nothing else, is newer than the jar. */
    private String launchAfterEditing(String module) throws Exception {
        Path source = Files.createDirectories(folder.resolve("a project/" + module + "/src/main"))
                .resolve("B.java");
        Files.setLastModifiedTime(
                Files.createFile(source), FileTime.from(Instant.now().plusSeconds(120)));
        Files.setLastModifiedTime(jar, FileTime.from(Instant.now().plusSeconds(60)));
        String said = launch().err();
        Files.delete(source);
        return said;
    }

    private void tool(String name, String script) throws IOException {
        Path file = Files.createDirectories(folder.resolve("bin")).resolve(name);
        Files.writeString(file, "#!/bin/sh\n" + script + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    private Result launch(String... arguments) throws Exception {
        List<String> command =
                new ArrayList<>(List.of(folder.toRealPath().resolve("link").toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().keySet().removeAll(Set.of("JAVA_HOME", "JAVA_OPTS"));
        builder.environment().put("PATH", folder.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
        Process process = builder.start();
        List<String> out = process.inputReader(StandardCharsets.UTF_8).lines().toList();
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Result(process.waitFor(), out, err);
    }
}
