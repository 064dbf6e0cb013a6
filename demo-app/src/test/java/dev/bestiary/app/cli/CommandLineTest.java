package dev.bestiary.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.bestiary.Creature;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.file.AtomicFile;
import dev.bestiary.genome.Gene;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Seeds;
import dev.bestiary.options.Options;
import dev.bestiary.options.Style;
import dev.bestiary.picture.ContactSheet;
import dev.bestiary.picture.Portrait;
import dev.bestiary.plan.BodyPlan;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    @TempDir
    Path folder;

    @Test
    void generateWritesWhatTheLibraryDraws() throws IOException {
        Run result = run("generate --plan Classic --seed 7 --size 96 --style soft --out DIR/new/a.PNG");

        assertThat(result.status()).isZero();
        assertThat(result.err()).isEmpty();
        assertThat(pixels("new/a.PNG")).isEqualTo(drawn(BodyPlan.CLASSIC.blueprint(7), Style.SOFT));
        assertThat(files()).containsExactly("a.PNG");
    }

    @Test
    void aRangeWritesEachSeedUnderItsOwnName() throws IOException {
        assertThat(run("generate --plan classic --seed -1..2 --size 96 --out DIR/{seed}.png")
                        .status())
                .isZero();

        assertThat(files()).containsExactlyInAnyOrder("-1.png", "0.png", "1.png", "2.png");
        assertThat(pixels("-1.png")).isEqualTo(drawn(BodyPlan.CLASSIC.blueprint(-1), Style.INKED));
        assertThat(pixels("2.png")).isEqualTo(drawn(BodyPlan.CLASSIC.blueprint(2), Style.INKED));
    }

    @ParameterizedTest
    @CsvSource({"fox, fox.png", "../up, ___up.png", "@home, _home.png", "1..x, 1__x.png"})
    void anyTextIsASeedAndNeverChoosesTheFolder(String seed, String file) throws IOException {
        assertThat(run("generate --plan classic --size 96 --out DIR/in/{seed}.png --seed " + seed)
                        .status())
                .isZero();

        assertThat(pixels("in/" + file)).isEqualTo(drawn(BodyPlan.CLASSIC.blueprint(Seeds.of(seed)), Style.INKED));
    }

    @Test
    void genesAreLocked() throws IOException {
        for (BodyPlan plan : BodyPlan.stock()) {
            GenePool pool = plan.genes();
            StringBuilder command =
                    new StringBuilder("generate --seed 3 --size 96 --out DIR/a.png --plan " + plan.name());
            for (Gene.Kind kind : List.of(Gene.Kind.HUE, Gene.Kind.CHOICE)) {
                for (Gene gene : pool.all().stream()
                        .filter(each -> each.kind() == kind)
                        .limit(1)
                        .toList()) {
                    String value = kind == Gene.Kind.CHOICE ? gene.choices().get(1) : "1";
                    pool = kind == Gene.Kind.CHOICE ? pool.lock(gene.name(), value) : pool.lock(gene.name(), 1);
                    command.append(" --gene ").append(gene.name()).append('=').append(value);
                }
            }

            assertThat(run(command.toString()).status()).isZero();

            assertThat(pixels("a.png"))
                    .isEqualTo(drawn(plan.blueprint(pool.draw(3)), Style.INKED))
                    .isNotEqualTo(drawn(plan.blueprint(3), Style.INKED));
        }
    }

    @Test
    void aSheetHasACellForEachSeed() throws IOException {
        assertThat(run("sheet --plan classic --seed 1..5 --size 64 --out DIR/s.png")
                        .status())
                .isZero();

        List<Portrait> pictures = LongStream.rangeClosed(1, 5)
                .mapToObj(seed -> Portrait.of(Creature.of(BodyPlan.CLASSIC.blueprint(seed))))
                .toList();
        assertThat(pixels("s.png"))
                .isEqualTo(ContactSheet.of(3, 64, 64).render(pictures).pixels());
    }

    @Test
    void benchPrintsOneObjectWhoseFiguresAddUp() throws IOException {
        Run result = run("bench --plan classic --json --seed 5 --warm-up 0");

        assertThat(result.out()).hasLineCount(1);
        JsonNode report = new ObjectMapper().readTree(result.out());
        assertThat(report.get("mapSize").asInt()).isEqualTo(256);
        assertThat(report.get("vertices").asInt())
                .isEqualTo(Creature.of(BodyPlan.CLASSIC.blueprint(5), Options.DEFAULT.withTextureSize(256))
                        .mesh()
                        .vertexCount());
        JsonNode stages = report.get("stagesMs");
        double geometry = Stream.of("blueprint", "skeleton", "field", "outline", "mesh", "weights", "depth")
                .mapToDouble(stage -> stages.get(stage).asDouble())
                .sum();
        assertThat(report.get("geometryMs").asDouble()).isPositive().isGreaterThan(geometry - 0.005);
        assertThat(report.get("totalMs").asDouble())
                .isCloseTo(
                        report.get("geometryMs").asDouble()
                                + stages.get("texture").asDouble(),
                        within(0.005));
        assertThat(report.get("editMs").asDouble())
                .isPositive()
                .isLessThanOrEqualTo(report.get("editP99Ms").asDouble());
        assertThat(run("bench --plan walker --seed 1..2 --warm-up 0 --size 128").out())
                .contains("maps of 128", "geometry", "total");
    }

    @Test
    void benchWithoutAPlanTimesEachWithItsBaselines() throws IOException {
        JsonNode plans = new ObjectMapper()
                .readTree(run("bench --json --seed 1..2 --warm-up 0 --size 64").out())
                .get("plans");

        assertThat(plans.findValuesAsText("plan"))
                .isEqualTo(BodyPlan.stock().stream().map(BodyPlan::name).toList());
        for (JsonNode plan : plans) {
            assertThat(plan.at("/stagesP99Ms/mesh").asDouble())
                    .isGreaterThanOrEqualTo(plan.at("/stagesMs/mesh").asDouble())
                    .isPositive();
            assertThat(plan.get("tinfourMs").asDouble()).isPositive();
            assertThat(plan.get("plainLoopMs").asDouble()).isPositive();
            assertThat(plan.get("allocatedBytes").asLong())
                    .as("at least the two maps")
                    .isGreaterThan(2 * 4 * 64 * 64);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            generate                                                         | --out
            genrate                                                          | generate
            genrate --out DIR/a.png                                          | "genrate" is not a command
            generate --out DIR/a.png --colour red                            | --colour
            --seed 3 generate --out DIR/a.png                                | after the command
            --plan dragon                                                    | dragon
            generate --out DIR/a.png --plan dragon                           | classic
            generate --out DIR/a.png --style oil                             | oil
            generate --out DIR/a.bmp                                         | .png
            generate --out DIR/a.png --seed 1..3                             | {seed}
            generate --out DIR/{seed}.png --seed 3..1                        | 1..3
            generate --out DIR/{seed}.png --seed 1..99999999999999999999     | limit
            generate --out DIR/a.png --seed=                                 | empty
            generate --out DIR/a.png --size 0                                | 16 to 4096
            generate --out DIR/a.png --size big                              | big
            generate --out DIR/a.png --gene hue                              | NAME=VALUE
            generate --out DIR/a.png --gene luck=1                           | no gene "luck"
            generate --out DIR/a.png --gene hue=blue --plan classic          | a number
            generate --out DIR/a.png --gene hue=NaN --plan classic           | hue
            sheet --out DIR/a.png --seed 1..401                              | 400
            sheet --out DIR/a.png --columns 0                                | --columns
            sheet --out DIR/a.png --size 4096                                | 16384
            sheet --out DIR/a.glb                                            | .png
            sheet --out DIR/a.png --clip walk                                | .gif
            sheet --out DIR/a.gif --fps 0                                    | 1 to 50
            sprites --out DIR/a.gif                                          | .png
            generate --out DIR/a.glb --clip walk                             | .gif
            generate --out DIR/a.gif --background pink                       | pink
            generate --out DIR/a.glb --quality best                          | best
            generate --out DIR/a.glb --skin velvet                           | velvet
            generate --out DIR/a.png --skinning quadratic                    | dual-quaternion
            generate --out DIR/a.glb --skinning dual-quaternion              | pictures
            generate --out DIR/{name}.glb                                    | {seed}
            generate --out DIR/a.glb --from a.creature b.creature            | {name}
            generate --out DIR/{name}.glb --from a/x.creature b/x.creature   | both
            generate --out DIR/a.glb --from a.creature --seed 2              | --seed
            breed a.creature --out DIR/a.glb                                 | PARENT
            mutate a.creature --amount 2 --out DIR/a.glb                     | 0 to 1
            bench --size 5                                                   | 32
            bench --suite start --plan flyer                                 | --suite plans
            bench --warm-up -1                                               | --warm-up
            """)
    void wrongUsageExitsWithTwoAndNamesTheCause(String command, String cause) throws IOException {
        Run result = run(command);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).startsWith("bestiary: ").contains(cause).doesNotContain("Exception", "\tat ");
        assertThat(result.out()).isEmpty();
        assertThat(files()).isEmpty();
    }

    @Test
    void aBatchGoesOnPastAFailedWriteAndLeavesNoLitter() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("2.png")).resolve("kept"), "old");

        Run result = run("generate --seed 1..3 --size 32 --out DIR/{seed}.png");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("seed 2: cannot write", "1 of 3").doesNotContain("Exception", ".tmp");
        assertThat(files()).containsExactlyInAnyOrder("1.png", "kept", "3.png");
    }

    @Test
    void aFileInThePlaceOfAFolderIsAFailedWrite() throws IOException {
        Files.writeString(folder.resolve("file"), "old");

        Run result = run("sheet --seed 1 --size 32 --out DIR/file/s.png");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("cannot write", "not a folder").hasLineCount(1);
    }

    @Test
    void aWriteReplacesTheOldFileAndNeverChangesIt() throws IOException {
        Path file = Files.writeString(folder.resolve("a.png"), "old");
        Path sameFile = Files.createLink(folder.resolve("link"), file);

        AtomicFile.write(file, "new".getBytes(StandardCharsets.UTF_8));

        assertThat(file).hasContent("new");
        assertThat(sameFile).hasContent("old");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--help", "generate --help", "sheet -h", "bench --help"})
    void helpListsThePlans(String command) {
        Run result = run(command);

        assertThat(result.status()).isZero();
        BodyPlan.stock().forEach(plan -> assertThat(result.out()).contains(plan.name()));
    }

    private Run run(String command) {
        return Run.of(command, folder);
    }

    private static IntBuffer drawn(Blueprint blueprint, Style style) {
        return Portrait.of(Creature.of(blueprint, Options.DEFAULT.withStyle(style)))
                .render(96, 96)
                .pixels();
    }

    private IntBuffer pixels(String file) throws IOException {
        BufferedImage image = ImageIO.read(folder.resolve(file).toFile());
        return IntBuffer.wrap(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()));
    }

    private List<String> files() throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> file.getFileName().toString())
                    .toList();
        }
    }
}
