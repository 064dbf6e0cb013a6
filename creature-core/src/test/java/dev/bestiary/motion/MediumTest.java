package dev.bestiary.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.action.Action;
import dev.bestiary.action.Medium;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Rig;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ground, air and water, and the ways between them. */
class MediumTest {
    private static final double FRAME = 1 / 60.0;

    private final List<String> heard = new ArrayList<>();
    private final Animator cat = animator(BodyPlan.WALKER, "cat");

    @Test
    void aWalkerFallsOffALedgeUnderItsGravityAndLands() {
        cat.setGround(x -> x < 1 ? 0 : -20);
        cat.setGravity(4);
        cat.setVelocity(1, 0);
        until(cat, () -> cat.medium() == Medium.AIR);

        assertThat(cat.x()).isCloseTo(1, within(0.05));
        assertThat(Shot.run(cat, 2).y()).isCloseTo(-8, within(0.05));
        assertThat(cat.velocityY()).isCloseTo(-8, within(0.05));
        assertThat(cat.action()).isEqualTo(Action.FALL);
        assertThat(Shot.run(cat, 3).y()).isEqualTo(-20);
        assertThat(heard).containsExactly("TAKEOFF FALL", "LAND LAND", "END FALL", "END LAND");
    }

    @Test
    void itStopsAtABottomlessEdgeAndIfAskedAtAnyLedge() {
        cat.setGround(x -> x > 3 ? Double.NaN : x < -3 ? -2 : 0);
        cat.setVelocity(2, 0);
        assertThat(Shot.run(cat, 4).x()).isBetween(2.0, 3.0);
        assertThat(cat.isBlocked()).isTrue();

        cat.setAvoidLedges(true);
        cat.setVelocity(-2, 0);
        assertThat(Shot.run(cat, 6).x()).isBetween(-3.0, -2.0);
        cat.setAvoidLedges(false);
        assertThat(Shot.run(cat, 3).y()).isEqualTo(-2);
    }

    @ParameterizedTest
    @CsvSource({"0.01, NaN", "0.03, NaN", "0.03, -9", "0.15, NaN", "0.15, -9"})
    void itStridesOverCracksWithoutPuttingAFootInOneAndLandsAstrideOne(double width, double bottom) {
        Ground cracked = x -> x > 1 && x % 1.07 < width ? bottom : 0;
        cat.setGround(cracked);
        cat.setFootfallListener((foot, x, y) -> assertThat(cracked.height(x)).isZero());
        cat.setVelocity(0.7, 0);
        for (int frame = 0; frame < 3000; frame++) {
            cat.update(FRAME);
            assertThat(cat.y()).isZero();
            assertThat(Math.abs(cat.pose().shiftY(0))).isLessThan(cat.stepHeight());
        }
        assertThat(cat.x()).isGreaterThan(34);
        assertThat(heard).isEmpty();

        cat.stop();
        Shot.run(cat, 2).placeAt(10.7 + width / 2, 3);
        assertThat(Shot.run(cat, 2).y()).isZero();
    }

    @Test
    void thrownByPhysicsItFacesTheBlowThroughItsLandingAndDeadItNeverTurns() {
        cat.setGround(x -> 0);
        cat.follow(0, 0, FRAME);
        cat.knockBack(-3, 5);
        double speed = -3;
        for (double time = FRAME; time < 2; time += FRAME) {
            double y = Math.max(0, time * (5 - 4.905 * time));
            speed *= y == 0 ? 0.85 : 1;
            cat.follow(cat.x() + speed * FRAME, y, FRAME);
            assertThat(cat.mirror()).isEqualTo(1);
        }
        cat.play(Action.DIE);
        for (int frame = 0; frame < 60; frame++) {
            cat.follow(cat.x() - 2 * FRAME, 0, FRAME);
        }
        assertThat(cat.mirror()).isEqualTo(1);

        cat.knockBack(0, 4);
        assertThat(Shot.run(cat, 0.3).y()).isGreaterThan(0.5);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aJumpRisesAsHighAsAskedAndNotTwice(boolean withGround) {
        cat.setGround(withGround ? x -> 0 : null);
        assertThat(cat.jump(1.5)).isTrue();
        until(cat, () -> cat.medium() == Medium.AIR);
        assertThat(Shot.run(cat, 0.2).jump(1.5)).isFalse();
        until(cat, () -> cat.velocityY() < 0);

        assertThat(cat.y()).isCloseTo(1.5, within(0.01));
        assertThat(Shot.run(cat, 2).y()).isZero();
        assertThat(heard).containsExactly("TAKEOFF JUMP", "END JUMP", "LAND LAND", "END FALL", "END LAND");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cat", "tortoise", "elephant", "snake"})
    void aJumpTakesEvenASlowWalkerOntoTheWallThatStoppedIt(String archetype) {
        Animator walker = animator(BodyPlan.WALKER, archetype);
        walker.setGround(x -> x < 4 ? 0 : 1.2);
        walker.setTarget(8, 0);
        until(walker, walker::isBlocked);
        walker.jump(1.5);
        until(walker, () -> walker.x() > 7.9);

        assertThat(walker.y()).isEqualTo(1.2);
    }

    @ParameterizedTest
    @CsvSource({"true, 2", "true, -2", "false, 2", "false, -2"})
    void onALiftItStandsAsOnTheGround(boolean moved, double speed) {
        double[] lift = {0};
        Animator twin = animator(BodyPlan.WALKER, "cat");
        cat.setGround(x -> lift[0]);
        for (int frame = 0; frame < 120; frame++) {
            lift[0] += speed * FRAME;
            if (moved) {
                cat.follow(0, lift[0], FRAME);
            } else {
                cat.update(FRAME);
            }
            twin.update(FRAME);
            assertThat(Shot.furthest(Shot.places(cat.pose()), Shot.places(twin.pose())))
                    .isLessThan(1e-3);
        }
        assertThat(cat.y()).isCloseTo(lift[0], within(1e-9));
        assertThat(heard).isEmpty();
    }

    @Test
    void movedThroughAJumpItFindsTheTakeOffAndTheLandingItself() {
        cat.setGround(x -> 0);
        for (double time = 0; time < 2; time += FRAME) {
            cat.follow(time, Math.max(0, 5 * time * (1 - time)), FRAME);
        }
        assertThat(heard).containsExactly("TAKEOFF FALL", "LAND LAND", "END FALL", "END LAND");
    }

    @Test
    void knockedBackItFacesTheBlowWhoeverMovesIt() {
        cat.setGround(x -> 0);
        cat.knockBack(4, 3);
        assertThat(Shot.run(cat, 0.4).medium()).isEqualTo(Medium.AIR);
        assertThat(Shot.run(cat, 2).x()).isGreaterThan(2);
        assertThat(cat.mirror()).isEqualTo(-1);

        // It slides on long after the flinch, and only then runs away.
        cat.flinch();
        for (double speed = 6; speed > 0; speed -= 4 * FRAME) {
            cat.follow(cat.x() + speed * FRAME, 0, FRAME);
            assertThat(cat.mirror()).isEqualTo(-1);
        }
        for (int frame = 0; frame < 60; frame++) {
            cat.follow(cat.x() + 2 * FRAME, 0, FRAME);
        }
        assertThat(cat.mirror()).isEqualTo(1);
    }

    @Test
    void aWalkerPaddlesAcrossAPondAndClimbsOut() {
        cat.setGround(x -> x > 1 && x < 7 ? -3 : 0);
        cat.setWater(x -> x > 1 && x < 7 ? -0.2 : Double.NaN);
        cat.setVelocity(1, 0);
        until(cat, () -> cat.x() > 5);
        Rig rig = cat.pose().rig();
        int paw = rig.indexOf("leg2_near_foot");
        DoubleSummaryStatistics strokes = IntStream.range(0, 8)
                .mapToDouble(i -> Shot.run(cat, 0.08).pose().position(paw).x())
                .summaryStatistics();

        assertThat(cat.medium()).isEqualTo(Medium.WATER);
        assertThat(Shot.of(cat).world()[rig.indexOf("eye")].y()).isGreaterThan(-0.2);
        assertThat(Shot.of(cat).world()[paw].y()).isLessThan(-0.2);
        assertThat(strokes.getMax() - strokes.getMin()).isGreaterThan(0.2);
        assertThat(Shot.run(cat, 4).medium()).isEqualTo(Medium.GROUND);
        assertThat(cat.y()).isZero();
        assertThat(heard).containsOnlyOnce("SPLASH FALL");
    }

    @ParameterizedTest
    @ValueSource(strings = {"eagle", "songbird", "dragon", "bee", "bat"})
    void aFlyerLandsFoldsItsWingsWalksAndTakesOff(String archetype) {
        Animator flyer = animator(BodyPlan.FLYER, archetype);
        flyer.placeAt(0, 3);
        flyer.setGround(x -> 0);
        List<String> steps = new ArrayList<>();
        flyer.setFootfallListener((foot, x, y) -> steps.add(foot));
        assertThat(flyer.play(Action.LAND)).isTrue();
        until(flyer, () -> flyer.medium() == Medium.GROUND);
        flyer.setVelocity(-0.3 * flyer.normalSpeed(), 0);
        Shot.run(flyer, 3);

        assertThat(flyer.y()).isCloseTo(0, within(1e-6));
        assertThat(steps).hasSizeGreaterThan(3);
        assertThat(flyer.pose().angle(flyer.pose().rig().indexOf("wing_near")))
                .as("a folded wing's turn")
                .isGreaterThan(0.5);

        flyer.setTarget(0, 4);
        until(flyer, () -> !flyer.isMoving());
        assertThat(flyer.y()).isCloseTo(4, within(0.05));
        assertThat(heard).containsExactly("LAND LAND", "END LAND", "TAKEOFF TAKEOFF", "END TAKEOFF");
    }

    @Test
    void aFlyerWithoutLegsNeverLandsUntilItDies() {
        Animator wyrm = animator(BodyPlan.FLYER, "amphithere");
        wyrm.placeAt(0, 2);
        wyrm.setGround(x -> 0);
        wyrm.setVelocity(1, -1);

        assertThat(wyrm.play(Action.LAND)).isFalse();
        assertThat(Shot.run(wyrm, 4).medium()).isEqualTo(Medium.AIR);
        wyrm.play(Action.DIE);
        assertThat(Shot.run(wyrm, 2).medium()).isEqualTo(Medium.GROUND);
        wyrm.endAction();
        assertThat(Shot.run(wyrm, 0.5).medium()).isEqualTo(Medium.AIR);
    }

    @Test
    void aSwimmerKeepsUnderTheSurfaceLeapsFallsBackAndFloatsWhenDead() {
        Animator fish = animator(BodyPlan.SWIMMER, "perch");
        fish.setWater(x -> 2);
        fish.setVelocity(0.2, fish.normalSpeed());
        assertThat(Shot.run(fish, 6).y()).isBetween(1.5, 2.0);
        assertThat(heard).isEmpty();

        fish.stop();
        assertThat(fish.jump(1)).isTrue();
        until(fish, () -> fish.medium() == Medium.AIR && fish.velocityY() < 0);
        assertThat(fish.y()).isCloseTo(3, within(0.05));
        assertThat(Shot.run(fish, 2).medium()).isEqualTo(Medium.WATER);
        assertThat(heard).containsExactly("TAKEOFF JUMP", "END JUMP", "SPLASH FALL");

        fish.placeAt(0, 0);
        fish.play(Action.DIE);
        assertThat(Shot.run(fish, 15).y()).isBetween(1.7, 2.0);
        assertThat(Math.cos(fish.pose().angle(0))).as("belly up").isLessThan(-0.9);
    }

    @Test
    void aStrandedSwimmerFlopsAndCanFlopBackIntoTheWater() {
        Animator fish = animator(BodyPlan.SWIMMER, "perch");
        fish.setGround(x -> x < 1 ? 0 : -3);
        fish.setWater(x -> x < 1 ? Double.NaN : -0.2);
        DoubleSummaryStatistics heights = IntStream.range(0, 60)
                .mapToDouble(i -> Shot.run(fish, 0.05).pose().position(0).y())
                .skip(20)
                .summaryStatistics();

        assertThat(fish.medium()).isEqualTo(Medium.GROUND);
        assertThat(heights.getMax() - heights.getMin()).isGreaterThan(0.05);
        fish.setVelocity(fish.normalSpeed(), 0);
        until(fish, () -> fish.medium() == Medium.WATER);
    }

    @Test
    void aStallDoesNotCarryItThroughAWallOrTheGround() {
        cat.setGround(x -> x < 1 ? 0 : x < 4 ? -3 : 5);
        cat.setVelocity(cat.topSpeed(), 0);
        cat.update(4);

        assertThat(cat.x()).isBetween(2.0, 4.0);
        assertThat(cat.y()).isEqualTo(-3);
    }

    private Animator animator(BodyPlan plan, String archetype) {
        Animator animator = new Animator(AnimatorTest.of(plan, archetype));
        animator.setListener((event, action, x, y) -> heard.add(event + " " + action));
        return animator;
    }

    private static void until(Animator animator, BooleanSupplier done) {
        for (int frame = 0; !done.getAsBoolean(); frame++) {
            assertThat(frame)
                    .as("frames waited, at %s, %s", animator.x(), animator.y())
                    .isLessThan(3600);
            animator.update(FRAME);
        }
    }
}
