package dev.bestiary.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bestiary.options.Style;
import dev.bestiary.plan.BodyPlan;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Khronos validator on what the command line writes. */
class GltfValidatorTest {
    @TempDir
    Path folder;

    @BeforeAll
    static void requireTheValidator() {
        boolean wanted = Files.isDirectory(Path.of("../.ci/node_modules/gltf-validator"))
                || Boolean.parseBoolean(System.getenv("CI"));
        String advice = "Skipping the glTF validator. To get it: npm install --prefix .ci --no-package-lock";
        if (!wanted) {
            System.err.println(advice);
        }
        assumeTrue(wanted, advice);
    }

    @Test
    void everyPlanStyleAndHandMadeFilePasses() throws Exception {
        int seed = 1;
        for (Style style : Style.values()) {
            for (BodyPlan plan : BodyPlan.stock()) {
                write("--plan " + plan.name() + " --style " + style + " --seed " + seed + ".." + (seed + 1)
                        + " --out DIR/{seed}.glb");
                seed += 2;
            }
        }
        List<String> handMade = files(Path.of("../assets"), ".creature");
        assertThat(handMade).isNotEmpty();
        handMade.addAll(files(Path.of("../creature-core/src/test/resources/reference"), ".creature"));
        write("--out DIR/{name}.glb --from " + String.join(" ", handMade));

        int count = seed - 1 + handMade.size();
        assertThat(verdict()).isEqualTo(count + " of " + count + " passed");
    }

    @Test
    void aFaultIsFound() throws Exception {
        write("--plan classic --out DIR/a.glb");
        Path file = folder.resolve("a.glb");
        String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
        Files.writeString(file, bytes.replace("\"skin\": 0", "\"skin\": 7"), StandardCharsets.ISO_8859_1);

        assertThat(verdict()).contains("UNRESOLVED_REFERENCE", "0 of 1 passed");
    }

    private void write(String options) {
        assertThat(Run.of("generate --map-size 256 " + options, folder).err()).isEmpty();
    }

    private String verdict() throws Exception {
        List<String> command = new ArrayList<>(List.of("node", "../.ci/validate-gltf.js"));
        command.addAll(files(folder, ".glb"));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    }

    private static List<String> files(Path root, String extension) throws IOException {
        try (Stream<Path> all = Files.walk(root)) {
            return new ArrayList<>(all.map(Path::toString)
                    .filter(name -> name.endsWith(extension))
                    .toList());
        }
    }
}
