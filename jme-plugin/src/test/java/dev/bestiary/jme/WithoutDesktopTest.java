package dev.bestiary.jme;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bestiary.Creature;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.file.CreatureFile;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.skin.Skin;
import dev.bestiary.texture.Network;
import dev.bestiary.texture.NodeKind;
import dev.bestiary.texture.TextureNode;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library in a JVM that lacks {@code java.desktop}, as Android does. */
class WithoutDesktopTest {
    /** The PNG library logs through java.logging. */
    private static final String CORE_MODULES = "java.base,java.logging";

    /** The engine's stock list of loaders has some that read XML. */
    static final String ENGINE_MODULES = CORE_MODULES + ",java.xml";

    /** The engine's desktop backend needs AWT as soon as it is found. A game on Android has another in its place. */
    static final String BACKEND = "jme3-desktop";

    @TempDir
    Path folder;

    private Blueprint blueprint;

    /** The skin holds an image, so that reading the file decodes a PNG. */
    @BeforeEach
    void writeACreature() throws IOException {
        TextureNode image = TextureNode.of("marking", NodeKind.IMAGE)
                .with("image", Skin.named("spots").marking().orElseThrow());
        Blueprint walker = BodyPlan.WALKER.blueprint(3);
        blueprint = walker.withLook(walker.look().withSkin(Skin.of("drawn", Network.of(image), 0)));
        Files.write(folder.resolve("a.creature"), CreatureFile.of(blueprint).toBytes());
    }

    @Test
    void theCoreGivesTheSameCreatureAndMotion() throws Exception {
        assertThat(run(LeanProgram.class, CORE_MODULES)).containsExactly("desktop: false", LeanProgram.run(folder));
    }

    @Test
    void thePluginLoadsMovesAndSavesACreature() throws Exception {
        int triangles = Creature.of(blueprint).mesh().triangles().limit() / 3;

        assertThat(run(LeanGame.class, ENGINE_MODULES))
                .contains("desktop: false", "moved: true", "triangles: " + triangles, "copy: " + triangles);
    }

    private List<String> run(Class<?> program, String modules) throws Exception {
        Path log = folder.resolve("log");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--limit-modules",
                        modules,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                                .filter(entry -> !entry.contains(BACKEND))
                                .collect(Collectors.joining(File.pathSeparator)),
                        program.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        boolean ended = process.waitFor(2, TimeUnit.MINUTES);
        process.destroyForcibly();
        List<String> said = Files.readAllLines(log, StandardCharsets.ISO_8859_1);
        assertThat(ended && process.exitValue() == 0)
                .as(String.join("\n", said))
                .isTrue();
        return said;
    }
}
