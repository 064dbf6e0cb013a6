package dev.bestiary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.blueprint.Role;
import dev.bestiary.genome.GenePool;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Skinning;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Pose;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FarTurnsTest {
    private static final List<Integer> DEGREES = List.of(-180, -120, 120, 180);
    /** Less than the width of an ink line. */
    private static final double MOST_SLIP = 0.005;

    @ParameterizedTest
    @CsvSource({"walker, cat", "walker, boar", "walker, grazer", "flyer, dragon", "swimmer, perch"})
    void aFaceRidesRigidlyWithItsEyesAndJaw(String plan, String archetype) {
        Creature creature = creature(plan, "archetype", archetype);
        FarTurns turns = new FarTurns(creature);
        for (Skinning skinning : List.of(Skinning.LINEAR, Skinning.DUAL_QUATERNION)) {
            for (int degrees : DEGREES) {
                assertThat(turns.turn(creature.rig().indexOf("head"), degrees, skinning)
                                .slip())
                        .isLessThan(MOST_SLIP);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"walker, lizard, TAIL", "walker, raptor, TAIL", "flyer, crow, TAIL", "walker, giraffe, NECK"})
    void whatIsTurnedOverTheTrunkPassesInFrontOfIt(String plan, String archetype, Role role) {
        Creature creature = creature(plan, "archetype", archetype);
        FarTurns turns = new FarTurns(creature);
        int crossing = 0;
        int buried = 0;
        for (int joint = 0; joint < creature.rig().size(); joint++) {
            for (int degrees = -180;
                    degrees <= 180 && creature.rig().joint(joint).role() == role;
                    degrees += 30) {
                FarTurns.Faults faults = turns.turn(joint, degrees, Skinning.DUAL_QUATERNION);
                crossing += faults.crossing();
                buried += faults.buried();
            }
        }

        assertThat(crossing).isGreaterThan(50);
        assertThat(buried).isLessThan(crossing / 4);
    }

    @ParameterizedTest
    @CsvSource({"ruff, collar, head", "ruff, ruff, head", "shell, shell, rump", "shell, shell, chest"})
    void aManeOrAShellKeepsItsShape(String covering, String layer, String joint) {
        Creature creature = creature("walker", "archetype", "lizard", "tail", "taper", "covering", covering);
        Pose pose = new Pose(creature.rig());
        pose.setAngle(creature.rig().indexOf(joint), 2.5);
        float[] rest = Meshes.rest(creature);
        float[] posed = creature.mesh().skinned(pose);
        Stages.Run run = creature.stages().runs().stream()
                .filter(any -> any.layer().name().equals(layer))
                .findFirst()
                .orElseThrow();
        Vec2 from = Meshes.point(rest, run.firstVertex());
        Vec2 to = Meshes.point(posed, run.firstVertex());
        for (int vertex = run.firstVertex(); vertex < run.firstVertex() + run.vertexCount(); vertex++) {
            assertThat(Meshes.point(posed, vertex).distance(to))
                    .isCloseTo(Meshes.point(rest, vertex).distance(from), within(1e-3));
        }
    }

    /** The usual run takes the first archetype of each plan. */
    @Test
    void everyJointOfEveryArchetype() {
        for (BodyPlan plan : BodyPlan.stock().stream()
                .filter(any -> !any.equals(BodyPlan.CLASSIC))
                .toList()) {
            int crossing = 0;
            int buried = 0;
            double thinned = 0;
            double thinnedByLinear = 0;
            List<String> archetypes = plan.genes().gene("archetype").choices();
            for (String archetype : Boolean.getBoolean("bestiary.long") ? archetypes : archetypes.subList(0, 1)) {
                Creature creature = creature(plan.name(), "archetype", archetype);
                FarTurns turns = new FarTurns(creature);
                for (int joint = 1; joint < creature.rig().size(); joint++) {
                    String name = creature.rig().joint(joint).name();
                    for (int degrees : DEGREES) {
                        FarTurns.Faults faults = turns.turn(joint, degrees, Skinning.DUAL_QUATERNION);
                        // The skull's joint twists a face within its own head, which neither gaits nor the mouse do.
                        assertThat(name.startsWith("skull") ? 0 : faults.slip())
                                .as("%s %s by %d", archetype, name, degrees)
                                .isLessThan(MOST_SLIP);
                        crossing += faults.crossing();
                        buried += faults.buried();
                        thinned += faults.thinned();
                        thinnedByLinear +=
                                turns.turn(joint, degrees, Skinning.LINEAR).thinned();
                    }
                }
            }
            System.out.printf(
                    "Far turns of %s: %d of %d buried, outline thinned %.1f, and by linear blending %.1f%n",
                    plan.name(), buried, crossing, thinned, thinnedByLinear);
            assertThat(thinned).as(plan.name()).isLessThan(thinnedByLinear);
        }
    }

    /** Takes genes and their choices in turn. */
    private static Creature creature(String name, String... locks) {
        BodyPlan plan = BodyPlan.named(name);
        GenePool pool = plan.genes();
        for (int i = 0; i < locks.length; i += 2) {
            pool = pool.lock(locks[i], locks[i + 1]);
        }
        return Creature.of(plan.blueprint(pool.draw(1)), Blueprints.SMALL);
    }
}
