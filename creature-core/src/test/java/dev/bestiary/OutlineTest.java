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
import dev.bestiary.options.Falloff;
import dev.bestiary.options.Interior;
import dev.bestiary.options.Options;
import dev.bestiary.plan.BodyPlan;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutlineTest {
    private static final Vec2 RIGHT = new Vec2(1, 0);
    private static final Vec2 UP = new Vec2(0, 1);

    private static List<List<Vec2>> outlines(Blueprint blueprint, Options options) {
        Creature creature = Creature.of(blueprint, options);
        Meshes.validate(creature, blueprint.name());
        return creature.stages().outlines();
    }

    private static List<Vec2> only(Blueprint blueprint) {
        List<List<Vec2>> outlines = outlines(blueprint, SMALL);
        assertThat(outlines).hasSize(1);
        return outlines.get(0);
    }

    private static double toSegment(Vec2 point, Vec2 from, Vec2 to) {
        Vec2 axis = to.minus(from);
        return point.distance(from.toward(
                to, Math.max(0, Math.min(1, point.minus(from).dot(axis) / axis.dot(axis)))));
    }

    private static void assertDistance(List<Vec2> contour, ToDoubleFunction<Vec2> distance, double expected) {
        assertThat(contour)
                .allSatisfy(point -> assertThat(distance.applyAsDouble(point)).isCloseTo(expected, within(0.003)));
    }

    @Test
    void capsulesKeepTheirThicknessRoundAJoint() {
        List<Vec2> contour = only(chain(new Shape.Capsule(0.2), RIGHT, UP));
        Vec2 elbow = RIGHT;
        // The inside of the elbow is a sharp corner, which the grid rounds a little.
        List<Vec2> awayFromCorner = contour.stream()
                .filter(p -> p.distance(new Vec2(0.8, 0.2)) > 0.03)
                .toList();

        assertDistance(
                awayFromCorner,
                p -> Math.min(toSegment(p, Vec2.ZERO, elbow), toSegment(p, elbow, new Vec2(1, 1))),
                0.2);
    }

    @Test
    void aBranchDoesNotBulgeOnTheFarSideOfItsJoint() {
        Blueprint tee = plus(
                chain(new Shape.Capsule(0.2), RIGHT, RIGHT),
                Bone.of("branch", "b1", 0, 1).withShape(new Shape.Capsule(0.2)));

        assertThat(Creature.of(tee, SMALL).mesh().bounds().minY()).isCloseTo(-0.2, within(0.001));
    }

    @Test
    void anArcFollowsItsCircle() {
        List<Vec2> contour = only(chain(new Shape.Arc(0.1, Math.PI), new Vec2(2, 0)));

        assertDistance(contour.stream().filter(p -> p.y() < 0).toList(), p -> Math.abs(p.distance(RIGHT) - 1), 0.1);
        assertThat(contour).anyMatch(p -> p.y() < -1.09);
    }

    @Test
    void aHornTapersToAPointAndAMuscleSwellsInTheMiddle() {
        Creature horn = Creature.of(chain(new Shape.Horn(0.2, 0, 0), new Vec2(2, 0)), SMALL);
        Creature muscle = Creature.of(chain(new Shape.Muscle(0.2, 0), new Vec2(2, 0)), SMALL);

        assertThat(horn.mesh().bounds().maxX()).isCloseTo(2, within(0.01));
        assertThat(horn.stages().density(1, 0.103)).isCloseTo(1, within(0.02));
        assertThat(muscle.mesh().bounds().maxY()).isCloseTo(0.2, within(0.002));
        assertThat(muscle.mesh().bounds().minX()).isCloseTo(-0.1, within(0.002));
    }

    @Test
    void aSplineHasNoCornerAtItsJoints() {
        List<Vec2> contour =
                only(chain(new Shape.Spline(0.1, 0.1), new Vec2(1, 0.6), new Vec2(1, -0.6), new Vec2(1, 0.6)));
        for (int i = 2; i < contour.size(); i++) {
            Vec2 before = contour.get(i - 1).minus(contour.get(i - 2)).unit();
            Vec2 after = contour.get(i).minus(contour.get(i - 1)).unit();
            assertThat(before.cross(after))
                    .as("concave turn at %s", contour.get(i - 1))
                    .isGreaterThan(-0.35);
        }
    }

    @ParameterizedTest
    @EnumSource(Falloff.class)
    void aLoneBallHasItsRadiusAndARowOfBallsHoldsTogether(Falloff falloff) {
        Options options = SMALL.withFalloff(falloff);
        Blueprint ball = Blueprint.of("ball", List.of(Bone.root("root").withShape(new Shape.Metaballs(0.5, 1))));
        assertDistance(outlines(ball, options).get(0), Vec2::length, 0.5);
        for (double length = 0.25; length < 1; length += 0.005) {
            assertThat(outlines(chain(new Shape.Metaballs(0.1, 1), new Vec2(length, 0)), options))
                    .hasSize(1);
        }
    }

    @Test
    void theFalloffsHaveTheirFormulas() {
        Blueprint ball = Blueprint.of("ball", List.of(Bone.root("root").withShape(new Shape.Metaballs(1, 1))));
        ToDoubleFunction<Falloff> atTwo = falloff ->
                Creature.of(ball, SMALL.withFalloff(falloff)).stages().density(2, 0);

        assertThat(atTwo.applyAsDouble(Falloff.GAUSSIAN)).isCloseTo(Math.exp(-1.5), within(1e-4));
        assertThat(atTwo.applyAsDouble(Falloff.QUARTIC)).isCloseTo(Math.pow((1 - 0.64) / (1 - 0.16), 2), within(1e-4));
        assertThat(atTwo.applyAsDouble(Falloff.INVERSE_SQUARE)).isCloseTo((0.25 - 0.0625) / 0.9375, within(1e-4));
    }

    @Test
    void findsAHole() {
        for (Shape shape : List.of(new Shape.Capsule(0.1), new Shape.Metaballs(0.1, 1.5), new Shape.Capsule(0.45))) {
            List<List<Vec2>> ring = outlines(chain(shape, RIGHT, UP, RIGHT.times(-1), UP.times(-1)), SMALL);

            assertThat(ring.stream().map(contour -> Math.signum(Meshes.area(contour))))
                    .containsExactlyInAnyOrder(1.0, -1.0);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.04, 0.3, 5})
    void findsSeparatePiecesNearAndFar(double gap) {
        Blueprint two = plus(
                chain(new Shape.Capsule(0.1), new Vec2(0.2, 0)),
                Bone.of("bare", "b1", 0.2 + gap + 0.12, 0),
                Bone.of("island", "bare", 0.1, 0).withShape(new Shape.Capsule(0.22)));

        assertThat(outlines(two, SMALL)).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.1, 1, 10})
    void keepsALimbFarThinnerThanTheStep(double step) {
        Blueprint whisker = plus(
                chain(new Shape.Capsule(0.3), RIGHT),
                Bone.of("whisker", "b1", 0.9, 0.7).withShape(new Shape.Capsule(0.003)));
        Creature creature = Creature.of(whisker, SMALL.withOutlineStep(step));

        Meshes.validate(creature, "whisker");
        assertThat(creature.stages().outlines()).hasSize(1);
        assertThat(creature.mesh().bounds().maxX()).isCloseTo(1.9, within(0.01));
    }

    @Test
    void layersNeverWeb() {
        Shape balls = new Shape.Metaballs(0.1, 1.5);
        Bone twin = Bone.of("twin", "b0", 1, 0.25).withShape(balls);

        assertThat(outlines(plus(chain(balls, RIGHT), twin), SMALL)).hasSize(1);
        assertThat(outlines(plus(chain(balls, RIGHT), twin.withLayer(Layer.far("far", -1))), SMALL))
                .hasSize(2);
    }

    @Test
    void theStepBoundsEveryEdgeAndInterpolationBringsPointsToTheSkin() {
        Blueprint capsule = chain(new Shape.Capsule(0.31), new Vec2(1, 0.3));
        List<Vec2> fine = outlines(capsule, SMALL.withOutlineStep(0.02)).get(0);
        List<Vec2> blocky = outlines(capsule, SMALL.withInterpolation(false)).get(0);

        for (int i = 1; i < fine.size(); i++) {
            assertThat(fine.get(i).distance(fine.get(i - 1))).isLessThanOrEqualTo(0.02001);
        }
        assertThat(only(capsule).size()).isLessThan(fine.size() / 3);
        assertThat(blocky).anyMatch(p -> Math.abs(toSegment(p, Vec2.ZERO, new Vec2(1, 0.3)) - 0.31) > 0.005);
    }

    @Test
    void everyKindOfInteriorGivesASoundMeshAndGradedTheBest() {
        Blueprint blueprint = BodyPlan.CLASSIC.blueprint(3).withEyes(List.of());
        Creature graded = Creature.of(blueprint, SMALL);
        int outline = graded.stages().outlines().get(0).size();
        for (Interior interior : List.of(Interior.NONE, Interior.BALL_CENTERS, Interior.GRID)) {
            Creature creature = Creature.of(blueprint, SMALL.withInterior(interior));
            int inside = creature.mesh().vertexCount() - outline;

            Meshes.validate(creature, interior.name());
            assertThat(Meshes.thinShare(creature)).isGreaterThan(Meshes.thinShare(graded) + 0.05);
            switch (interior) {
                case BALL_CENTERS ->
                    assertThat(inside)
                            .isBetween(
                                    graded.stages().ballCount() - 2,
                                    graded.stages().ballCount());
                case GRID ->
                    assertThat(inside * 0.2 * 0.2 / Meshes.area(creature)).isCloseTo(1, within(0.3));
                default -> assertThat(inside).isZero();
            }
        }
    }
}
