package dev.bestiary.jme;

import static dev.bestiary.action.Medium.AIR;
import static dev.bestiary.action.Medium.GROUND;
import static dev.bestiary.action.Medium.WATER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import dev.bestiary.action.Action;
import dev.bestiary.action.Event;
import dev.bestiary.plan.BodyPlan;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A creature in a level of boxes, which it finds by rays: ledges, walls, platforms and water. */
class LevelTest {
    private static final String[] WALKERS = {"hound", "raptor", "beetle"};

    @ParameterizedTest
    @ValueSource(floats = {1, 5, 50})
    void itWalksOffALedgeFallsAndLands(float drop) {
        for (String walker : WALKERS) {
            for (int way : new int[] {-1, 1}) {
                Playground game = new Playground(walker);
                game.box(-2, -drop, 2, 0);
                game.box(-40, -drop - 1, 40, -drop);
                game.run(0.5);
                float hips = game.hips();
                game.motion.setVelocity(2 * way, 0);
                game.run(6, () -> assertThat(game.hips()).isCloseTo(hips, within(0.5f)));

                assertThat(game.media).as(walker).containsExactly(GROUND, AIR, GROUND);
                assertThat(game.places(Event.TAKEOFF))
                        .singleElement()
                        .satisfies(place -> assertThat(way * place.x).isCloseTo(2, within(0.3f)));
                assertThat(game.places(Event.LAND))
                        .singleElement()
                        .satisfies(place -> assertThat(place.y).isCloseTo(-drop, within(0.02f)));
            }
        }
    }

    @Test
    void itStopsAtALedgeThatItAvoidsOrThatHasNothingBelow() {
        for (boolean floor : new boolean[] {false, true}) {
            Playground game = new Playground("hound");
            game.box(-2, -1, 2, 0);
            if (floor) {
                game.box(-9, -4, 9, -3);
            }
            game.motion.setAvoidLedges(floor);
            game.motion.setVelocity(3, 0);
            game.run(3);
            assertThat(game.motion.isBlocked()).isTrue();
            assertThat(game.place().x).isBetween(1f, 2f);
            assertThat(game.media).containsExactly(GROUND);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.55, 0", "0.55, -0.5", "1, 0", "1, -0.5", "2.9, 0", "3.1, -0.5", "50, 0", "50, -0.5"})
    void itStopsAtABoxThatStandsOnTheFloorOrIsSunkInIt(float top, float bottom) {
        for (String walker : WALKERS) {
            for (int way : new int[] {-1, 1}) {
                Playground game = new Playground(walker);
                game.box(-20, -1, 20, 0);
                Geometry wall = game.box(4 * way - 1, bottom, 4 * way + 1, top);
                game.motion.setVelocity(3 * way, 0);
                game.run(3);
                float nose = game.node.restBound().getMax(null).x * game.node.getLocalScale().x;
                assertThat(game.motion.isBlocked()).as(walker).isTrue();
                assertThat(way * game.place().x + nose).as(walker).isCloseTo(3, within(0.3f));
                assertThat(game.place().y).isCloseTo(0, within(0.01f));

                wall.removeFromParent();
                game.run(2);
                assertThat(way * game.place().x).as("once the wall is gone").isGreaterThan(5);
                assertThat(game.media).containsExactly(GROUND);
            }
        }
    }

    @Test
    void aThinWallStopsItAndSoDoesADoorThatShutsInItsWay() {
        Playground game = new Playground("hound");
        game.box(-20, -1, 20, 0);
        game.box(-3.05f, 0, -3, 2);
        Geometry door = game.box(4, 3, 4.5f, 6);
        game.motion.setVelocity(-3, 0);
        game.run(3);
        assertThat(game.place().x).isBetween(-3f, -1.5f);

        game.motion.setVelocity(2, 0);
        game.run(1.5);
        door.move(0, -3, 0);
        game.run(3);
        assertThat(game.place().x).isBetween(2.5f, 4f);
        assertThat(game.media).containsExactly(GROUND);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hound", "raptor", "beetle"})
    void itJumpsOntoABoxThatStoppedIt(String walker) {
        Playground game = new Playground(walker);
        game.box(-20, -1, 20, 0);
        game.box(3, 0, 20, 1.2f);
        game.motion.setVelocity(2, 0);
        game.run(2.5);
        assertThat(game.motion.jump(1.7f)).isTrue();
        game.run(2);
        assertThat(game.media).containsExactly(GROUND, AIR, GROUND);
        assertThat(game.place().y).isCloseTo(1.2f, within(0.01f));
    }

    @ParameterizedTest
    @CsvSource({"0.05, 2.2, 1.6", "0.4, 2.2, 1.6", "0.05, 1, 0", "0.6, 1.2, 0"})
    void itJumpsUpThroughAPlatformAndLandsOnItsTopOrFallsBack(float thickness, float jump, float end) {
        for (String walker : WALKERS) {
            Playground game = new Playground(walker);
            game.box(-20, -1, 20, 0);
            game.box(-2, 1.6f - thickness, 2, 1.6f);
            game.run(0.2);
            game.motion.jump(jump);
            DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
            game.run(2.5, () -> heights.accept(game.place().y));
            assertThat(heights.getMax()).as(walker).isCloseTo(jump, within(0.05));
            assertThat(game.place().y).as(walker).isCloseTo(end, within(0.01f));
            assertThat(game.place().x).as(walker).isCloseTo(0, within(0.01f));
            assertThat(game.media).containsExactly(GROUND, AIR, GROUND);
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 0", "0, 2", "2, 1.5"})
    void aPlatformCarriesACreatureThatSteersItself(float across, float up) {
        for (int frameRate : new int[] {20, 60, 144}) {
            Playground game = new Playground("hound");
            Geometry platform = game.box(-2, -0.4f, 2, 0);
            game.motion.stop();
            ride(game, platform, across, up, frameRate, time -> null);
            assertThat(game.place().distance(platform.getWorldTranslation().add(0, 0.2f, 0)))
                    .isLessThan(0.02f);
        }
    }

    /** Physics runs in whole ticks, after the frame's update, so the node follows the platform late and in jerks. */
    @ParameterizedTest
    @CsvSource({"2, 0", "0, 2", "2, 1.5"})
    void onAPlatformACreatureThatPhysicsCarriesStands(float across, float up) {
        for (int[] rates : new int[][] {{60, 60}, {60, 144}, {60, 45}, {30, 60}, {30, 144}, {120, 30}}) {
            for (String walker : WALKERS) {
                Playground game = new Playground(walker);
                Geometry platform = game.box(-2, -0.4f, 2, 0);
                game.motion.follow();
                ride(
                        game,
                        platform,
                        across,
                        up,
                        rates[1],
                        time -> swing(Math.floor(time * rates[0]) / rates[0], across, up));
            }
        }
    }

    @Test
    void aCreatureThatWalksOnAPlatformHasTheSpeedOfItsOwnSteps() {
        Playground game = new Playground("hound");
        Geometry platform = game.box(-9, -0.4f, 9, 0);
        game.run(0.2);
        game.run(2, () -> {
            platform.move(3 * Fixtures.FRAME, 0, 0);
            game.node.move(2 * Fixtures.FRAME, 0, 0);
        });
        assertThat(game.motion.velocity().x).isCloseTo(-1, within(0.02f));
        assertThat(game.motion.groundVelocity().x).isCloseTo(3, within(0.02f));
        assertThat(game.nose().x).isNegative();
    }

    @Test
    void itWaitsAtTheBrinkForAFerryAndBoardsIt() {
        Playground game = new Playground("hound");
        game.box(-9, -1, 0, 0);
        Geometry ferry = game.box(12, -0.4f, 16, 0);
        game.node.setLocalTranslation(-3, 0, 0);
        game.motion.setTarget(new Vector3f(2, 0, 0), 2);
        game.run(3);
        assertThat(game.motion.isBlocked()).isTrue();
        game.run(2, () -> ferry.move(-6 * Fixtures.FRAME, 0, 0));
        game.run(3);
        assertThat(game.place().x).isCloseTo(2, within(0.1f));
        assertThat(game.media).containsExactly(GROUND);
    }

    @Test
    void aConveyorCarriesItOnlyWhileItStandsThere() {
        Playground game = new Playground("hound");
        game.box(-9, -1, 9, 0);
        game.motion.setGroundVelocity(new Vector3f(1.5f, 0, 0));
        game.motion.stop();
        game.run(2);
        assertThat(game.place().x).isCloseTo(3, within(0.05f));
        assertThat(game.footfalls).isZero();
        assertThat(game.motion.groundVelocity().x).isCloseTo(1.5f, within(0.001f));
        game.motion.jump(2);
        game.run(0.6);
        assertThat(game.motion.groundVelocity().length()).isZero();
    }

    @Test
    void aWalkerFallsIntoWaterAndPaddles() {
        Playground game = pond(new Playground("hound"));
        game.node.setLocalTranslation(-7, 0, 0);
        game.motion.setVelocity(2, 0);
        game.run(4);
        assertThat(game.media).containsExactly(GROUND, AIR, WATER);
        assertThat(game.places(Event.SPLASH))
                .singleElement()
                .satisfies(place -> assertThat(place.y).isCloseTo(-1, within(0.01f)));
        assertThat(game.place().y).as("its head is out").isBetween(-1.9f, -1.2f);
        assertThat(game.motion.velocity().x).isPositive();
    }

    @Test
    void aFishLeapsAndFallsBack() {
        Playground game = pond(new Playground(BodyPlan.SWIMMER, "koi"));
        game.node.setLocalTranslation(0, -2, 0);
        game.run(0.5);
        assertThat(game.motion.jump(1.5f)).isTrue();
        DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
        game.run(3, () -> heights.accept(game.place().y));
        assertThat(heights.getMax()).isCloseTo(0.5, within(0.15));
        assertThat(game.media).containsExactly(WATER, AIR, WATER);
        assertThat(game.places(Event.SPLASH)).hasSize(1);
    }

    @Test
    void aFlyerLandsOnAPlatformWalksAndTakesOff() {
        Playground game = new Playground(BodyPlan.FLYER, "parrot");
        game.box(-20, -1, 20, 0);
        game.box(-3, 1.5f, 3, 2);
        game.node.setLocalTranslation(0, 4, 0);
        game.motion.play(Action.LAND);
        game.run(4);
        game.motion.setVelocity(0.5f, 0);
        game.run(2);
        assertThat(game.place().y).isCloseTo(2, within(0.01f));
        assertThat(game.footfalls).isGreaterThan(2);
        game.motion.setVelocity(1, 2);
        game.run(2);
        assertThat(game.place().y).isGreaterThan(4);
        assertThat(game.media).containsExactly(AIR, GROUND, AIR);
    }

    private static Playground pond(Playground game) {
        game.box(-9, -6, -5, 0);
        game.box(-9, -6, 20, -5);
        game.motion.setWater(x -> x > -5 ? -1 : Double.NaN);
        return game;
    }

    /** Swings a platform in uneven frames, and checks that the creature just stands. The rider's place may be null. */
    private static void ride(
            Playground game, Geometry platform, float across, float up, int frameRate, DoubleFunction<Vector3f> rider) {
        game.run(1);
        float hips = game.hips();
        Vector3f start = platform.getLocalTranslation().clone();
        Random random = new Random(frameRate);
        String what = game.archetype + " at " + frameRate + " frames a second";
        for (double time = 0; time < 4; ) {
            Vector3f place = rider.apply(time);
            if (place != null) {
                game.node.setLocalTranslation(place);
            }
            double seconds = random.nextDouble(0.8, 1.2) / frameRate;
            time += seconds;
            platform.setLocalTranslation(swing(time, across, up).addLocal(start));
            game.step(seconds);
            float over = game.place().y - swing(time, across, up).y;
            assertThat(game.hips() + over).as("the hips of %s", what).isCloseTo(hips, within(0.04f));
            assertThat(game.nose().x).as("the nose of %s", what).isGreaterThan(0.99f);
        }
        assertThat(game.media).as(what).containsExactly(GROUND);
        assertThat(game.footfalls).as("the steps of %s", what).isZero();
    }

    /** Its top speed is 1.5 times each distance, each second. */
    private static Vector3f swing(double time, float across, float up) {
        return new Vector3f(across, up, 0).multLocal(1 - (float) Math.cos(1.5 * time));
    }
}
