package dev.bestiary.motion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bestiary.Creature;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.KeyedClip;
import dev.bestiary.blueprint.KeyedClip.KeyPose;
import dev.bestiary.blueprint.Role;
import dev.bestiary.file.CreatureFile;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bodies as beginners type them: without sockets, and lying any way. */
class TypedBodiesTest {
    @ParameterizedTest
    @ValueSource(strings = {"pegs", "stick"})
    void everyJointKeepsItsNameAndPlaceAndTheFileItsBones(String name) throws IOException {
        Blueprint typed = typed(name);
        Creature creature = Creature.of(typed);
        Map<String, Vec2> places = new HashMap<>();
        for (Bone bone : typed.bones()) {
            places.put(
                    bone.name(), places.getOrDefault(bone.parent(), Vec2.ZERO).plus(bone.offset()));
            assertThat(creature.rig().joint(creature.rig().indexOf(bone.name())).position())
                    .isEqualTo(places.get(bone.name()));
        }
        assertThat(creature.blueprint()).isSameAs(typed);
        assertThat(typed.withSockets().withSockets())
                .isEqualTo(typed.withSockets())
                .isNotEqualTo(typed);
    }

    @Test
    void legsOfOneSegmentSwingWhileTheTrunkStaysLevel() throws IOException {
        List<Pose> walk = walk(typed("pegs"));

        assertThat(range(walk, pose -> line(pose, "chest", "fore_foot").angle()))
                .isGreaterThan(0.5);
        assertThat(range(walk, pose -> line(pose, "hips", "hind_foot").angle())).isGreaterThan(0.5);
        assertThat(range(walk, pose -> line(pose, "hips", "chest").angle())).isLessThan(0.1);
    }

    @Test
    void straightKneesBendForwardAndThighsSwing() throws IOException {
        List<Pose> walk = walk(typed("stick"));
        for (String side : List.of("left ", "right ")) {
            assertThat(walk)
                    .allMatch(pose ->
                            line(pose, "hips", side + "knee").cross(line(pose, side + "knee", side + "foot")) <= 0);
            assertThat(range(walk, pose -> line(pose, "hips", side + "knee").angle()))
                    .isGreaterThan(0.5);
        }
    }

    @Test
    void theFoxsTailSwingsFromItsBaseWithoutTurningItsHips() throws IOException {
        Creature fox = Creature.of(
                CreatureFile.read(Path.of("../assets/Creatures/fox.creature")).blueprint());
        Pose pose = new Pose(fox.rig());
        int base = fox.rig().joint(fox.rig().indexOf("tail1")).parent();
        Vec2 before = line(pose, "hips", "tail1");
        pose.setAngle(base, -0.8);

        assertThat(before.cross(line(pose, "hips", "tail1"))).isNegative();
        for (int joint = 0; joint < fox.rig().size(); joint++) {
            if (fox.rig().joint(joint).role() != Role.TAIL) {
                assertThat(pose.position(joint).distance(fox.rig().joint(joint).position()))
                        .isLessThan(1e-9);
            }
        }
    }

    @Test
    void aSocketDoesNotChangeTheOutline() throws IOException {
        Blueprint fox =
                CreatureFile.read(Path.of("../assets/Creatures/fox.creature")).blueprint();
        Blueprint roleless = fox.withBones(fox.bones().stream()
                .map(bone -> bone.role() == Role.TAIL ? bone.withRole(Role.NONE) : bone)
                .toList());

        assertThat(Rig.of(fox).size()).isGreaterThan(Rig.of(roleless).size());
        assertThat(Creature.of(fox).stages().outlines())
                .isEqualTo(Creature.of(roleless).stages().outlines());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void aWormSnakesAndGoesHeadFirstWhicheverWayItLies(int quarters) throws IOException {
        Blueprint typed = typed("worm");
        Blueprint worm = typed.withBones(typed.bones().stream()
                .map(bone -> bone.withOffset(bone.offset().rotated(quarters * Math.PI / 2)))
                .toList());
        assertThat(range(
                        walk(worm),
                        pose -> line(pose, "a", "b")
                                .unit()
                                .cross(line(pose, "b", "c").unit())))
                .isGreaterThan(0.5);

        Animator animator = new Animator(worm);
        animator.setVelocity(-0.6, 0.8);
        Vec2[] world = Shot.of(Shot.run(animator, 10)).world();
        assertThat(world[0].minus(world[4]).unit().dot(new Vec2(-0.6, 0.8))).isGreaterThan(0.95);
    }

    @Test
    void aClipMayKeyAnAddedSocketAndIsSavedWithIt() throws IOException {
        KeyedClip kick = new KeyedClip("kick", 1, List.of(KeyPose.of(0, Map.of("fore_foot_socket", 1.0))));
        CreatureFile file = CreatureFile.of(typed("pegs").withClips(List.of(kick)));

        assertThat(CreatureFile.parse(new String(file.toBytes(), StandardCharsets.UTF_8)))
                .isEqualTo(file);
    }

    @Test
    void noGeneratedCreatureLacksASocket() {
        for (BodyPlan plan : BodyPlan.stock()) {
            for (int seed = 1; seed <= 100; seed++) {
                Blueprint blueprint = plan.blueprint(seed);
                assertThat(blueprint.withSockets()).isSameAs(blueprint);
            }
        }
    }

    private static Blueprint typed(String name) throws IOException {
        return CreatureFile.read(Path.of("src/test/resources/typed", name + ".creature"))
                .blueprint();
    }

    private static List<Pose> walk(Blueprint blueprint) {
        Clip clip = Clip.of(blueprint).get(1);
        Rig rig = Rig.of(blueprint);
        List<Pose> poses = Stream.generate(() -> new Pose(rig)).limit(24).toList();
        for (int i = 0; i < poses.size(); i++) {
            clip.sample(clip.duration() * i / poses.size(), poses.get(i));
        }
        return poses;
    }

    private static Vec2 line(Pose pose, String from, String to) {
        return pose.position(pose.rig().indexOf(to))
                .minus(pose.position(pose.rig().indexOf(from)));
    }

    private static double range(List<Pose> poses, ToDoubleFunction<Pose> measure) {
        DoubleSummaryStatistics values = poses.stream().mapToDouble(measure).summaryStatistics();
        return values.getMax() - values.getMin();
    }
}
