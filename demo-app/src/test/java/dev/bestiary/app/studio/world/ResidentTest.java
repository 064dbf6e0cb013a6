package dev.bestiary.app.studio.world;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.asset.DesktopAssetManager;
import dev.bestiary.Creature;
import dev.bestiary.action.Action;
import dev.bestiary.action.Medium;
import dev.bestiary.biome.Biome;
import dev.bestiary.habitat.Habitat;
import dev.bestiary.jme.Creatures;
import dev.bestiary.jme.HabitatState;
import dev.bestiary.options.Options;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Lives without a window. */
class ResidentTest {
    private static final float FRAME = 0.04f;
    private static final int KINDS = Integer.getInteger("bestiary.seeds", 4);
    private static final Creatures CREATURES = new Creatures(new DesktopAssetManager(true));

    @Test
    void aSteeredWalkerCrossesEveryStockBiomeBothWays() {
        for (Creature creature : kinds(Zone.LAND)) {
            HabitatState world = new HabitatState(Habitat.of(creature.mesh().vertexCount()));
            Resident walker = resident(creature);
            double width = world.habitat().biomeWidth();
            walker.put((float) -width / 2, 0, false, world.ground());
            world.settle(walker.node);
            double middle = width * (Habitat.stockBiomes().size() - 1) / 2;
            for (int side : List.of(1, -1)) {
                while (side * (walker.x() - middle) < middle + width / 2) {
                    float from = walker.x();
                    for (int frame = 0; frame < 100; frame++) {
                        walker.obey(side, 0, true, world.ground());
                        step(world);
                    }
                    Biome biome = world.habitat().blend(from).main();
                    assertThat(side * (walker.x() - from))
                            .as("%s at %s in the %s", walker.name, from, biome.name())
                            .isGreaterThan(0.2f);
                }
            }
        }
    }

    @Test
    void walkersRestAndPaddleAndComeAshoreAgain() {
        assertThat(live(Zone.LAND)).contains(Action.EAT, Action.SIT, Action.SLEEP, "WATER to GROUND");
    }

    @Test
    void aWalkerWithWingsFliesWhenSteeredUpAndComesDownByItself() {
        Creature creature = Creature.of(
                Zone.LAND.plan.blueprint(Zone.LAND
                        .plan
                        .genes()
                        .lock("archetype", "hound")
                        .lock("wings", "membrane")
                        .draw(1)),
                Options.DEFAULT.withTextureSize(64));
        HabitatState world = new HabitatState(Habitat.of(3));
        Resident walker = resident(creature);
        walker.put(0, 0, false, world.ground());
        world.settle(walker.node);
        for (float time = 0; time < 2; time += FRAME) {
            walker.obey(0, 1, false, world.ground());
            step(world);
        }
        assertThat(walker.motion.isFlying()).isTrue();

        Random random = new Random(1);
        for (float time = 0; time < 15; time += FRAME) {
            walker.roam(FRAME, world.ground(), random);
            step(world);
        }
        assertThat(walker.motion.isFlying()).isFalse();
    }

    @Test
    void flyersLandAndTakeOff() {
        assertThat(live(Zone.AIR)).contains(Action.LAND, Action.TAKEOFF, "AIR to GROUND", "GROUND to AIR");
    }

    @Test
    void swimmersLeapAndFallBack() {
        assertThat(live(Zone.WATER)).contains(Action.JUMP, "AIR to WATER");
    }

    /** Lets some live by a shore, and returns their actions and changes of medium. None may stay out of its zone. */
    private static Set<Object> live(Zone zone) {
        Set<Object> seen = new HashSet<>();
        Random random = new Random(1);
        for (Creature creature : kinds(zone)) {
            HabitatState world = new HabitatState(Habitat.of(3));
            Resident resident = resident(creature);
            float x = zone == Zone.WATER ? 15 : 40;
            while (!resident.fitsAt(x, world.ground())) {
                x += zone == Zone.WATER ? 0.5f : -0.5f;
            }
            resident.put(zone == Zone.AIR ? 10 : x, 0.5f, false, world.ground());
            world.settle(resident.node);
            float astray = 0;
            for (float time = 0; time < 240; time += FRAME) {
                Medium before = resident.motion.medium();
                resident.roam(FRAME, world.ground(), random);
                step(world);
                resident.motion.action().ifPresent(seen::add);
                seen.add(before + " to " + resident.motion.medium());
                astray = resident.isAstray(world.ground()) ? astray + FRAME : 0;
                if (astray > 60) {
                    throw new AssertionError(resident.name + " stays out of its zone at " + resident.x());
                }
            }
        }
        return seen;
    }

    private static List<Creature> kinds(Zone zone) {
        return IntStream.range(0, KINDS)
                .mapToObj(seed -> Creature.of(zone.plan.blueprint(seed), Options.DEFAULT.withTextureSize(64)))
                .toList();
    }

    private static Resident resident(Creature creature) {
        return new Resident(CREATURES.create(creature), creature.blueprint().name(), work -> work);
    }

    private static void step(HabitatState world) {
        world.node().getParent().updateLogicalState(FRAME);
        world.node().getParent().updateGeometricState();
    }
}
