package dev.bestiary;

import static dev.bestiary.Blueprints.SMALL;
import static dev.bestiary.Blueprints.chain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.geometry.Affine;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Skinning;
import dev.bestiary.options.Style;
import dev.bestiary.picture.Portrait;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SkinningTest {
    private static final Vec2 RIGHT = new Vec2(1, 0);
    private static final Creature ARM = Creature.of(chain(new Shape.Capsule(0.15), RIGHT, RIGHT), SMALL);
    private static final Creature WALKER = Creature.of(BodyPlan.WALKER.blueprint(1), SMALL);

    @Test
    void aSkinningMatrixIsTheWorldMatrixTimesTheInverseBindMatrix() {
        Pose pose = turned(ARM, 1, 90);
        pose.setScale(0, 2, 2);

        assertThat(pose.local(2).apply(Vec2.ZERO)).isEqualTo(RIGHT);
        assertThat(pose.position(2).distance(new Vec2(2, 2))).isLessThan(1e-12);
        assertThat(pose.bind(2).times(pose.inverseBind(2))).isEqualTo(Affine.IDENTITY);
        Vec2 point = new Vec2(2, 0.5);
        Vec2 expected = new Vec2(1, 2);
        assertThat(pose.world(2).times(pose.inverseBind(2)).apply(point).distance(expected))
                .isLessThan(1e-12);
        assertThat(pose.skinning().get(2).apply(point).distance(expected)).isLessThan(1e-12);
    }

    @ParameterizedTest
    @EnumSource(Skinning.class)
    void movingScalingOrMirroringTheRootDoesJustThatToAnyPose(Skinning method) {
        Pose pose = random(WALKER.rig());
        float[] before = WALKER.mesh().skinned(pose, method);
        Affine root = pose.skinning().get(0);
        assertThat(root.apply(RIGHT).distance(RIGHT)).isLessThan(1e-12);
        pose.setAngle(0, 2.9);
        pose.setShift(0, 3, -1);
        pose.setScale(0, -1.5, 1.5);

        assertThat(furthest(before, pose.skinning().get(0)::apply, WALKER.mesh().skinned(pose, method)))
                .isLessThan(1e-4);
    }

    @ParameterizedTest
    @EnumSource(Skinning.class)
    void withoutTurnsEveryMethodScalesAsLinearBlendingDoes(Skinning method) {
        Pose pose = new Pose(WALKER.rig());
        Random random = new Random(2);
        for (int joint = 0; joint < WALKER.rig().size(); joint++) {
            pose.setScale(joint, random.nextDouble(0.9, 1.1), random.nextDouble(-1, 1));
        }

        assertThat(WALKER.mesh().skinned(pose, method))
                .containsExactly(WALKER.mesh().skinned(pose), within(1e-4f));
    }

    @Test
    void dualQuaternionsTurnAVertexAboutItsJointByTheAngleOfTheMeanQuaternion() {
        double half = Math.toRadians(150) / 2;
        float[] rest = Meshes.rest(ARM);
        float[] posed = ARM.mesh().skinned(turned(ARM, 1, 150), Skinning.DUAL_QUATERNION);

        for (int vertex = 0; vertex < ARM.mesh().vertexCount(); vertex++) {
            double weight = weight(ARM, vertex, 1);
            double angle = 2 * Math.atan2(weight * Math.sin(half), 1 - weight + weight * Math.cos(half));
            Vec2 expected = RIGHT.plus(Meshes.point(rest, vertex).minus(RIGHT).rotated(angle));
            assertThat(Meshes.point(posed, vertex).distance(expected)).isLessThan(1e-5);
        }
    }

    @Test
    void aSliceAcrossALimbHasItsCentreOfRotationOnTheBone() {
        float[] rest = Meshes.rest(ARM);
        float[] centers = Meshes.array(ARM.mesh().rotationCenters());
        int[] shared = IntStream.range(0, ARM.mesh().vertexCount())
                .filter(vertex -> Math.abs(weight(ARM, vertex, 1) - 0.5) < 0.3)
                .toArray();

        assertThat(shared).hasSizeGreaterThan(5);
        for (int vertex : shared) {
            assertThat(centers[2 * vertex]).isCloseTo(rest[3 * vertex], within(0.06f));
            assertThat(centers[2 * vertex + 1]).isCloseTo(0, within(0.03f));
        }
    }

    @ParameterizedTest
    @EnumSource(Skinning.class)
    void aWholeCircleMoreChangesNothingAndHalfACircleKeepsItsSense(Skinning method) {
        for (int sense : new int[] {-1, 1}) {
            float[] half = ARM.mesh().skinned(turned(ARM, 1, sense * 180), method);
            float[] nearly = ARM.mesh().skinned(turned(ARM, 1, sense * 179.9), method);
            float[] round = ARM.mesh().skinned(turned(ARM, 1, sense * (179.9 - 360)), method);

            assertThat(half).containsExactly(nearly, within(0.003f));
            assertThat(round).containsExactly(nearly, within(1e-5f));
        }
    }

    /** Short bones share their skin with joints that are several steps away, and soon half a circle or a whole one. */
    @ParameterizedTest
    @EnumSource(Skinning.class)
    void theSkinOfACurlingChainNeverJumps(Skinning method) {
        Vec2[] steps = Stream.generate(() -> RIGHT.times(0.1)).limit(6).toArray(Vec2[]::new);
        Creature worm = Creature.of(chain(new Shape.Capsule(0.15), steps), SMALL);
        Pose pose = new Pose(worm.rig());
        float[] before = Meshes.rest(worm);

        for (int degrees = 1; degrees <= 180; degrees++) {
            for (int joint = 1; joint < worm.rig().size(); joint++) {
                pose.setAngle(joint, Math.toRadians(degrees));
            }
            float[] now = worm.mesh().skinned(pose, method);
            assertThat(furthest(before, point -> point, now))
                    .as("at %d°", degrees)
                    .isLessThan(0.06);
            before = now;
        }
    }

    /** It holds for every vertex. The line across a knee ends on straight edges, which cut corners, so that has a median. */
    @Test
    void aKneeAt150DegreesKeepsItsThicknessWithDualQuaternions() {
        Map<Skinning, List<Double>> kept = new EnumMap<>(Skinning.class);
        for (int seed = 0; seed < Math.max(10, Meshes.SEEDS / 20); seed++) {
            Creature creature = Creature.of(BodyPlan.WALKER.blueprint(seed), SMALL);
            for (int knee : knees(creature.rig())) {
                for (Skinning method : Skinning.values()) {
                    for (int degrees : new int[] {-150, 150}) {
                        float[] posed = creature.mesh().skinned(turned(creature, knee, degrees), method);
                        kept.computeIfAbsent(method, key -> new ArrayList<>()).add(thickness(creature, knee, posed));
                        if (method == Skinning.DUAL_QUATERNION) {
                            assertThat(leastReach(creature, knee, posed))
                                    .as("seed %d", seed)
                                    .isGreaterThanOrEqualTo(0.95);
                        }
                    }
                }
            }
        }
        kept.forEach((method, shares) -> System.out.printf(
                "Survey of %d bent knees, %s: median %.3f, least %.3f%n",
                shares.size(), method, Meshes.median(shares), Collections.min(shares)));

        assertThat(kept.get(Skinning.DUAL_QUATERNION)).hasSizeGreaterThan(20);
        assertThat(Meshes.median(kept.get(Skinning.DUAL_QUATERNION))).isGreaterThanOrEqualTo(0.95);
        assertThat(Meshes.median(kept.get(Skinning.LINEAR))).isLessThan(0.5);
    }

    @ParameterizedTest
    @EnumSource(names = {"INKED", "PIXEL"})
    void picturesFollowTheMethod(Style style) {
        Stream<Bitmap> pictures = Stream.of(Skinning.values())
                .map(method ->
                        Creature.of(ARM.blueprint(), SMALL.withStyle(style).withSkinning(method)))
                .map(arm -> Portrait.of(arm).withPose(turned(arm, 1, 150)).render(64, 64));

        assertThat(pictures.map(Bitmap::pixels)).doesNotHaveDuplicates();
    }

    /** Returns the joints between two bones of a leg, the first such below each hip. */
    private static int[] knees(Rig rig) {
        return IntStream.range(1, rig.size() - 1)
                .filter(joint -> rig.joint(joint + 1).parent() == joint)
                .filter(joint -> rig.joint(joint).role() == Role.LEG && depthInLeg(rig, joint) == 1)
                .toArray();
    }

    private static int depthInLeg(Rig rig, int joint) {
        int parent = rig.joint(joint).parent();
        return parent >= 0 && rig.joint(parent).role() == Role.LEG ? 1 + depthInLeg(rig, parent) : 0;
    }

    /** Returns the least share that any vertex of a joint keeps of its distance from that joint. */
    private static double leastReach(Creature creature, int joint, float[] posed) {
        Vec2 knee = creature.rig().joint(joint).position();
        float[] rest = Meshes.rest(creature);
        return IntStream.range(0, rest.length / 3)
                .filter(vertex -> weight(creature, vertex, joint) > 0)
                .mapToDouble(vertex -> Meshes.point(posed, vertex).distance(knee)
                        / Meshes.point(rest, vertex).distance(knee))
                .min()
                .orElse(1);
    }

    /** Returns how much of its length the line across a joint keeps, from outline to outline. */
    private static double thickness(Creature creature, int joint, float[] posed) {
        Rig rig = creature.rig();
        Vec2 knee = rig.joint(joint).position();
        Vec2 along = rig.joint(joint)
                .offset()
                .unit()
                .plus(rig.joint(joint + 1).offset().unit())
                .unit();
        float[] rest = Meshes.rest(creature);
        int[] corners = Meshes.array(creature.mesh().triangles());
        // Each edge of the joint's flesh that the line crosses: how far across, and where that point has gone.
        record Crossing(double across, Vec2 posed) {}
        List<Crossing> crossings = new ArrayList<>();
        for (int i = 0; i < corners.length; i++) {
            int from = corners[i];
            int to = corners[i - i % 3 + (i + 1) % 3];
            double start = Meshes.point(rest, from).minus(knee).dot(along);
            double end = Meshes.point(rest, to).minus(knee).dot(along);
            if (start * end < 0 && weight(creature, from, joint) + weight(creature, to, joint) > 0) {
                double share = start / (start - end);
                Vec2 point = Meshes.point(rest, from).toward(Meshes.point(rest, to), share);
                crossings.add(new Crossing(
                        along.cross(point.minus(knee)),
                        Meshes.point(posed, from).toward(Meshes.point(posed, to), share)));
            }
        }
        crossings.sort(Comparator.comparingDouble(Crossing::across));
        Crossing first = crossings.get(0);
        Crossing last = crossings.get(crossings.size() - 1);
        return first.posed().distance(last.posed()) / (last.across() - first.across());
    }

    private static Pose turned(Creature creature, int joint, double degrees) {
        Pose pose = new Pose(creature.rig());
        pose.setAngle(joint, Math.toRadians(degrees));
        return pose;
    }

    private static Pose random(Rig rig) {
        Random random = new Random(1);
        Pose pose = new Pose(rig);
        IntStream.range(1, rig.size()).forEach(joint -> pose.setAngle(joint, random.nextDouble(-3, 3)));
        return pose;
    }

    private static double weight(Creature creature, int vertex, int joint) {
        return IntStream.range(4 * vertex, 4 * vertex + 4)
                .filter(i -> creature.mesh().joints().get(i) == joint)
                .mapToDouble(creature.mesh().weights()::get)
                .sum();
    }

    private static double furthest(float[] from, UnaryOperator<Vec2> moved, float[] to) {
        return IntStream.range(0, from.length / 3)
                .mapToDouble(vertex -> moved.apply(Meshes.point(from, vertex)).distance(Meshes.point(to, vertex)))
                .max()
                .orElseThrow();
    }
}
