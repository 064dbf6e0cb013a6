package dev.bestiary;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bestiary.action.Action;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Role;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.motion.Animator;
import dev.bestiary.motion.Clip;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Tangles with roles that make no sense: legs that point up, bones of no length, a body that is one point. */
class RandomMotionTest {
    @Test
    void anyTangleWithAnyRolesHasFinitePoses() {
        // The last two have a leg whose sole is above its hip, which is rare.
        IntStream seeds = IntStream.concat(IntStream.range(0, Meshes.LONG ? 600 : 100), IntStream.of(2681, 3743));

        assertThat(seeds.parallel().filter(seed -> !movesSoundly(seed)))
                .as("seeds")
                .isEmpty();
    }

    private static boolean movesSoundly(int seed) {
        Dice dice = new Dice(seed, "roles");
        Blueprint tangle = RandomBlueprintTest.tangle(dice);
        List<Bone> bones = tangle.bones().stream()
                .map(bone -> bone.withRole(dice.pick(List.of(Role.LEG, dice.pick(List.of(Role.values()))))))
                .toList();
        Movement movement =
                new Movement(dice.pick(List.of(Movement.Kind.values())), dice.pick(List.of(0.001, 1.0, 10_000.0)));
        Blueprint blueprint = tangle.withBones(bones).withMovement(movement);
        boolean sound = true;
        Pose pose = new Pose(Rig.of(blueprint));
        List<Clip> clips = Clip.of(blueprint);
        // Recording a clip is slow, so each tangle takes its first three and one at random.
        for (Clip clip : List.of(clips.get(0), clips.get(1), clips.get(2), new Dice(seed, "clip").pick(clips))) {
            clip.sample(0.3, pose);
            sound &= isFinite(pose);
        }
        Animator animator = new Animator(blueprint);
        animator.setGround(x -> 0.3 * StrictMath.sin(x));
        for (int frame = 0; frame < 90; frame++) {
            if (frame % 15 == 0) {
                command(animator, dice);
            }
            animator.update(frame % 7 == 0 ? 0 : 1 / 60.0);
            sound &= isFinite(animator.pose()) && Double.isFinite(animator.x() + animator.y() + animator.rotation());
        }
        return sound;
    }

    private static void command(Animator animator, Dice dice) {
        dice.pick(List.<Runnable>of(
                        () -> animator.setVelocity(dice.range(-3, 3), dice.range(-3, 3)),
                        () -> animator.setTarget(animator.x(), animator.y()),
                        () -> animator.lookAt(animator.x(), animator.y()),
                        () -> animator.play(dice.pick(List.of(Action.values()))),
                        () -> animator.knockBack(dice.range(-3, 3), dice.range(-3, 3)),
                        () -> animator.setWater(x -> x < 0 ? Double.NaN : 1),
                        () -> animator.follow(animator.x() + 0.1, animator.y() + dice.range(-1, 1), 0.1),
                        () -> animator.jump(1),
                        animator::stop,
                        animator::attack,
                        animator::flinch,
                        animator::turnRound))
                .run();
    }

    private static boolean isFinite(Pose pose) {
        return IntStream.range(0, pose.rig().size())
                .mapToDouble(i -> pose.angle(i) + pose.shiftX(i) + pose.shiftY(i) + pose.scaleX(i) + pose.scaleY(i))
                .allMatch(Double::isFinite);
    }
}
