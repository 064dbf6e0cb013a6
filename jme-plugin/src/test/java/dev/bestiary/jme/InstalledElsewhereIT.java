package dev.bestiary.jme;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bestiary.file.CreatureFile;
import dev.bestiary.plan.BodyPlan;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The jars as the build has installed them under target, and a project of its own that uses them. */
class InstalledElsewhereIT {
    private static final Path INSTALLED =
            Path.of("../target/repository").toAbsolutePath().normalize();
    private static final String VERSION = System.getProperty("bestiary.version");

    @TempDir
    Path game;

    @ParameterizedTest
    @CsvSource({"creature-core, dev/bestiary/Creature", "jme-plugin, dev/bestiary/jme/Creatures"})
    void sourcesAndJavadocComeAlong(String module, String type) throws IOException {
        assertThat(entries(module, "")).contains(type + ".class");
        assertThat(entries(module, "-sources")).contains(type + ".java");
        assertThat(entries(module, "-javadoc")).contains(type + ".html").noneMatch(name -> name.contains("/internal/"));
    }

    /** These are the names that the jars' file names give, so a game may require them already. */
    @ParameterizedTest
    @CsvSource({"creature-core, creature.core", "jme-plugin, jme.plugin"})
    void aJarKeepsItsModuleNameWhateverItsFileIsCalled(String module, String name) throws IOException {
        Path renamed = Files.copy(jar(module, ""), game.resolve("renamed.jar"));

        assertThat(ModuleFinder.of(renamed).findAll())
                .extracting(found -> found.descriptor().name())
                .containsExactly(name);
    }

    @Test
    void aGameThatNamesOnlyThePluginAndTheEngineRunsTheReadme() throws Exception {
        String readme = Files.readString(Path.of("../README.md"));
        assertThat(readme).contains("<version>" + VERSION + "</version>", "'dev.bestiary:jme-plugin:" + VERSION + "'");
        Map<String, String> marks = new HashMap<>(Map.of(
                "README_DEPENDENCY", first("(?s)```xml(.*?)```", readme),
                "README_LINES", first("(?s)```java(.*?)```", readme),
                "ENGINE", System.getProperty("jme.version"),
                "INSTALLED", INSTALLED.toUri().toASCIIString(),
                "FETCHED",
                        Path.of(System.getProperty("maven.repository")).toUri().toASCIIString()));
        for (String plugin : List.of("maven-compiler-plugin", "maven-jar-plugin")) {
            marks.put(
                    plugin,
                    first(plugin + "</artifactId>\\s*<version>(.*?)<", Files.readString(Path.of("../pom.xml"))));
        }
        copy("pom.xml", "pom.xml", marks);
        copy("settings.xml", "settings.xml", marks);
        copy("Game.java.txt", "src/main/java/Game.java", marks);

        String maven = Path.of(System.getProperty("maven.home"), "bin", File.separatorChar == '/' ? "mvn" : "mvn.cmd")
                .toString();
        run(
                maven,
                "-B",
                "-q",
                "--lax-checksums",
                "-s",
                "settings.xml",
                "-gs",
                "settings.xml",
                "-Dmaven.repo.local=" + INSTALLED,
                "compiler:compile",
                "jar:jar");
        String said = run(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.awt.headless=true",
                "-jar",
                "target/game-1.jar");

        assertThat(said).contains("moves: true");
        for (String figure : List.of("triangles", "glb", "file")) {
            assertThat(Integer.parseInt(first(figure + ": (\\d+)", said))).isGreaterThan(100);
        }
        assertThat(runWithoutDesktop()).contains("desktop: false", "moved: true");
    }

    /** Runs a small game on the jars that Maven has worked out, less the engine's desktop backend. */
    private String runWithoutDesktop() throws Exception {
        List<String> classPath = new ArrayList<>(
                List.of(Path.of("target/test-classes").toAbsolutePath().toString()));
        try (JarFile jar = new JarFile(game.resolve("target/game-1.jar").toFile())) {
            Stream.of(jar.getManifest()
                            .getMainAttributes()
                            .getValue("Class-Path")
                            .split(" "))
                    .filter(entry -> !entry.contains(WithoutDesktopTest.BACKEND))
                    .forEach(entry -> classPath.add(Path.of(URI.create(entry)).toString()));
        }
        Files.write(
                game.resolve("a.creature"),
                CreatureFile.of(BodyPlan.WALKER.blueprint(3)).toBytes());
        return run(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--limit-modules",
                WithoutDesktopTest.ENGINE_MODULES,
                "-cp",
                String.join(File.pathSeparator, classPath),
                LeanGame.class.getName(),
                game.toString());
    }

    private static Path jar(String module, String classifier) {
        return INSTALLED.resolve(
                Path.of("dev/bestiary", module, VERSION, module + "-" + VERSION + classifier + ".jar"));
    }

    private static List<String> entries(String module, String classifier) throws IOException {
        try (ZipFile zip = new ZipFile(jar(module, classifier).toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }

    private static String first(String pattern, String text) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        assertThat(matcher.find()).as("%s in %s", pattern, text).isTrue();
        return matcher.group(1);
    }

    private void copy(String template, String file, Map<String, String> marks) throws IOException {
        String text = Files.readString(Path.of("src/test/resources/elsewhere", template));
        for (Map.Entry<String, String> mark : marks.entrySet()) {
            text = text.replace("@" + mark.getKey() + "@", mark.getValue());
        }
        Files.createDirectories(game.resolve(file).getParent());
        Files.writeString(game.resolve(file), text);
    }

    private String run(String... command) throws Exception {
        Path log = game.resolve("log");
        Process process = new ProcessBuilder(command)
                .directory(game.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        boolean ended = process.waitFor(3, TimeUnit.MINUTES);
        process.destroyForcibly();
        String said = Files.readString(log, StandardCharsets.ISO_8859_1);
        assertThat(ended && process.exitValue() == 0).as(said).isTrue();
        return said;
    }
}
