package dev.bestiary.jme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import dev.bestiary.Bitmap;
import dev.bestiary.action.Action;
import dev.bestiary.action.Medium;
import dev.bestiary.habitat.Habitat;
import dev.bestiary.plan.BodyPlan;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.opengl.GL11;

/** The window is 400 pixels and 10 units across, so a pixel of the scenery is one of the screen. */
class HabitatStateTest {
    private static final Habitat HABITAT = Habitat.of(3);
    private static final float PIXEL = 1f / HABITAT.pixelsPerUnit();
    /** The row of a panorama that is at the top of the window. */
    private static final int TOP = 40;

    @AutoClose
    private static Window window;

    private HabitatState world;

    @BeforeAll
    static void open() throws Exception {
        window = Window.open();
    }

    @BeforeEach
    void attach() {
        world = new HabitatState(HABITAT);
        window.call(() -> window.getStateManager().attach(world));
        look(0);
    }

    @AfterEach
    void detach() {
        window.call(() -> window.getStateManager().detach(world));
        window.finishFrame();
        assertThat(window.call(() -> window.getCamera().isParallelProjection())).isFalse();
        assertThat(window.call(() -> window.getRootNode().getQuantity())).isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {20, 100_000, -1e9})
    void theWindowShowsThePanoramaOfItsPlace(double place) {
        go(place);

        Bitmap shown = look(0);

        Bitmap painted = HABITAT.panorama(place, 10);
        // The sky is filtered here, and the tint of water is blended in linear light.
        int waterLine = 300;
        assertThat(differing(shown, (x, y) -> painted.argb(x, y + TOP), 0, waterLine, 4))
                .isZero();
        assertThat(differing(shown, (x, y) -> painted.argb(x, y + TOP), waterLine, Window.SIZE, 64))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 100_000})
    void theGroundScrollsByWholePixelsAndNeverShimmers(double place) {
        go(HABITAT.height(place) > 0 ? place : place + HABITAT.biomeWidth());
        Bitmap first = look(0);
        int lastShift = 0;
        for (int step = 1; step <= 12; step++) {
            Bitmap now = look(0.3f * step * PIXEL);

            int shift = IntStream.rangeClosed(0, 5)
                    .filter(by -> differing(
                                    now,
                                    (x, y) -> x + by < Window.SIZE ? first.argb(x + by, y) : now.argb(x, y),
                                    310,
                                    400,
                                    0)
                            == 0)
                    .findFirst()
                    .orElseThrow();
            assertThat(shift - lastShift).isBetween(0, 1);
            lastShift = shift;
        }
        assertThat(lastShift).isEqualTo(4);
    }

    @Test
    void aWalkerStandsOnTheGroundWithAShadowAndKeepsItsPlaceWhenTheOriginMoves() {
        Bitmap bare = look(250);
        CreatureNode walker = Fixtures.CREATURES.create(BodyPlan.WALKER, 3);
        walker.setLocalTranslation(250, 9, 0);
        List<Double> shifts = new ArrayList<>();
        run(() -> {
            world.setShiftListener(shifts::add);
            world.add(walker);
            walker.motion().stop();
        });
        Bitmap lived = look(250);
        int turf = (int) ((7.5 - HABITAT.height(250)) / PIXEL) + 3;
        assertThat(lived.argb(200, turf) >> 8 & 0xFF).isLessThan((bare.argb(200, turf) >> 8 & 0xFF) - 10);
        assertThat(differing(lived, bare::argb, turf - 60, turf - 10, 0)).isGreaterThan(500);

        look(300);

        assertThat(shifts).containsExactly(-300.0);
        assertThat(window.call(world::origin)).isEqualTo(300);
        Vector3f place = window.call(() -> walker.getLocalTranslation().clone());
        assertThat(place.x).isCloseTo(-50, within(1e-3f));
        assertThat((double) place.y).isCloseTo(HABITAT.height(250), within(0.01));
    }

    @Test
    void aTargetAndPlantedFeetMoveWithTheOrigin() {
        CreatureNode walker = Fixtures.CREATURES.create(Fixtures.WALKER);
        walker.setLocalTranslation(255, 0, 0);
        run(() -> {
            world.add(walker);
            walker.motion().setTarget(259, 0);
            play(1);
            Map<String, Double> planted = plantedFeet(walker);

            window.getCamera().setLocation(new Vector3f(257, 0, 0));
            play(Fixtures.FRAME);

            assertThat(world.origin()).isEqualTo(257);
            Map<String, Double> still = plantedFeet(walker);
            still.keySet().retainAll(planted.keySet());
            assertThat(still)
                    .isNotEmpty()
                    .allSatisfy((foot, x) -> assertThat(x).isCloseTo(planted.get(foot), within(1e-3)));
            play(15);
            assertThat(walker.motion().isMoving()).isFalse();
            assertThat(world.origin() + walker.getLocalTranslation().x).isCloseTo(259, within(0.05));
        });
    }

    @Test
    void theCameraKeepsUpWithWhatItFollowsEvenInALongFrame() {
        CreatureNode walker = Fixtures.CREATURES.create(Fixtures.WALKER);
        run(() -> {
            world.add(walker);
            world.follow(walker);
            walker.motion().setVelocity(4, 0);
            Fixtures.step(window.getRootNode(), 3);
            float x = walker.getLocalTranslation().x;
            assertThat(x).isGreaterThan(8);
            assertThat(window.getCamera().getLocation().x).isCloseTo(x, within(0.01f));

            world.follow(null);
            play(1);
            assertThat(window.getCamera().getLocation().x).isCloseTo(x, within(0.01f));
        });
    }

    @Test
    void aReleasedCreatureLeavesNoShadowAndFreesItsLane() {
        Bitmap bare = look(0);
        CreatureNode first = Fixtures.CREATURES.create(Fixtures.WALKER);
        CreatureNode second = first.clone();
        run(() -> world.add(first));
        assertThat(differing(look(0), bare::argb, 0, Window.SIZE, 0)).isPositive();

        run(first::release);

        assertThat(differing(look(0), bare::argb, 0, Window.SIZE, 0)).isZero();
        run(() -> world.add(second));
        assertThat(second.getLocalTranslation().z).isEqualTo(first.getLocalTranslation().z);
    }

    @Test
    void aFlyerThatBecomesAWalkerComesDownToTheGround() {
        CreatureNode creature = Fixtures.CREATURES.create(BodyPlan.FLYER, 1);
        creature.setLocalTranslation(0, 9, 0);
        run(() -> {
            world.add(creature);
            creature.regenerate(Fixtures.WALKER);
            play(Fixtures.FRAME);
            assertThat((double) creature.getLocalTranslation().y).isCloseTo(HABITAT.height(0), within(1e-4));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"flyer", "swimmer"})
    void oneThatIsOnlyAddedGoesWhereverItIsSent(String plan) {
        CreatureNode creature = Fixtures.CREATURES.create(BodyPlan.named(plan), 1);
        run(() -> {
            world.add(creature);
            for (float y : new float[] {5, -3}) {
                creature.motion().setTarget(1, y);
                play(20);
                assertThat(creature.getLocalTranslation().y).isCloseTo(y, within(0.1f));
            }
        });
    }

    @Test
    void aSettledFlyerLandsAfterTheOriginHasMovedAndHasAShadow() {
        Bitmap bare = look(250);
        CreatureNode flyer = Fixtures.CREATURES.create(BodyPlan.FLYER, 1);
        flyer.setLocalTranslation(250, 5, 0);
        run(() -> {
            world.settle(flyer);
            flyer.motion().play(Action.LAND);
            play(0.3);
            window.getCamera().setLocation(new Vector3f(300, 0, 0));
            play(8);
            assertThat(world.origin()).isEqualTo(300);
            assertThat(flyer.motion().medium()).isEqualTo(Medium.GROUND);
            assertThat((double) flyer.getLocalTranslation().y).isCloseTo(HABITAT.height(250), within(0.02));
        });
        int turf = (int) ((7.5 - HABITAT.height(250)) / PIXEL) + 4;
        assertThat(look(-50).argb(200, turf) >> 8 & 0xFF).isLessThan((bare.argb(200, turf) >> 8 & 0xFF) - 10);
    }

    @Test
    void onlyASettledWalkerFloats() {
        CreatureNode added = Fixtures.CREATURES.create(Fixtures.WALKER);
        CreatureNode settled = added.clone();
        run(() -> {
            world.setOrigin(HABITAT.biomeWidth()); // The middle of the lake.
            world.add(added);
            world.settle(settled);
            added.motion().stop();
            settled.motion().stop();
            play(4);
            assertThat(added.motion().medium()).isEqualTo(Medium.GROUND);
            assertThat(settled.motion().medium()).isEqualTo(Medium.WATER);
            assertThat(settled.getLocalTranslation().y).isGreaterThan(added.getLocalTranslation().y + 0.2f);
        });
    }

    @Test
    void manyScreensLeaveMemoryFlat() {
        long[] before = travel(0, 300); // By then every variant of every sprite has been drawn and kept.

        int screens = Boolean.getBoolean("bestiary.long") ? 1000 : 250;
        long[] after = travel(300, screens);

        System.out.printf(
                "Heap, textures and tiles after 300 screens: %d, %d, %d; %d later: %d, %d, %d%n",
                before[0], before[1], before[2], screens, after[0], after[1], after[2]);
        assertThat(after[0] - before[0]).isLessThan(3 << 20);
        assertThat(after[1]).isPositive().isLessThanOrEqualTo(before[1] + 7);
        assertThat(after[2]).isLessThanOrEqualTo(7 * 7 + 2);
    }

    @Test
    void noTwoCreaturesShareAnyDepth() {
        Node scene = new Node();
        DepthLanes lanes = new DepthLanes(-1, 2, 20);
        List<CreatureNode> herd = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            herd.add(Fixtures.CREATURES.create(BodyPlan.stock().get(i % 4), i));
            scene.attachChild(herd.get(i));
            lanes.enter(herd.get(i), 0.7f);
            herd.get(i).motion().setVelocity(-1, 0);
        }
        Fixtures.run(scene, 0.6);

        float front = -1;
        for (BoundingBox box : herd.stream()
                .map(node -> (BoundingBox) node.getWorldBound())
                .sorted(Comparator.comparingDouble(box -> box.getCenter().z))
                .toList()) {
            assertThat(box.getCenter().z - box.getZExtent()).isGreaterThan(front);
            front = box.getCenter().z + box.getZExtent();
        }
        assertThat(front).isLessThan(2);
        CreatureNode extra = herd.get(0).clone();
        assertThatIllegalStateException()
                .isThrownBy(() -> lanes.enter(extra, 0))
                .withMessageContaining("20 lanes");
        assertThatThrownBy(() -> lanes.enter(extra, Float.NaN)).hasMessageContaining("nearness");
        lanes.leave(herd.get(5));
        lanes.enter(extra, 0);
        assertThat(extra.getLocalTranslation().z).isEqualTo(herd.get(5).getLocalTranslation().z);
    }

    /** Scrolls a screen at a time, with every chunk painted. Every tenth screen is drawn. */
    private long[] travel(int first, int screens) {
        for (int screen = first; screen < first + screens; screen++) {
            double place = 10.0 * screen;
            boolean drawn = screen % 10 == 0;
            run(() -> {
                window.getCamera().setLocation(new Vector3f((float) (place - world.origin()), 2.5f, 100));
                world.update(0);
                do {
                    Fixtures.step(window.getRootNode(), 0);
                    LockSupport.parkNanos(300_000);
                } while (world.isBusy() && !drawn);
            });
        }
        System.gc();
        return window.call(() -> new long[] {
            ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed(),
            IntStream.range(1, 30_000).filter(GL11::glIsTexture).count(),
            window.getRootNode().descendantMatches(Geometry.class).size()
        });
    }

    /** Runs frames without drawing them. Call it on the window's thread. */
    private void play(double seconds) {
        for (int frame = 0; frame < Math.round(seconds / Fixtures.FRAME); frame++) {
            world.update(Fixtures.FRAME);
            Fixtures.step(window.getRootNode(), Fixtures.FRAME);
        }
    }

    /** Returns the habitat's x of each foot that is down. */
    private Map<String, Double> plantedFeet(CreatureNode walker) {
        Map<String, Double> places = new HashMap<>();
        for (String foot : walker.motion().feet()) {
            if (walker.motion().isPlanted(foot)) {
                places.put(foot, world.origin() + Fixtures.place(walker, foot).x);
            }
        }
        return places;
    }

    private void go(double place) {
        run(() -> world.setOrigin(place));
    }

    private Bitmap look(float x) {
        window.finishFrame();
        run(() -> window.getCamera().setLocation(new Vector3f(x, (float) HABITAT.eyeLevel(), 100)));
        do {
            window.finishFrame();
        } while (window.call(world::isBusy));
        return window.draw(window.getRootNode(), window.getCamera());
    }

    private static void run(Runnable work) {
        window.call(() -> {
            work.run();
            return true;
        });
    }

    /** Counts the pixels in some rows that differ from those expected by more than a tolerance in some channel. */
    private static int differing(Bitmap shown, IntBinaryOperator expected, int fromRow, int toRow, int tolerance) {
        int count = 0;
        for (int i = fromRow * Window.SIZE; i < toRow * Window.SIZE; i++) {
            int one = shown.argb(i % Window.SIZE, i / Window.SIZE);
            int other = expected.applyAsInt(i % Window.SIZE, i / Window.SIZE);
            int most = 0;
            for (int shift = 0; shift < 24; shift += 8) {
                most = Math.max(most, Math.abs((one >> shift & 0xFF) - (other >> shift & 0xFF)));
            }
            count += most > tolerance ? 1 : 0;
        }
        return count;
    }
}
