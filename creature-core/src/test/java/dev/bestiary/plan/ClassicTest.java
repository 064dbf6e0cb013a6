package dev.bestiary.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bestiary.Blueprints;
import dev.bestiary.Creature;
import dev.bestiary.Meshes;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.rig.Rig;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ClassicTest {
    @Test
    void everySeedIsSoundAndKeepsTheThesissThreeRules() {
        List<Integer> vertices = IntStream.range(0, Meshes.SEEDS)
                .parallel()
                .mapToObj(seed -> {
                    Blueprint blueprint = BodyPlan.CLASSIC.blueprint(seed);
                    Creature creature = Creature.of(blueprint, Blueprints.SMALL);
                    Meshes.validate(creature, "seed " + seed);
                    assertThat(Meshes.thinShare(creature))
                            .as("thin triangles, seed %d", seed)
                            .isLessThanOrEqualTo(0.02);
                    assertRules(Creature.of(blueprint.withEyes(List.of()), Blueprints.SMALL), "seed " + seed);

                    assertThat(eyesWithFlesh(creature))
                            .as("eyes, seed %d", seed)
                            .isEqualTo(blueprint.eyes().size());
                    return creature.mesh().vertexCount();
                })
                .toList();

        assertThat(Meshes.median(vertices)).isLessThanOrEqualTo(1000);
    }

    private static long eyesWithFlesh(Creature creature) {
        return IntStream.of(Meshes.array(creature.mesh().joints()))
                .distinct()
                .filter(joint -> creature.rig().joint(joint).role() == Role.EYE)
                .count();
    }

    private static void assertRules(Creature creature, String seed) {
        Rig rig = creature.rig();
        List<Bone> bones = creature.blueprint().bones();
        assertThat(creature.stages().outlines())
                .as("one piece without holes, %s", seed)
                .hasSize(1);
        for (int i = 1; i < bones.size(); i++) {
            Bone bone = bones.get(i);
            Bone parent = bones.get(rig.joint(i).parent());
            if (bone.hasFlesh() && parent.hasFlesh()) {
                assertThat(bone.shape().thickness() / parent.shape().thickness())
                        .as("neighbours, %s", seed)
                        .isBetween(1 / 1.5, 1.5);
            } else if (!bone.hasFlesh()) {
                assertThat(bone.offset().length())
                        .as("pivot, %s", seed)
                        .isGreaterThan(parent.shape().thickness());
            }
            for (int other = 1; other < i; other++) {
                Vec2 a = rig.joint(i).position();
                Vec2 b = rig.joint(other).position();
                if (bone.name().endsWith("_foot") && bones.get(other).name().endsWith("_foot") && a.x() * b.x() > 0) {
                    double x = Math.abs(a.x()) < Math.abs(b.x()) ? a.x() : b.x();
                    double least = IntStream.range(1, 10)
                            .mapToDouble(step -> creature.stages()
                                    .density(x, a.toward(b, step / 10.0).y()))
                            .min()
                            .orElseThrow();
                    assertThat(least).as("a gap between limbs, %s", seed).isLessThan(0.5);
                }
            }
        }
    }
}
