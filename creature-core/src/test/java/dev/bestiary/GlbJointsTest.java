package dev.bestiary;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.bestiary.GlbModel.Matrix;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.export.Glb;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.motion.Clip;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A model's joints are aimed along their bones, and pose its vertices as the rig's do. */
class GlbJointsTest {
    private static final JsonNode REST = MissingNode.getInstance();

    /** Besides one of each plan, birds whose wings are scaled along X and along Y. */
    static Stream<Blueprint> blueprints() {
        return Stream.concat(
                BodyPlan.stock().stream().map(plan -> plan.blueprint(5)),
                Stream.of(bird(new Vec2(-0.3, 0.1)), bird(new Vec2(-0.1, 0.3))));
    }

    private static Blueprint bird(Vec2 span) {
        List<Bone> bones = new ArrayList<>(List.of(
                Bone.root("hips").withRole(Role.SPINE),
                bone("tail", "hips", new Vec2(-2, 0.3), Role.TAIL),
                bone("chest", "hips", new Vec2(0.6, 0.2), Role.SPINE),
                Bone.of("wing0", "chest", -0.1, 0.1).withRole(Role.WING)));
        for (int i = 1; i <= 4; i++) {
            bones.add(bone("wing" + i, "wing" + (i - 1), span.rotated(0.2 * (i - 2)), Role.WING));
        }
        return Blueprint.of("bird", bones)
                .withMovement(BodyPlan.FLYER.blueprint(0).movement());
    }

    private static Bone bone(String name, String parent, Vec2 offset, Role role) {
        return Bone.of(name, parent, offset.x(), offset.y()).withRole(role).withShape(new Shape.Capsule(0.1));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("blueprints")
    void jointsAreAimedAndNoVertexMovesForIt(Blueprint blueprint) throws IOException {
        Creature creature = Creature.of(blueprint, Blueprints.SMALL);
        GlbModel model = new GlbModel(Glb.toBytes(creature));

        assertAimed(creature.rig(), model.joints(REST, 0));
        assertThat(furthest(creature, new Pose(creature.rig()), model.skinning(REST, 0)))
                .isLessThan(1e-5);
        assertThat(model.gltf.get("animations")).hasSameSizeAs(creature.clipNames());
        for (JsonNode animation : model.gltf.get("animations")) {
            Clip clip = creature.clip(animation.get("name").asText());
            Pose pose = new Pose(creature.rig());
            for (double share = 0; share < 1; share += 0.137) {
                double time = share * clip.duration();
                clip.sample(time, pose);
                assertThat(furthest(creature, pose, model.skinning(animation, time)))
                        .as("%s at %s", clip.name(), time)
                        .isLessThan(0.002);
            }
        }
    }

    @Test
    void aForkPointsAlongTheTrunkAndATipGoesStraightOn() throws IOException {
        Creature bird = Creature.of(bird(new Vec2(-0.1, 0.3)), Blueprints.SMALL);
        Matrix[] joints = new GlbModel(Glb.toBytes(bird)).joints(REST, 0);

        assertThat(joints[0].y().distance(new Vec2(0.6, 0.2).unit())).isLessThan(1e-5);
        assertThat(joints[bird.rig().indexOf("tail")].y().distance(new Vec2(-2, 0.3).unit()))
                .isLessThan(1e-5);
    }

    /** A wing that beats, or jelly, is scaled along one of the creature's axes, so its joints can only point that way. */
    private static void assertAimed(Rig rig, Matrix[] joints) {
        for (int joint = 0; joint < rig.size(); joint++) {
            int parent = joint;
            List<Rig.Joint> children = rig.joints().stream()
                    .filter(child -> child.parent() == parent)
                    .toList();
            String name = rig.joint(joint).name();
            assertThat(joints[joint].origin().distance(rig.joint(joint).position()))
                    .as(name)
                    .isLessThan(1e-5);
            if (children.size() == 1 && children.get(0).offset().length() > 0) {
                Vec2 bone = children.get(0).offset().unit();
                Vec2 aim = joints[joint].y();
                boolean wing = List.of(Role.WING, Role.INSECT_WING)
                        .contains(rig.joint(joint).role());
                boolean jelly = rig.joint(joint).role() == Role.SPINE
                        && name.startsWith("spine")
                        && rig.joints().stream().anyMatch(each -> each.name().equals("crown"));
                if ((wing || jelly) && Math.abs(aim.x() * aim.y()) < 1e-5) {
                    assertThat(aim.dot(bone)).as(name).isPositive();
                } else {
                    assertThat(aim.distance(bone)).as(name).isLessThan(1e-5);
                }
            }
        }
    }

    /** Returns how far the worst vertex is from where the library puts it, as a share of the creature's size. */
    private static double furthest(Creature creature, Pose pose, Matrix[] skinning) {
        float[] exact = creature.mesh().skinned(pose);
        float[] rest = Meshes.rest(creature);
        float[] weights = Meshes.array(creature.mesh().weights());
        int[] joints = Meshes.array(creature.mesh().joints());
        double worst = IntStream.range(0, creature.mesh().vertexCount())
                .mapToDouble(vertex -> {
                    Vec2 sum = Vec2.ZERO;
                    for (int i = 4 * vertex; i < 4 * vertex + 4; i++) {
                        sum = sum.plus(skinning[joints[i]]
                                .point(Meshes.point(rest, vertex))
                                .times(weights[i]));
                    }
                    return sum.distance(Meshes.point(exact, vertex));
                })
                .max()
                .orElseThrow();
        return worst
                / Math.max(
                        creature.mesh().bounds().width(),
                        creature.mesh().bounds().height());
    }
}
