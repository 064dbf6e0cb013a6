package dev.bestiary.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.Creature;
import dev.bestiary.Meshes;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Options;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A body that is built as a person is moves as one. */
class UprightTest {
    private static final int STEPS = 40;

    private static Blueprint person(String weapon, long seed) {
        return BodyPlan.HUMANOID.blueprint(BodyPlan.HUMANOID
                .genes()
                .lock("weapon", weapon)
                .lock("shield", "none")
                .draw(seed));
    }

    private static Clip clip(Blueprint blueprint, String name) {
        return Clip.of(blueprint).stream()
                .filter(clip -> clip.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static Pose at(Blueprint blueprint, Clip clip, double seconds) {
        Pose pose = new Pose(Rig.of(blueprint));
        clip.sample(seconds, pose);
        return pose;
    }

    private static Vec2 between(Pose pose, String from, String to) {
        Vec2[] places = Shot.places(pose);
        return places[pose.rig().indexOf(to)].minus(places[pose.rig().indexOf(from)]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"walk", "run"})
    void armsSwingAgainstTheLegs(String name) {
        for (int seed = 1; seed <= 4; seed++) {
            Blueprint blueprint = person("none", seed);
            Clip clip = clip(blueprint, name);
            double together = 0;
            for (int i = 0; i < STEPS; i++) {
                Pose pose = at(blueprint, clip, clip.duration() * i / STEPS);
                together += between(pose, "arm_far_elbow", "arm_near_elbow").x()
                        * between(pose, "leg1_far_foot", "leg1_near_foot").x();
                assertThat(between(pose, "arm_near_shoulder", "arm_near_elbow")
                                .cross(between(pose, "arm_near_elbow", "arm_near_wrist")))
                        .as("the bend of the elbow")
                        .isPositive();
            }
            assertThat(together).isNegative();
        }
    }

    @Test
    void anyOneHandedWeaponGoesUpAndThenStrikesAhead() {
        long seed = 0;
        for (String weapon : List.of("club", "sword", "axe", "dagger", "hammer", "mace", "cutlass", "hilt")) {
            Blueprint blueprint = person(weapon, ++seed);
            Clip attack = clip(blueprint, "attack");
            double strike = attack.events().get(0).time();

            assertThat(between(at(blueprint, attack, 0.75 * strike), "arm_near_shoulder", "arm_near_grip")
                            .unit()
                            .y())
                    .as(weapon)
                    .isGreaterThan(0.7);
            assertThat(between(at(blueprint, attack, strike), "arm_near_shoulder", "arm_near_grip")
                            .unit()
                            .x())
                    .as(weapon)
                    .isGreaterThan(0.7);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"spear", "staff", "crook", "none"})
    void aPoleOrAFistIsDrawnBackAndThrust(String weapon) {
        Blueprint blueprint = person(weapon, weapon.length());
        Clip attack = clip(blueprint, "attack");
        double strike = attack.events().get(0).time();

        assertThat(between(at(blueprint, attack, 0.72 * strike), "arm_near_shoulder", "arm_near_elbow")
                        .unit()
                        .x())
                .isLessThan(-0.7);
        assertThat(between(at(blueprint, attack, 1.15 * strike), "arm_near_shoulder", "arm_near_grip")
                        .unit()
                        .x())
                .isGreaterThan(0.9);
    }

    /** A sheet bends with the flesh near it, which a blade must not. */
    @Test
    void aSwordKeepsItsShapeInTheSwing() {
        Blueprint blueprint = person("sword", 1);
        Creature creature = Creature.of(blueprint, Options.DEFAULT.withTextureSize(96));
        float[] rest = Meshes.rest(creature);
        Pose pose = at(blueprint, clip(blueprint, "attack"), 0.45);
        float[] swung = creature.mesh().skinned(pose);
        int grip = creature.rig().indexOf("arm_near_grip");
        int tip = IntStream.range(0, creature.mesh().vertexCount())
                .boxed()
                .max(Comparator.comparingDouble(
                        vertex -> Meshes.point(rest, vertex).x()))
                .orElseThrow();

        assertThat(Meshes.point(swung, tip).distance(Shot.places(pose)[grip]))
                .isCloseTo(
                        Meshes.point(rest, tip)
                                .distance(creature.rig().joint(grip).position()),
                        within(1e-3));
    }
}
