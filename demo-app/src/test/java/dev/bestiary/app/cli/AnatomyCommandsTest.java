package dev.bestiary.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bestiary.anatomy.Catalogue;
import dev.bestiary.blueprint.Part;
import dev.bestiary.file.CreatureFile;
import dev.bestiary.genome.Gene;
import dev.bestiary.part.Variant;
import dev.bestiary.plan.BodyPlan;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnatomyCommandsTest {
    private static final String SPOON = """
            {"format": 1, "kind": "ear", "about": "Like a spoon.", "at": [-0.4, 0.7], "angle": 110,
             "shapes": [{"joints": [[0, 0, 0.1], [1, 0, 0.1], [1.6, 0, 0.4]]}]}""";

    private Path folder;

    @BeforeEach
    void writeAPart(@TempDir Path temporary) throws IOException {
        folder = temporary;
        Files.writeString(Files.createDirectory(folder.resolve("own")).resolve("spoon.part"), SPOON);
    }

    @Test
    void everyGeneIsExplained() {
        for (BodyPlan plan : BodyPlan.stock()) {
            String listed = run("genes --plan " + plan.name()).out();
            for (Gene gene : plan.genes().all()) {
                assertThat(gene.meaning()).as(gene.name()).isNotBlank();
                assertThat(listed).contains(gene.name(), gene.meaning()).containsIgnoringCase("# " + gene.topic());
            }
        }
    }

    @Test
    void aGeneWithoutEffectIsWarnedOfOnce() {
        Run bare = run("generate --seed 1..3 --gene wings=none --gene wingSpan=1 --out DIR/{seed}.creature");
        Run winged = run("generate --seed 1..3 --gene wings=membrane --gene wingSpan=1 --out DIR/{seed}.creature");
        Run plucked = run("mutate DIR/1.creature --gene wings=none --gene wingSpan=1 --out DIR/kin.creature");

        assertThat(bare.status()).isZero();
        assertThat(bare.err()).hasLineCount(1).contains("\"wingSpan\" has no effect on any of these bodies");
        assertThat(winged.err()).isEmpty();
        assertThat(plucked.err()).hasLineCount(1).contains("\"wingSpan\" has no effect on this body");
    }

    @Test
    void aPartOfOnesOwnIsAChoiceAndIsInherited() throws IOException {
        assertThat(run("genes --part DIR/own/spoon.part").out()).containsPattern("ears .*spoon");
        assertThat(run("check DIR/own/spoon.part").out()).contains("no faults");
        run("generate --part DIR/own --gene ears=spoon --out DIR/a.creature");
        run("mutate DIR/a.creature --part DIR/own --amount 0 --out DIR/b.creature");

        assertThat(CreatureFile.read(folder.resolve("b.creature"))
                        .blueprint()
                        .anatomy()
                        .parts())
                .anyMatch(each -> each.part().variant().equals("spoon"));
    }

    @Test
    void badPartsAreRefusedByName() throws IOException {
        assertThat(run("genes --part DIR").err()).contains("holds no .part file");
        assertThat(run("parts ears").err()).contains("no kind of part \"ears\"", "tail-fin");
        Files.writeString(folder.resolve("own/bad.part"), SPOON.replace("\"ear\"", "\"oar\""));

        Run bad = run("generate --part DIR/own --out DIR/a.creature");

        assertThat(bad.status()).isEqualTo(1);
        assertThat(bad.err()).contains("bad.part", "oar");
        assertThat(folder.resolve("a.creature")).doesNotExist();
    }

    @Test
    void theCatalogueIsListed() {
        String listed = run("parts --part DIR/own").out();

        assertThat(listed).contains("Like a spoon.");
        for (Part.Kind kind : Part.Kind.values()) {
            for (Variant variant : Catalogue.stock().variants(kind)) {
                assertThat(listed).contains("# " + kind.word(), variant.name(), variant.meaning());
                variant.measures().forEach(measure -> assertThat(listed).contains(measure.meaning()));
            }
        }
    }

    @Test
    void theCatalogueIsDrawnWithItsNames() throws IOException {
        assertThat(run("parts nose --out DIR/noses.png").status()).isZero();

        BufferedImage picture = ImageIO.read(folder.resolve("noses.png").toFile());
        int width = picture.getWidth();
        assertThat(Arrays.stream(picture.getRGB(0, picture.getHeight() / 2, width, 1, null, 0, width))
                        .distinct())
                .hasSizeGreaterThan(40);
        assertThat(Arrays.stream(picture.getRGB(0, picture.getHeight() - 28, width, 28, null, 0, width))
                        .filter(argb -> argb != -1))
                .hasSizeBetween(200, 3000);
    }

    private Run run(String command) {
        return Run.of(command, folder);
    }
}
