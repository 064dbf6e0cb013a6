package dev.bestiary.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The check command, and its warnings in the other commands. */
class CheckCommandTest {
    private static final String PEGS = "../creature-core/src/test/resources/typed/pegs.creature";
    private static final String WARNING = "pegs.creature: line 3: warning: \"fore_foot\" is a leg of one segment";

    @TempDir
    Path folder;

    @Test
    void filesThatLoadPassWithTheirWarnings() {
        Run run = Run.of("check " + PEGS + " ../assets/Skins/zebra.skin ../assets/Biomes/swamp.biome", folder);

        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains(WARNING, "loads, with 2 warnings", "zebra.skin: no faults", "swamp.biome: no faults");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void everyFileIsReportedAndOneThatDoesNotLoadFails() throws IOException {
        Files.writeString(folder.resolve("typo.creature"), "{format: 1,\nbones: [{name: 'a', thikness: 1}]}");
        Files.writeString(folder.resolve("huge.creature"), "{format: 1, bones: [{name: 'a', thickness: 500}]}");
        Run run = Run.of("check DIR/typo.creature DIR/gone.creature DIR/huge.creature " + PEGS, folder);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).hasLineCount(3).contains("typo.creature: line 2: ", "gone.creature", "huge.creature: ");
        assertThat(run.out()).contains(WARNING);
    }

    @Test
    void generatingFromAFileGivesTheSameWarnings() {
        Run run = Run.of("generate --from " + PEGS + " --out DIR/a.creature", folder);

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains(WARNING);
    }
}
