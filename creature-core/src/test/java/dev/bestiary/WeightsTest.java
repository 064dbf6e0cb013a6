package dev.bestiary;

import static dev.bestiary.Blueprints.SMALL;
import static dev.bestiary.Blueprints.chain;
import static dev.bestiary.Blueprints.plus;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Depth;
import dev.bestiary.options.Weighting;
import dev.bestiary.rig.Pose;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WeightsTest {
    private static final Vec2 RIGHT = new Vec2(1, 0);
    private static final Blueprint ARM = chain(new Shape.Capsule(0.15), RIGHT, RIGHT);

    private static double weight(Creature creature, int vertex, String joint) {
        double sum = 0;
        for (int i = 4 * vertex; i < 4 * vertex + 4; i++) {
            sum += creature.mesh().joints().get(i) == creature.rig().indexOf(joint)
                    ? creature.mesh().weights().get(i)
                    : 0;
        }
        return sum;
    }

    private static double weight(Creature creature, double x, double y, String joint) {
        return weight(creature, Blueprints.nearestVertex(creature, x, y), joint);
    }

    private static double z(Creature creature, double x, double y) {
        return creature.mesh().positions().get(3 * Blueprints.nearestVertex(creature, x, y) + 2);
    }

    @ParameterizedTest
    @EnumSource(Weighting.class)
    void aSegmentFollowsTheJointAtItsStart(Weighting weighting) {
        Creature arm = Creature.of(ARM, SMALL.withWeighting(weighting));
        Pose pose = new Pose(arm.rig());
        pose.setAngle(arm.rig().indexOf("b1"), Math.PI / 2);
        Vec2 tip = Meshes.point(arm.mesh().skinned(pose), Blueprints.nearestVertex(arm, 2.15, 0));

        Meshes.validate(arm, weighting.name());
        assertThat(weight(arm, 0.3, 0, "b0")).isGreaterThan(0.95);
        assertThat(weight(arm, 1.7, 0, "b1")).isGreaterThan(0.95);
        assertThat(tip.distance(new Vec2(1, 1.15))).isLessThan(0.04);
    }

    @Test
    void rigidWeightsAreWholeAndOthersShareAJoint() {
        for (Weighting weighting : Weighting.values()) {
            double share = weight(Creature.of(ARM, SMALL.withWeighting(weighting)), 1, 0.15, "b0");
            assertThat(Math.abs(share - 0.5) < 0.25).as(weighting.name()).isEqualTo(weighting != Weighting.RIGID);
        }
    }

    @Test
    void densityWeightsAreEachBonesShareOfTheBalls() {
        // Bone b1 has balls at 0 and 0.5, moved by b0. Bone b2 has them at 0.75 and 1, moved by b1.
        Vec2 half = new Vec2(0.5, 0);
        Creature creature =
                Creature.of(chain(new Shape.Metaballs(0.2, 1), half, half), SMALL.withWeighting(Weighting.DENSITY));
        float[] positions = Meshes.rest(creature);
        for (int vertex = 0; vertex < creature.mesh().vertexCount(); vertex++) {
            double[] densities = new double[2];
            for (double ball : new double[] {0, 0.5, 0.75, 1}) {
                double radii = Meshes.point(positions, vertex).distance(new Vec2(ball, 0)) / 0.2;
                densities[ball > 0.5 ? 1 : 0] += Math.exp(0.5 - 0.5 * radii * radii);
            }
            assertThat(weight(creature, vertex, "b0"))
                    .isCloseTo(densities[0] / (densities[0] + densities[1]), within(0.002));
        }
    }

    @Test
    void smoothingDoesNotJumpTheGapOfAHairpin() {
        Blueprint hairpin = chain(new Shape.Capsule(0.1), new Vec2(2, 0), new Vec2(0, 0.3), new Vec2(-2, 0));

        assertThat(weight(Creature.of(hairpin, SMALL), 0.5, 0.1, "b0")).isCloseTo(1, within(0.001));
        assertThat(weight(Creature.of(hairpin, SMALL.withWeighting(Weighting.NEAREST)), 0.5, 0.1, "b0"))
                .isLessThan(0.85);
    }

    @Test
    void theRootOfASeamlessLimbStaysWithTheBody() {
        Layer near = Layer.near("leg", 1);
        Creature creature = Creature.of(
                plus(
                        chain(new Shape.Capsule(0.4), new Vec2(2, 0)),
                        Bone.of("hip", "b0", 1, 0).withLayer(near),
                        Bone.of("knee", "hip", 0, -1)
                                .withShape(new Shape.Capsule(0.2))
                                .withLayer(near)),
                SMALL);
        float[] positions = Meshes.rest(creature);
        int checked = 0;
        for (int vertex = 0; vertex < creature.mesh().vertexCount(); vertex++) {
            boolean onLeg = positions[3 * vertex + 2] > z(creature, 2.4, 0);
            if (onLeg && positions[3 * vertex + 1] > 0.18) {
                assertThat(weight(creature, vertex, "b0")).isCloseTo(1, within(1e-4));
                checked++;
            }
        }
        assertThat(checked).isPositive();
        assertThat(weight(creature, 1, -1.2, "hip")).isCloseTo(1, within(1e-4));
    }

    @Test
    void limbsLieInFrontOfTheBodyAndOfEachOther() {
        Shape limb = new Shape.Capsule(0.1);
        Blueprint totem = plus(
                chain(new Shape.Capsule(0.3), new Vec2(0, 1), new Vec2(0, 1)),
                Bone.of("left_hip", "b1", -0.33, 0),
                Bone.of("left", "left_hip", -1, 0).withShape(limb),
                Bone.of("right_hip", "b1", 0.33, 0),
                Bone.of("right", "right_hip", 1, 0).withShape(limb));
        Creature layered = Creature.of(totem, SMALL);
        Creature ramp = Creature.of(totem, SMALL.withDepth(Depth.HEIGHT));
        Creature flat = Creature.of(totem, SMALL.withDepth(Depth.FLAT));
        double body = Math.max(z(layered, 0, 0), z(layered, 0, 2));

        assertThat(z(layered, -1.3, 1)).isGreaterThan(body + 0.005);
        assertThat(z(layered, 1.3, 1)).isGreaterThan(z(layered, -1.3, 1) + 0.005);
        assertThat(z(ramp, 1.3, 1)).isStrictlyBetween(z(ramp, 0, 0), z(ramp, 0, 2));
        assertThat(new double[] {z(flat, 0, 0), z(flat, 0, 2), z(flat, 1.3, 1)}).containsOnly(0);

        float[] positions = Meshes.rest(layered);
        int[] triangles = Meshes.array(layered.mesh().triangles());
        double last = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < triangles.length; i += 3) {
            double sum = positions[3 * triangles[i] + 2]
                    + positions[3 * triangles[i + 1] + 2]
                    + positions[3 * triangles[i + 2] + 2];
            assertThat(sum).as("triangles come back to front").isGreaterThan(last - 1e-6);
            last = sum;
        }
    }

    @Test
    void aWormOfAThousandSegmentsGeneratesAndAnimates() {
        Vec2[] segments = Collections.nCopies(1000, new Vec2(0, 0.7)).toArray(Vec2[]::new);
        Creature worm = Creature.of(chain(new Shape.Metaballs(0.2, 1.3), segments));
        Pose pose = new Pose(worm.rig());
        worm.clip("wiggle").sample(0.4, pose);

        Meshes.validate(worm, "worm");
        assertThat(worm.stages().outlines()).hasSize(1);
        assertThat(worm.mesh().bounds().height()).isCloseTo(700.4, within(0.1));
        assertThat(weight(worm, 0, 699.65, "b999")).isGreaterThan(0.8);
        assertThat(worm.mesh().skinned(pose)).isNotEqualTo(Meshes.rest(worm));
        assertThat(Meshes.bend(worm, pose).stretch()).isLessThan(2);
    }
}
