package dev.bestiary.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.bestiary.Creature;
import dev.bestiary.export.Flipbook;
import dev.bestiary.options.Options;
import dev.bestiary.plan.BodyPlan;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpritePagesTest {
    private static final String SPRITES = "sprites --seed 3 --size 48 --fps 1 --out DIR/a.png ";

    @TempDir
    Path folder;

    @Test
    void theFirstPageNamesTheOthers() throws IOException {
        Run run = Run.of(SPRITES + "--clip walk,die --page 64 --prefix {seed}-", folder);
        JsonNode others = json("a.json").at("/meta/related_multi_packs");

        assertThat(run.out()).contains("with " + others.size() + " more pages");
        assertThat(run.err()).contains("no page has room for all of walk,die");
        assertThat(json("a.json").at("/meta/frameTags/0/name").asText()).isEqualTo("3-walk");
        assertThat(others.get(0).asText()).isEqualTo("a.page2.json");
        assertThat(folder.toFile().list()).hasSize(2 * (others.size() + 1));
        for (JsonNode name : others) {
            JsonNode meta = json(name.asText()).get("meta");
            assertThat(ImageIO.read(folder.resolve(meta.get("image").asText()).toFile())
                            .getWidth())
                    .isEqualTo(meta.at("/size/w").asInt())
                    .isLessThanOrEqualTo(64);
        }
    }

    @Test
    void theScaleComesFromAClipOrFromANumber() throws IOException {
        assertThat(scale("--clip walk,jump --fit walk --trim")).isEqualTo(scale("--clip walk"));
        assertThat(scale("--clip walk --scale 12.5")).isEqualTo(12.5);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.png", "a.json");
    }

    @Test
    void aSheetThatPhonesCannotLoadGetsAWarning() throws IOException {
        Creature creature = Creature.of(BodyPlan.WALKER.blueprint(3), Options.DEFAULT.withTextureSize(64));
        Flipbook book = Flipbook.of(creature, List.of(creature.clip("idle")), 2048, 4);
        SourceOptions source = new SourceOptions("3");
        source.command = Bestiary.commandLine().getCommandSpec();
        Subjects subjects = source.subjects(1);
        List<String> warnings = new ArrayList<>();
        PageOptions options = new PageOptions();

        assertThat(options.sheets(book, subjects, subjects.at().apply(0), warnings::add))
                .hasSize(1);
        assertThat(warnings).singleElement().asString().contains(book.grid().width() + " by ", "--page 4096");
        options.trim = true;
        assertThat(options.sheets(book, subjects, subjects.at().apply(0), warnings::add))
                .allMatch(page -> Math.max(page.width(), page.height()) <= 4096);
        assertThat(warnings).filteredOn(warning -> warning.contains("phones")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "--page 8, --page",
        "--page 16 --clip walk, a page only 16",
        "--scale 0, above 0",
        "--scale 9 --fit idle, one of them",
        "--fit waddle --clip walk, waddle",
        "--prefix {name}, in --prefix"
    })
    void badOptionsAreRefusedBeforeAnythingIsWritten(String options, String cause) {
        Run run = Run.of(SPRITES + options, folder);

        assertThat(run.status()).isNotZero();
        assertThat(run.err()).contains(cause);
        assertThat(folder).isEmptyDirectory();
    }

    private double scale(String options) throws IOException {
        assertThat(Run.of(SPRITES + options, folder).err()).isEmpty();
        return json("a.json").at("/meta/pixelsPerUnit").asDouble();
    }

    private JsonNode json(String name) throws IOException {
        return new ObjectMapper().readTree(folder.resolve(name).toFile());
    }
}
