package dev.bestiary;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Role;
import dev.bestiary.export.Glb;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.options.Style;
import dev.bestiary.plan.BodyPlan;
import java.io.IOException;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Rules of glTF 2.0 that rest on the creature and not on the writer, for bodies and speeds that no plan would make. */
class GlbRulesTest {
    private static final int TANGLES = Meshes.LONG ? 24 : 8;

    @Test
    void tanglesWithRandomRolesGiveFiniteKeysInStrictOrder() throws IOException {
        for (int seed = 0; seed < TANGLES; seed++) {
            Dice dice = new Dice(seed, "roles");
            Blueprint tangle = RandomBlueprintTest.tangle(dice);
            Blueprint moving = tangle.withBones(tangle.bones().stream()
                            .map(bone -> bone.withRole(dice.pick(List.of(Role.LEG, dice.pick(List.of(Role.values()))))))
                            .toList())
                    .withMovement(new Movement(
                            dice.pick(List.of(Movement.Kind.values())), dice.pick(List.of(0.001, 1.0, 10_000.0))));

            checkAnimations(Glb.toBytes(Creature.of(moving, Blueprints.SMALL)), "seed " + seed);
        }
    }

    @Test
    void everyNormalFacesOutOfTheSurface() {
        for (BodyPlan plan : BodyPlan.stock()) {
            for (Style style : Style.values()) {
                IntBuffer normals = Creature.of(plan.blueprint(1), Blueprints.SMALL.withStyle(style))
                        .normalMap()
                        .pixels();

                assertThat(IntStream.range(0, normals.limit())
                                .map(i -> normals.get(i) & 0xFF)
                                .min()
                                .orElseThrow())
                        .as("the least blue of %s, %s", plan, style)
                        .isGreaterThan(127);
            }
        }
    }

    private static void checkAnimations(byte[] glb, String label) throws IOException {
        GlbModel model = new GlbModel(glb);
        JsonNode gltf = model.gltf;
        assertThat(gltf.get("animations")).hasSizeGreaterThanOrEqualTo(3);
        for (JsonNode animation : gltf.get("animations")) {
            for (JsonNode sampler : animation.get("samplers")) {
                double[] times = model.floats(sampler.get("input"));
                assertThat(times).as(label).startsWith(0).isSorted();
                assertThat(Arrays.stream(times).distinct().count()).as(label).isEqualTo(times.length);
                assertThat(Arrays.stream(model.floats(sampler.get("output"))).allMatch(Double::isFinite))
                        .as(label)
                        .isTrue();
            }
        }
    }
}
