package dev.bestiary.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.bestiary.Creature;
import dev.bestiary.color.Color;
import dev.bestiary.edit.Edits;
import dev.bestiary.edit.Verb;
import dev.bestiary.export.Glb;
import dev.bestiary.file.CreatureFile;
import dev.bestiary.genome.Genome;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.sculpt.Edited;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands that read creature files, or write more than a still picture. */
class FileCommandsTest {
    private static final String WORM = """
            {"format": 1, "name": "../../out", "bones": [
              {"name": "tail"}, {"name": "head", "parent": "tail", "offset": [1, 0], "thickness": 0.2}]}
            """;

    @TempDir
    Path folder;

    @Test
    void aSeedAndItsFileGiveTheSameModel() {
        succeed("generate --seed 7 --out DIR/a.creature");
        succeed("generate --seed 7 --out DIR/seed.glb");
        succeed("generate --from DIR/a.creature --out DIR/{name}.GLB");

        byte[] expected = Glb.toBytes(Creature.of(BodyPlan.WALKER.blueprint(7)));
        assertThat(folder.resolve("seed.glb")).hasBinaryContent(expected);
        assertThat(folder.resolve("a.GLB")).hasBinaryContent(expected);
    }

    @Test
    void aGlbIsOnePrimitiveWithFeetAndSpeeds() throws IOException {
        succeed("generate --seed 3 --out DIR/a.glb");

        JsonNode gltf = gltf("a.glb");
        Creature creature = Creature.of(BodyPlan.WALKER.blueprint(3));
        assertThat(gltf.get("meshes")).hasSize(1);
        assertThat(gltf.at("/meshes/0/primitives")).hasSize(1);
        assertThat(gltf.get("nodes").findValuesAsText("name"))
                .filteredOn(name -> name.endsWith("_foot"))
                .hasSize(4);
        assertThat(gltf.get("animations")
                        .valueStream()
                        .map(clip -> clip.get("name").asText()))
                .containsExactly(
                        "idle", "walk", "run", "wiggle", "attack", "hit", "die", "sleep", "eat", "jump", "land", "fall",
                        "sit");
        assertThat(gltf.at("/animations/4/extras/loop").asBoolean(true)).isFalse();
        assertThat(gltf.at("/animations/4/extras/events/0/name").asText()).isEqualTo("strike");
        assertThat(gltf.at("/animations/0/extras").isMissingNode()).isTrue();
        assertThat(gltf.at("/animations/1/extras/speed").asDouble())
                .isPositive()
                .isEqualTo(creature.clip("walk").speed());
    }

    @Test
    void higherQualityHasMoreVertices() throws IOException {
        int fewer = 0;
        for (String quality : List.of("draft", "normal", "high")) {
            succeed("generate --plan classic --out DIR/a.glb --quality " + quality);
            int vertices = gltf("a.glb").at("/accessors/0/count").asInt();
            assertThat(vertices).isGreaterThan(fewer);
            fewer = vertices;
        }
    }

    @Test
    void aBatchGoesOnPastBadFilesAndNamesEach() throws IOException {
        Files.writeString(folder.resolve("bad.creature"), "{\"format\": 1,\n\"bnes\": []}");
        Files.writeString(folder.resolve("good.creature"), WORM);

        Run run = Run.of(
                "generate --from DIR/bad.creature DIR/gone.creature DIR/good.creature --out DIR/d/{name}.j3o", folder);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err())
                .contains("bad.creature", "bnes", "gone.creature", "2 of 3 files failed")
                .doesNotContain("Exception")
                .hasLineCount(3);
        assertThat(folder.resolve("d").toFile().list()).containsExactly("good.j3o");
    }

    @Test
    void noNameChoosesAPath() throws IOException {
        Files.writeString(folder.resolve("...creature"), WORM);
        succeed("generate --from DIR/...creature --out DIR/d/{name}/a.creature");
        assertThat(folder.resolve("d/___/a.creature")).exists();
    }

    @Test
    void breedingAndMutatingAreTheLibrarys() throws IOException {
        Genome mother = BodyPlan.WALKER.genes().draw(1);
        Genome father = BodyPlan.WALKER.genes().draw(2);
        succeed("generate --seed 1..2 --out DIR/{seed}.creature");
        succeed("breed DIR/1.creature DIR/2.creature --seed 4..5 --out DIR/child{seed}.creature");
        succeed("mutate DIR/1.creature --amount 0.5 --seed 9 --out DIR/kin.creature");
        succeed("mutate DIR/1.creature --amount 0 --gene hue=255 --out DIR/blue.creature");

        assertThat(read("child5").blueprint()).isEqualTo(BodyPlan.WALKER.blueprint(mother.cross(father, 5)));
        assertThat(read("kin").blueprint()).isEqualTo(BodyPlan.WALKER.blueprint(mother.mutate(0.5, 9)));
        assertThat(Files.readString(folder.resolve("blue.creature"))).contains("\"hue\": 255");
    }

    @Test
    void onlyGenomesOfOneViewBreed() throws IOException {
        Files.writeString(folder.resolve("worm.creature"), WORM);
        succeed("generate --out DIR/walker.creature");
        succeed("generate --plan classic --out DIR/classic.creature");

        fail("breed DIR/walker.creature DIR/classic.creature --out DIR/a.png", "it is a classic");
        fail("breed DIR/walker.creature DIR/worm.creature --out DIR/a.png", "no genome");
        succeed("mutate DIR/worm.creature --out DIR/kin.creature");
        assertThat(read("kin")).isNotEqualTo(read("worm"));
    }

    @Test
    void childrenAreOfEitherPlanAndRelativesKeepTheEdits() throws IOException {
        Genome genome = BodyPlan.WALKER.genes().draw(1);
        Color blue = Color.oklch(0.6, 0.1, 255);
        Edited moss = Edited.of(
                BodyPlan.WALKER.blueprint(genome), new Edits(List.of(Verb.BASE.of(blue), Verb.NAME.of("Moss"))));
        CreatureFile.of(moss.blueprint())
                .withGenome(genome)
                .withEdits(moss.edits())
                .write(folder.resolve("moss.creature"));
        succeed("generate --plan flyer --out DIR/flyer.creature");
        succeed("breed DIR/moss.creature DIR/flyer.creature --seed 1..2 --out DIR/child{seed}.creature");
        succeed("mutate DIR/moss.creature --gene hue=30 --out DIR/red.creature");
        succeed("mutate DIR/moss.creature --amount 0 --no-edits --out DIR/plain.creature");

        assertThat(read("child1").planName()).contains("walker");
        assertThat(read("child2").planName()).contains("flyer");
        assertThat(read("child2").edits()).isEqualTo(moss.edits());
        assertThat(read("child2").blueprint().look().palette().base()).isEqualTo(blue);
        assertThat(read("red").blueprint().name()).isEqualTo("Moss");
        assertThat(read("red").blueprint().look().palette().base().hue()).isCloseTo(30, within(2.0));
        assertThat(read("plain").blueprint()).isEqualTo(moss.grown());
    }

    @Test
    void spritesComeWithTheirDescription() throws IOException {
        succeed("sprites --clip RUN,idle --size 48 --fps 4 --out DIR/a.png");

        JsonNode meta =
                new ObjectMapper().readTree(folder.resolve("a.json").toFile()).get("meta");
        assertThat(meta.get("frameTags").findValuesAsText("name")).containsExactly("run", "idle");
        assertThat(ImageIO.read(folder.resolve(meta.get("image").asText()).toFile())
                        .getWidth())
                .isEqualTo(meta.at("/size/w").asInt());
        fail("sprites --clip fly --out DIR/b.png", "idle, walk, run");
    }

    @Test
    void aSheetFollowsTheMethodOfSkinningWhichIsLinearUnlessChosen() throws IOException {
        String sprites = "sprites --size 48 --quality draft --clip wiggle --fps 2 --out DIR/";
        succeed(sprites + "a.png");
        succeed(sprites + "b.png --skinning linear");
        succeed(sprites + "c.png --skinning rotation-centers");

        assertThat(Files.readAllBytes(folder.resolve("a.png")))
                .isEqualTo(Files.readAllBytes(folder.resolve("b.png")))
                .isNotEqualTo(Files.readAllBytes(folder.resolve("c.png")));
    }

    @Test
    void gifsAreOfOneCreatureOrOfMany() throws IOException {
        succeed("generate --size 48 --background #00f --out DIR/one.gif");
        succeed("sheet --seed 1..2 --size 48 --clip fly,run --out DIR/many.gif");

        assertThat(ImageIO.read(folder.resolve("one.gif").toFile()).getRGB(0, 0))
                .isEqualTo(0xFF0000FF);
        assertThat(ImageIO.read(folder.resolve("many.gif").toFile()).getWidth()).isEqualTo(96);
    }

    @Test
    void theStudioRefusesABadFileBeforeItOpens() {
        fail("DIR/gone.creature", "gone.creature");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void theLocaleChangesNothing(String tag) throws IOException {
        String command = "generate --plan CLASSIC --style PIXEL --quality high --gene HUE=0.5 --seed 11 --out DIR/";
        succeed(command + "usual.glb");
        Locale usual = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag(tag));
            succeed(command + "{seed}.glb");
            succeed("generate --size 16 --clip WIGGLE --out DIR/a.GIF");
        } finally {
            Locale.setDefault(usual);
        }
        assertThat(folder.resolve("11.glb")).hasSameBinaryContentAs(folder.resolve("usual.glb"));
    }

    @Test
    void theBarShowsOnlyOnATerminalOnceARunIsLong() {
        for (boolean terminal : List.of(true, false)) {
            StringWriter shown = new StringWriter();
            AtomicLong clock = new AtomicLong();
            Progress progress = new Progress(new PrintWriter(shown), terminal, 4, clock::get);
            progress.advance();
            assertThat(shown.toString()).isEmpty();
            clock.set(TimeUnit.SECONDS.toNanos(5));
            progress.advance();
            progress.erase();
            assertThat(shown.toString()).matches(terminal ? "\\[#{15}-{15}] 2/4, 6 s left\r +\r" : "");
        }
    }

    private void succeed(String command) {
        Run run = Run.of(command, folder);
        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isZero();
    }

    private void fail(String command, String cause) {
        Run run = Run.of(command, folder);
        assertThat(run.err()).contains(cause).hasLineCount(1);
        assertThat(run.status()).isEqualTo(1);
    }

    private CreatureFile read(String stem) throws IOException {
        return CreatureFile.read(folder.resolve(stem + ".creature"));
    }

    /** The JSON's length is at byte 12, and its text at byte 20. */
    private JsonNode gltf(String file) throws IOException {
        byte[] bytes = Files.readAllBytes(folder.resolve(file));
        return new ObjectMapper()
                .readTree(
                        bytes,
                        20,
                        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(12));
    }
}
