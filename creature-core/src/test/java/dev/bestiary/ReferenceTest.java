package dev.bestiary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.bestiary.file.CreatureFile;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.options.Interior;
import dev.bestiary.options.Options;
import dev.bestiary.options.Weighting;
import dev.bestiary.rig.Pose;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the pipeline to what the thesis's own program made of twenty of its skeletons. */
class ReferenceTest {
    private static final JsonNode EXPECTED = read("expected.json");

    static List<String> names() {
        return EXPECTED.properties().stream().map(Map.Entry::getKey).toList();
    }

    @ParameterizedTest
    @MethodSource("names")
    void hasTheSameBallsAreaAndBounds(String name) {
        Creature creature = creature(name, Blueprints.SMALL);
        JsonNode expected = EXPECTED.get(name);
        Bounds bounds = creature.mesh().bounds();
        double[] box = {bounds.minX(), bounds.minY(), bounds.maxX(), bounds.maxY()};

        Meshes.validate(creature, name);
        assertThat(creature.stages().ballCount())
                .isEqualTo(expected.get("balls").asInt());
        assertThat(Meshes.area(creature) / expected.get("area").asDouble()).isCloseTo(1, within(0.03));
        for (int i = 0; i < 4; i++) {
            assertThat(box[i]).isCloseTo(expected.get("bounds").get(i).asDouble(), within(0.03));
        }
        assertThat(Meshes.thinShare(creature)).isLessThanOrEqualTo(0.02);
    }

    @Test
    void bendsFarBetterThanTheThesis() {
        Meshes.Bend ours = bendAgainstThesis(Blueprints.SMALL);
        System.out.printf(
                "Bend test, as shares of the thesis's: folded %.3f, stretch %.3f%n", ours.folded(), ours.stretch());

        assertThat(ours.folded()).isLessThanOrEqualTo(0.3);
        assertThat(ours.stretch()).isLessThanOrEqualTo(0.8);
    }

    @Test
    void bendsAboutAsTheThesisDoesWithItsSettings() {
        Options thesis = Blueprints.SMALL
                .withOutlineStep(0.05)
                .withInterior(Interior.GRID)
                .withWeighting(Weighting.DENSITY);
        Meshes.Bend ours = bendAgainstThesis(thesis);

        assertThat(ours.folded()).isBetween(0.6, 1.6);
        assertThat(ours.stretch()).isBetween(0.85, 1.2);
    }

    private static Meshes.Bend bendAgainstThesis(Options options) {
        double folded = 0;
        double foldedBefore = 0;
        List<Double> stretches = new ArrayList<>();
        List<Double> stretchesBefore = new ArrayList<>();
        for (String name : names()) {
            Creature creature = creature(name, options);
            JsonNode expected = EXPECTED.get(name);
            Pose pose = new Pose(creature.rig());
            for (int i = 0; i < creature.rig().size(); i++) {
                pose.setAngle(
                        creature.rig().indexOf("b" + i),
                        expected.get("bendSigns").get(i).asInt() * Math.PI / 4);
            }
            Meshes.Bend bend = Meshes.bend(creature, pose);
            folded += bend.folded();
            foldedBefore += expected.get("bendFolded").asDouble();
            stretches.add(bend.stretch());
            stretchesBefore.add(expected.get("bendStretch").asDouble());
        }
        return new Meshes.Bend(folded / foldedBefore, Meshes.median(stretches) / Meshes.median(stretchesBefore));
    }

    private static Creature creature(String name, Options options) {
        try {
            Path file = Path.of("src/test/resources/reference", name + ".creature");
            return Creature.of(CreatureFile.read(file).blueprint(), options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonNode read(String file) {
        try (InputStream in = ReferenceTest.class.getResourceAsStream("/reference/" + file)) {
            return new ObjectMapper().readTree(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
