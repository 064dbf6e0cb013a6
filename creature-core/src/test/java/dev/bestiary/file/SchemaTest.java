package dev.bestiary.file;

import static dev.bestiary.file.Samples.JSON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SpecVersion;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.WeightDab;
import dev.bestiary.habitat.Habitat;
import dev.bestiary.internal.io.json.JsonText;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.skin.Skin;
import dev.bestiary.sprite.Sprite;
import dev.bestiary.texture.NodeKind;
import dev.bestiary.texture.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaTest {

    private static final Path FOLDER =
            Path.of("../docs/schemas").toAbsolutePath().normalize();
    private static final JsonSchema CREATURE = schema("creature");
    private static final JsonSchema SKIN = schema("skin");

    @Test
    void acceptsTheExamples() throws IOException {
        for (Path file : Samples.examples("Creatures")) {
            assertThat(CREATURE.validate(JSON.readTree(file.toFile())))
                    .as("%s", file)
                    .isEmpty();
        }
        for (Path file : Samples.examples("Skins")) {
            assertThat(SKIN.validate(JSON.readTree(file.toFile())))
                    .as("%s", file)
                    .isEmpty();
        }
        assertThat(CREATURE.validate(JSON.readTree(Samples.CREATURE))).isEmpty();
        assertThat(CREATURE.validate(JSON.readTree(ClipFormatTest.FILE.toFile())))
                .isEmpty();
        assertThat(CREATURE.validate(
                        JSON.readTree(CreatureFile.read(ClipFormatTest.FILE).toBytes())))
                .isEmpty();
        assertThat(CREATURE.validate(JSON.readTree(CreatureFile.read(Samples.FORMAT_1.resolve("weights.creature"))
                        .toBytes())))
                .isEmpty();
        assertThat(SKIN.validate(JSON.readTree(Samples.SKIN))).isEmpty();
    }

    @Test
    void knowsEveryBiomeAndEveryWordOfOne() throws IOException {
        JsonSchema schema = schema("biome");
        List<Path> files = new ArrayList<>(Samples.examples("Biomes"));
        files.add(Samples.FORMAT_1.resolve("every-key.biome"));
        Habitat.stockBiomes()
                .forEach(biome ->
                        files.add(Path.of("src/main/resources/dev/bestiary/habitat", biome.name() + ".biome")));
        for (Path file : files) {
            assertThat(schema.validate(JSON.readTree(file.toFile())))
                    .as("%s", file)
                    .isEmpty();
            assertThat(BiomeFile.read(file).growth()).isNotEmpty();
        }
        JsonNode growth = schema.getSchemaNode().at("/definitions/growth/properties");
        assertThat(growth.fieldNames()).toIterable().containsAll(SpriteFormat.keys(null));
        assertThat(words(growth.get("sprite"))).isEqualTo(Sprite.names());
        assertThat(schema.validate(JSON.readTree(Samples.BIOME.replace("relief", "releif"))))
                .isNotEmpty();
    }

    @Test
    void knowsEveryPartAndEveryKeyOfOne() throws IOException {
        JsonSchema schema = schema("part");
        List<Path> files = new ArrayList<>();
        for (String folder : List.of("src/main/resources", "src/test/resources", "../assets", "../examples/src")) {
            try (Stream<Path> all = Files.walk(Path.of(folder))) {
                all.filter(file -> file.toString().endsWith(".part")).forEach(files::add);
            }
        }

        assertThat(files).hasSizeGreaterThan(50);
        for (Path file : files) {
            assertThat(schema.validate(JSON.readTree(file.toFile())))
                    .as("%s", file)
                    .isEmpty();
            assertThat(FileCheck.warnings(file)).isEmpty();
        }
        assertThat(schema.getSchemaNode().get("properties").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(
                        PartFormat.KEYS.and(Document.HEADER.names()).names());
        assertThat(schema.getSchemaNode().at("/definitions/shape/properties").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(MarkFormat.KEYS.names());
    }

    @Test
    void acceptsWhatIsWritten() throws IOException {
        for (BodyPlan plan : BodyPlan.stock()) {
            for (int seed = 0; seed < 26; seed++) {
                byte[] saved = CreatureFile.of(plan.blueprint(seed))
                        .withGenome(plan.genes().draw(seed))
                        .toBytes();
                assertThat(CREATURE.validate(JSON.readTree(saved)))
                        .as("%s %d", plan, seed)
                        .isEmpty();
            }
        }
        for (Skin skin : Skin.stock()) {
            assertThat(SKIN.validate(JSON.readTree(SkinFile.toBytes(skin))))
                    .as("%s", skin)
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "thickness, thikness",
        "metaballs, meatballs",
        "#112233, red",
        "count, cuont",
        "0.75, 7",
        "spline, capsule"
    })
    void refusesWhatTheReaderRefuses(String right, String wrong) throws IOException {
        String text = Samples.changed(right, wrong);

        assertThat(CREATURE.validate(JSON.readTree(text))).isNotEmpty();
        assertThatThrownBy(() -> CreatureFile.parse(text)).isInstanceOf(FormatException.class);
    }

    @Test
    void knowsEveryWordOfACreature() {
        JsonNode parts = CREATURE.getSchemaNode().get("definitions");

        assertThat(parts.at("/bone/properties").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(BoneFormat.KEYS.names());
        assertThat(parts.at("/eye/properties").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(EyeFormat.KEYS.names());
        assertThat(parts.at("/dab/properties").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(WeightFormat.KEYS.names());
        assertThat(words(parts.at("/dab/properties/brush"))).isEqualTo(words(WeightDab.Brush.values()));
        assertThat(words(parts.at("/bone/properties/role"))).isEqualTo(words(Role.values()));
        assertThat(words(parts.at("/bone/properties/finish"))).isEqualTo(words(Coat.Finish.values()));
        assertThat(words(parts.at("/eye/properties/pupil"))).isEqualTo(words(Eye.Pupil.values()));
        assertThat(words(parts.at("/detail/properties/placement"))).isEqualTo(words(Detail.Placement.values()));
        assertThat(words(parts.at("/look/properties/skin/anyOf/0")))
                .isEqualTo(Skin.stock().stream().map(Skin::name).toList());
    }

    /** The defaults are part of the format too: a typed file relies on them. */
    @Test
    void knowsEverySettingOfEveryNode() {
        int place = 0;
        for (NodeKind kind : NodeKind.values()) {
            JsonNode rule = SKIN.getSchemaNode().at("/definitions/node/allOf/" + place++);
            assertThat(rule.at("/if/properties/kind/const").asText()).isEqualTo(kind.id());
            for (Setting setting : kind.settings()) {
                JsonNode stated = rule.at("/then/properties/" + setting.name());
                assertThat(stated.isObject())
                        .as("%s of %s", setting.name(), kind)
                        .isTrue();
                if (setting instanceof Setting.Scalar scalar) {
                    assertThat(Stream.of("minimum", "maximum", "default")
                                    .map(key -> stated.get(key).asDouble()))
                            .containsExactly(scalar.min(), scalar.max(), scalar.initial());
                } else if (setting instanceof Setting.Choice choice) {
                    assertThat(words(stated)).isEqualTo(choice.options());
                    assertThat(stated.get("default").asText()).isEqualTo(choice.initial());
                }
            }
        }
    }

    private static List<String> words(JsonNode rule) {
        List<String> words = new ArrayList<>();
        rule.get("enum").forEach(word -> words.add(word.asText()));
        return words;
    }

    private static List<String> words(Enum<?>[] constants) {
        return Arrays.stream(constants).map(JsonText::word).toList();
    }

    private static JsonSchema schema(String name) {
        String address = FOLDER.resolve(name + ".schema.json").toUri().toString();
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(SchemaLocation.of(address));
    }
}
