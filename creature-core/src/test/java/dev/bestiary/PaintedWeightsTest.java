package dev.bestiary;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.blueprint.WeightDab;
import dev.bestiary.blueprint.WeightDab.Brush;
import dev.bestiary.edit.Edits;
import dev.bestiary.edit.Target;
import dev.bestiary.edit.Verb;
import dev.bestiary.file.CreatureFile;
import dev.bestiary.file.FileCheck;
import dev.bestiary.genome.Genome;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Interior;
import dev.bestiary.options.Options;
import dev.bestiary.options.Weighting;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Rig;
import dev.bestiary.sculpt.Edited;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PaintedWeightsTest {
    private static final Options SMALL = Options.DEFAULT.withTextureSize(128);
    private static final Path SAMPLE = Path.of("src/test/resources/format-1/weights.creature");
    private static final Blueprint ARM = Blueprint.of(
            "arm",
            List.of(
                    Bone.root("shoulder"),
                    Bone.of("elbow", "shoulder", 1, 0).withShape(new Shape.Capsule(0.25)),
                    Bone.of("wrist", "elbow", 1, 0).withShape(new Shape.Capsule(0.25))));

    @Test
    void theStoredSampleKeepsItsMeaningOnEveryMesh() throws IOException {
        CreatureFile file = CreatureFile.read(SAMPLE);

        assertThat(file.blueprint().weights().get(3))
                .isEqualTo(new WeightDab(Brush.ADD, "end", "near", "flap", new Vec2(1, 0), 3, 0.5));
        assertThat(CreatureFile.parse(new String(file.toBytes(), UTF_8))).isEqualTo(file);
        for (Options options : List.of(
                SMALL, SMALL.withOutlineStep(0.02).withInterior(Interior.GRID).withInteriorSpacing(0.05))) {
            Creature creature = Creature.of(file.blueprint(), options.withWeighting(Weighting.RIGID));
            assertThat(weight(creature, "middle", 0.25, 0.2)).isCloseTo(0.75, within(1e-6));
            assertThat(weight(creature, "middle", 2.2, 0)).isCloseTo(0.75, within(1e-6));
            assertThat(weight(creature, "end", 2.2, 0)).isCloseTo(0.25, within(1e-6));
            assertThat(weight(creature, "end", 0, 1)).isCloseTo(0.5, within(1e-6));
        }
    }

    @Test
    void smoothingTurnsAStepIntoTheSameRampOnAFineMeshAndACoarseOne() {
        Blueprint smoothed = ARM.withWeights(
                Collections.nCopies(3, WeightDab.of(ARM, Brush.SMOOTH, "elbow", "body", new Knot(1, 0, 0.8), 1)));
        List<Double> ramp = new ArrayList<>();
        for (double spacing : new double[] {0.025, 0.1}) {
            Options options = SMALL.withWeighting(Weighting.RIGID).withInterior(Interior.GRID);
            Creature creature = Creature.of(smoothed, options.withInteriorSpacing(spacing));
            ramp.add(weight(creature, "elbow", 1.2, 0));
            assertThat(weight(creature, "elbow", 1.95, 0)).isEqualTo(1);
        }
        assertThat(ramp.get(0)).isBetween(0.6, 0.85).isCloseTo(ramp.get(1), within(0.08));
    }

    @Test
    void anyDabsLeaveFourWeightsThatSumToOneAndOtherLayersAlone() {
        Blueprint body = BodyPlan.WALKER.blueprint(3);
        Creature plain = Creature.of(body, SMALL);
        Random random = new Random(1);
        List<WeightDab> dabs = new ArrayList<>();
        Stages.Run run = plain.stages().runs().stream()
                .filter(each -> each.layer().name().equals("body"))
                .findFirst()
                .orElseThrow();
        for (int i = 0; i < 300; i++) {
            Vec2 place = place(plain, run.firstVertex() + random.nextInt(run.vertexCount()));
            String joint = plain.rig().joint(random.nextInt(plain.rig().size())).name();
            Knot disc = Knot.at(place, random.nextInt(5) * 0.1);
            dabs.add(WeightDab.of(
                    body, List.of(Brush.values()).get(i % 4), joint, "body", disc, random.nextInt(5) / 4.0));
        }
        Vec2 typed = place(plain, run.firstVertex());
        dabs.add(WeightDab.of(body, Brush.SET, "head", "body", Knot.at(typed, 0.02), 0.125));
        SkinnedMesh mesh = Creature.of(body.withWeights(dabs), SMALL).mesh();

        float[] four = new float[4];
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            mesh.weights().get(4 * vertex, four);
            assertThat(four[0] + four[1] + four[2] + four[3]).isCloseTo(1, within(1e-5f));
            assertThat(four[0] >= four[1] && four[1] >= four[2] && four[2] >= four[3] && four[3] >= 0)
                    .isTrue();
        }
        mesh.weights().get(4 * run.firstVertex(), four);
        assertThat(four).contains(0.125f);
        assertThat(run.firstVertex()).isPositive();
        assertThat(mesh.weights().limit(4 * run.firstVertex()))
                .isEqualTo(plain.mesh().weights().limit(4 * run.firstVertex()));
    }

    @Test
    void paintFollowsTheGenesAndOutlastsSculpting() {
        Genome genome = BodyPlan.WALKER.genes().lock("archetype", "cat").draw(1).with("size", 1);
        Blueprint body = BodyPlan.WALKER.blueprint(genome);
        Rig rig = Rig.of(body);
        Vec2 root = rig.joint(0).position();
        Blueprint painted =
                body.withWeights(List.of(WeightDab.of(body, Brush.SET, "head", "body", Knot.at(root, 0.3), 0.5)));
        Edits edits = Edited.of(body, Edits.NONE)
                .matching(painted)
                .with(Verb.SWAP.of(Target.part("tail"), "bushy"))
                .with(Verb.SCALE.of(Target.joint("chest"), 1.1))
                .edits();

        Blueprint giant = Edited.of(BodyPlan.WALKER.blueprint(genome.with("size", 2)), edits)
                .blueprint();

        Creature creature = Creature.of(giant.varied(0.1, 1), SMALL);
        Vec2 moved = creature.rig().joint(0).position();
        Stages.Run trunk = creature.stages().runs().stream()
                .filter(each -> each.layer().name().equals("body"))
                .findFirst()
                .orElseThrow();
        int vertex = nearest(creature, moved, trunk.firstVertex(), trunk.vertexCount());
        assertThat(weight(creature, "head", vertex)).isCloseTo(0.5, within(0.01));
    }

    @Test
    void aDabWithoutItsPlaceDoesNothingAndIsWarnedOf(@TempDir Path folder) throws IOException {
        WeightDab lost = new WeightDab(Brush.ADD, "elbw", "body", "wrist", Vec2.ZERO, 4, 1);
        Path file = folder.resolve("arm.creature");
        CreatureFile.of(ARM.withWeights(List.of(lost, lost))).write(file);

        assertThat(Creature.of(CreatureFile.read(file).blueprint(), SMALL)
                        .mesh()
                        .weights())
                .isEqualTo(Creature.of(ARM, SMALL).mesh().weights());
        assertThat(FileCheck.warnings(file)).singleElement().asString().contains("no joint \"elbw\"");
        assertThatThrownBy(() -> ARM.withWeights(Collections.nCopies(8193, lost)))
                .hasMessageContaining("number of dabs");
        assertThatThrownBy(() -> new WeightDab(Brush.ADD, "elbow", "body", "wrist", Vec2.ZERO, 1, Double.NaN))
                .hasMessageContaining("amount");
    }

    private static double weight(Creature creature, String joint, double x, double y) {
        return weight(
                creature,
                joint,
                nearest(creature, new Vec2(x, y), 0, creature.mesh().vertexCount()));
    }

    private static double weight(Creature creature, String joint, int vertex) {
        return IntStream.range(4 * vertex, 4 * vertex + 4)
                .filter(i -> creature.mesh().joints().get(i) == creature.rig().indexOf(joint))
                .mapToDouble(creature.mesh().weights()::get)
                .sum();
    }

    private static int nearest(Creature creature, Vec2 point, int first, int count) {
        return IntStream.range(first, first + count)
                .boxed()
                .min(Comparator.comparingDouble(
                        vertex -> place(creature, vertex).distance(point)))
                .orElseThrow();
    }

    private static Vec2 place(Creature creature, int vertex) {
        FloatBuffer positions = creature.mesh().positions();
        return new Vec2(positions.get(3 * vertex), positions.get(3 * vertex + 1));
    }
}
