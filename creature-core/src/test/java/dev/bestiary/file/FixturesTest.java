package dev.bestiary.file;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.bestiary.Blueprints;
import dev.bestiary.Creature;
import dev.bestiary.blueprint.Anatomy;
import dev.bestiary.blueprint.Attachment;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Part;
import dev.bestiary.blueprint.Place;
import dev.bestiary.color.Color;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.skin.Skin;
import dev.bestiary.texture.Raster;
import dev.bestiary.texture.TextureNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the stored samples to what a plain JSON reader finds in them, and checks that they leave nothing out. */
class FixturesTest {
    private static final Comparator<JsonNode> BY_VALUE =
            (a, b) -> a.isNumber() && b.isNumber() ? Double.compare(a.asDouble(), b.asDouble()) : a.equals(b) ? 0 : 1;

    @ParameterizedTest
    @ValueSource(strings = {"saved-with-genome.creature", "saved-without-genome.creature"})
    void aSavedCreatureOpensWhole(String name) throws IOException {
        JsonNode stored = json(name);
        CreatureFile file = CreatureFile.read(Samples.FORMAT_1.resolve(name));

        Blueprint blueprint = file.blueprint();
        assertThat(blueprint.bones()).hasSameSizeAs(stored.get("bones"));
        for (int i = 0; i < blueprint.bones().size(); i++) {
            Bone bone = blueprint.bones().get(i);
            JsonNode listed = stored.get("bones").get(i);
            assertThat(bone.name()).isEqualTo(listed.get("name").asText());
            assertThat(List.of(
                            bone.offset().x(), bone.offset().y(), bone.shape().thickness()))
                    .containsExactly(
                            listed.at("/offset/0").asDouble(),
                            listed.at("/offset/1").asDouble(),
                            listed.path("thickness").asDouble());
        }
        assertThat(file.planName().isPresent()).isEqualTo(stored.has("genome"));
        // Whatever the reader dropped or changed, the writer could not give back.
        JsonNode saved = Samples.JSON.readTree(file.toBytes());
        assertThat(saved.fieldNames()).toIterable().containsExactlyElementsOf(stored::fieldNames);
        stored.fieldNames()
                .forEachRemaining(key -> assertThat(saved.get(key).equals(BY_VALUE, stored.get(key)))
                        .as(key)
                        .isTrue());
    }

    @Test
    void everyCreatureCanStillBeMadeAndTheGenomeBredFrom() throws IOException {
        for (Path file : fixtures("creature")) {
            assertThat(Creature.of(CreatureFile.read(file).blueprint(), Blueprints.SMALL)
                            .mesh()
                            .triangleCount())
                    .as("%s", file)
                    .isPositive();
        }
        CreatureFile toad = CreatureFile.read(Samples.FORMAT_1.resolve("saved-with-genome.creature"));
        assertThat(toad.genome(BodyPlan.WALKER.genes()).orElseThrow().get("hue"))
                .isEqualTo(json("saved-with-genome.creature")
                        .at("/genome/genes/hue")
                        .asDouble());
    }

    @Test
    void theAnatomyOpensWhole() throws IOException {
        CreatureFile file = CreatureFile.read(Samples.FORMAT_1.resolve("anatomy.creature"));
        Blueprint blueprint = file.blueprint();
        Anatomy anatomy = blueprint.anatomy();
        Part ear = Part.of(Part.Kind.EAR, "pointed")
                .with("size", 1.25)
                .with("lining", "pink")
                .withSeeds(3, 4);

        assertThat(anatomy.size()).isEqualTo(1.5);
        assertThat(anatomy.accent()).isEqualTo(new Color(0x3366CC));
        assertThat(anatomy.parts())
                .hasSize(18)
                .startsWith(
                        new Attachment("ear", ear, Place.on(Place.Region.HEAD, -0.5, 0.75)),
                        new Attachment("horn", Part.of(Part.Kind.HORN, "nubs"), Place.on("body", 1, 0.5)));
        assertThat(List.of(
                        blueprint.bones().get(2).part(),
                        blueprint.eyes().get(0).part(),
                        blueprint.details().get(0).part()))
                .containsExactly("ear", "an eye", "horn");
        assertThat(CreatureFile.parse(new String(file.toBytes(), StandardCharsets.UTF_8)))
                .isEqualTo(file);
    }

    @Test
    void everyNodeHasTheSettingsThatItStates() throws IOException {
        assertHasNodes("every-node.skin", json("every-node.skin"));
    }

    @Test
    void aSettingThatIsLeftOutHasItsDefault() throws IOException {
        Skin skin = assertHasNodes("defaults.skin", json("defaults-spelt-out.skin"));

        assertThat(skin.name()).isEqualTo("defaults");
        assertThat(skin.taper()).isZero();
        assertThat(skin.network().node("image").orElseThrow().get("image"))
                .isEqualTo(Raster.of(1, 1, new int[] {0xFF808080}));
    }

    /** When this fails, a format has grown: add a sample of what is new, and leave the old ones as they are. */
    @ParameterizedTest
    @ValueSource(strings = {"creature", "skin", "biome"})
    void theSamplesUseEveryKeyAndWordOfTheSchema(String format) throws IOException {
        Set<String> wanted = new TreeSet<>();
        declared(
                Samples.JSON.readTree(
                        Path.of("../docs/schemas", format + ".schema.json").toFile()),
                wanted);
        Skin.stock().forEach(skin -> wanted.remove(skin.name())); // A file names only one. FormatOneTest has them all.
        Set<String> used = new HashSet<>();
        for (Path file : fixtures(format)) {
            used(Samples.JSON.readTree(file.toFile()), used);
        }

        assertThat(wanted).hasSizeGreaterThan(40).isSubsetOf(used);
    }

    private static Skin assertHasNodes(String name, JsonNode expected) throws IOException {
        Skin skin = SkinFile.read(Samples.FORMAT_1.resolve(name));
        assertThat(skin.network().nodes()).hasSameSizeAs(expected.get("nodes"));
        for (JsonNode stated : expected.get("nodes")) {
            TextureNode node = skin.network().node(stated.get("name").asText()).orElseThrow();
            stated.fieldNames().forEachRemaining(key -> {
                Object value =
                        switch (key) {
                            case "name" -> node.name();
                            case "kind" ->
                                node.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
                            case "inputs" -> node.inputs();
                            case "colors" ->
                                ((List<?>) node.get(key))
                                        .stream().map(Object::toString).toList();
                            default -> node.get(key);
                        };
                assertThat(stated.get(key).equals(BY_VALUE, Samples.JSON.valueToTree(value)))
                        .as("%s of %s is %s", key, node.name(), value)
                        .isTrue();
            });
        }
        return skin;
    }

    private static void declared(JsonNode schema, Set<String> words) {
        schema.path("properties").fieldNames().forEachRemaining(words::add);
        schema.path("enum").forEach(word -> words.add(word.asText()));
        schema.forEach(part -> declared(part, words));
        schema.at("/not/enum").forEach(forbidden -> words.remove(forbidden.asText()));
    }

    private static void used(JsonNode value, Set<String> words) {
        value.fieldNames().forEachRemaining(words::add);
        words.add(value.asText());
        value.forEach(part -> used(part, words));
    }

    private static JsonNode json(String name) throws IOException {
        return Samples.JSON.readTree(Samples.FORMAT_1.resolve(name).toFile());
    }

    private static List<Path> fixtures(String format) throws IOException {
        try (Stream<Path> files = Files.list(Samples.FORMAT_1)) {
            return files.filter(file -> file.toString().endsWith("." + format)).toList();
        }
    }
}
