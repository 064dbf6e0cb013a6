package dev.bestiary.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.bestiary.Blueprints;
import dev.bestiary.Creature;
import dev.bestiary.Meshes;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.genome.Genome;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.skin.Skin;
import dev.bestiary.texture.Network;
import dev.bestiary.texture.NodeKind;
import dev.bestiary.texture.TextureNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
    static List<BodyPlan> plans() {
        return BodyPlan.stock();
    }

    @ParameterizedTest
    @MethodSource("plans")
    void savingLoadingAndSavingChangesNothing(BodyPlan plan) throws IOException {
        for (int seed = 0; seed < Meshes.SEEDS / 4; seed++) {
            Genome genome = plan.genes().draw(seed);
            genome = seed % 2 == 0
                    ? genome
                    : genome.cross(plan.genes().draw(-seed), seed).mutate(1, seed);
            Blueprint blueprint = plan.blueprint(genome);
            byte[] saved = CreatureFile.of(blueprint).withGenome(genome).toBytes();
            CreatureFile loaded = Samples.creature(saved);

            assertThat(loaded.blueprint()).as("seed %d", seed).isEqualTo(blueprint);
            assertThat(loaded.genome(plan.genes())).contains(genome);
            assertThat(loaded.toBytes()).isEqualTo(saved);
        }
    }

    @ParameterizedTest
    @MethodSource("plans")
    void aLoadedCreatureHasTheSameMeshAndMaps(BodyPlan plan, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("a.creature");
        CreatureFile.of(plan.blueprint(7)).write(file);
        Creature made = Creature.of(plan.blueprint(7), Blueprints.SMALL);
        Creature loaded = Creature.of(CreatureFile.read(file).blueprint(), Blueprints.SMALL);

        assertThat(loaded.mesh().positions()).isEqualTo(made.mesh().positions());
        assertThat(loaded.mesh().weights()).isEqualTo(made.mesh().weights());
        assertThat(loaded.colorMap().pixels()).isEqualTo(made.colorMap().pixels());
    }

    @Test
    void everySkinSurvives() throws IOException {
        List<Skin> skins = new ArrayList<>(Skin.stock());
        skins.add(Samples.skin(Samples.SKIN.getBytes(UTF_8)));
        for (Skin skin : skins) {
            byte[] saved = SkinFile.toBytes(skin);

            assertThat(Samples.skin(saved)).isEqualTo(skin);
            assertThat(SkinFile.toBytes(Samples.skin(saved))).isEqualTo(saved);
        }
    }

    @Test
    void aStockSkinIsTypedByNameAndSavedWhole() throws IOException {
        CreatureFile typed =
                CreatureFile.parse("{format: 1, look: {skin: 'stripes'}, bones: [{name: 'a', thickness: 1}]}");
        JsonNode saved = new ObjectMapper().readTree(typed.toBytes()).at("/look/skin/nodes");

        assertThat(typed.blueprint().look().skin()).isEqualTo(Skin.named("stripes"));
        assertThat(saved).hasSameSizeAs(Skin.named("stripes").network().nodes());
    }

    @Test
    void aGenomeOfAnotherReleaseOpensAndGivesTheNearest() throws IOException {
        String genes =
                "{\"archetype\": \"kraken\", \"size\": 99, \"gills\": 3, \"hue\": \"teal\", \"fins\": [1, 2], \"tail\": null}";
        CreatureFile file = CreatureFile.parse(Samples.changed("{\"archetype\": \"eel\", \"size\": 1.5}", genes));
        Genome nearest = file.genome(BodyPlan.SWIMMER.genes()).orElseThrow();

        assertThat(file.blueprint())
                .isEqualTo(CreatureFile.parse(Samples.CREATURE).blueprint());
        assertThat(nearest.get("size"))
                .isEqualTo(BodyPlan.SWIMMER.genes().gene("size").max());
        assertThat(BodyPlan.SWIMMER.blueprint(nearest).bones()).isNotEmpty();
        assertThat(new String(file.toBytes(), UTF_8)).contains("\"gills\": 3", "kraken");
    }

    @Test
    void aGenomeOfAnUnknownPlanIsKept() throws IOException {
        CreatureFile file = Samples.creature(
                CreatureFile.parse(Samples.changed("swimmer", "robot")).toBytes());

        assertThat(file.planName()).contains("robot");
        assertThat(file.genome(BodyPlan.SWIMMER.genes())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../../x",
                "a\"b\\c",
                "two\nlines",
                " 狐 🦊 ",
                "ثعلب",
                "\uD800",
                "null",
                "1,5",
                "// it's",
                "a\u00A0b"
            })
    void namesStayText(String name) throws IOException {
        Bone bone = Bone.root(name).withShape(new Shape.Capsule(1)).withLayer(Layer.of(name, 3));
        Blueprint blueprint = Blueprint.of(name, List.of(bone, Bone.of("child", name, 1, -0.0)));

        assertThat(Samples.creature(CreatureFile.of(blueprint).toBytes()).blueprint())
                .isEqualTo(blueprint);
    }

    @Test
    void refusesToSaveWhatWouldOpenDifferently() {
        Skin skin = Skin.of(
                "a",
                Network.of(TextureNode.of("Marking", NodeKind.DOTS), TextureNode.of("relief", NodeKind.PERLIN)),
                0);

        assertThatThrownBy(() -> SkinFile.toBytes(skin))
                .hasMessageContaining("\"Marking\" would be read as the output");
    }
}
