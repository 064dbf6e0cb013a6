package dev.bestiary.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.action.Action;
import dev.bestiary.action.Event;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.KeyedClip;
import dev.bestiary.blueprint.KeyedClip.KeyPose;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Actions as a game meets them: live, as clips, and as events. */
class ActionTest {
    private static final Blueprint CAT = AnimatorTest.of(BodyPlan.WALKER, "cat");

    private final List<String> heard = new ArrayList<>();
    private final Animator cat = listenedTo(CAT);
    private Vec2 struck;

    @ParameterizedTest
    @CsvSource({
        "walker,  cat,        idle walk run wiggle attack hit die sleep eat jump land fall sit",
        "walker,  snake,      idle walk run wiggle attack hit die sleep eat jump land fall sit",
        "flyer,   eagle,      idle fly wiggle attack hit die sleep eat jump land fall sit takeoff walk",
        "flyer,   amphithere, idle fly wiggle attack hit die sleep eat",
        "swimmer, octopus,    idle swim wiggle attack hit die sleep eat"
    })
    void theActionsThatSuitABodyFollowItsOtherClips(String plan, String archetype, String names) {
        List<Clip> clips = Clip.of(AnimatorTest.of(BodyPlan.named(plan), archetype));

        assertThat(clips).extracting(Clip::name).containsExactly(names.split(" ", -1));
        for (Clip clip : clips) {
            assertThat(clip.loops())
                    .as(clip.name())
                    .isEqualTo(!"attack hit die jump land takeoff".contains(clip.name()));
            List<String> events =
                    switch (clip.name()) {
                        case "attack" -> List.of("strike");
                        case "jump", "takeoff" -> List.of("takeoff");
                        case "land" -> List.of("land");
                        default -> List.of();
                    };
            assertThat(clip.events())
                    .allMatch(event -> event.time() < clip.duration())
                    .extracting(Clip.Event::name)
                    .isEqualTo(events);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"ATTACK", "HIT", "DIE"})
    void aClipShowsWhatTheLiveActionDoesAndHoldsItsEnd(Action action) {
        Clip clip = clip(CAT, action);
        Pose pose = new Pose(cat.pose().rig());
        cat.play(action);
        for (double time = 0.1; time < clip.duration(); time += 0.1) {
            clip.sample(time, pose);
            Pose live = Shot.run(cat, 0.1).pose();
            for (String joint : List.of("root", "jaw")) {
                int index = pose.rig().indexOf(joint);
                assertThat(pose.angle(index)).as("%s at %s", joint, time).isCloseTo(live.angle(index), within(0.05));
            }
        }
        clip.sample(clip.duration(), pose);
        Vec2[] last = Shot.places(pose);
        clip.sample(clip.duration() * 1.4, pose);
        assertThat(Shot.places(pose)).isEqualTo(last);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void aStrikeIsHeardOnceAtItsClipsTimeAndAtTheJaws(int side) {
        cat.placeAt(10, 5);
        cat.setDirection(side > 0 ? 0 : Math.PI);
        cat.attack();
        double time = 0;
        for (; heard.isEmpty() && time < 1; time += 0.01) {
            cat.update(0.01);
        }

        assertThat(time).isCloseTo(clip(CAT, Action.ATTACK).events().get(0).time(), within(0.011));
        assertThat(struck.distance(Shot.of(cat).world()[cat.pose().rig().indexOf("jaw_2")]))
                .isLessThan(0.2);
        assertThat(cat.action()).isEqualTo(Action.ATTACK);
        assertThat(Shot.run(cat, 1).action()).isNull();
        assertThat(heard).containsExactly("STRIKE ATTACK", "END ATTACK");
    }

    @Test
    void aBlowBreaksOffAnAttackBeforeItStrikes() {
        cat.attack();
        Shot.run(cat, 0.1).flinch();
        Shot.run(cat, 1);

        assertThat(heard).containsExactly("END ATTACK", "END HIT");
    }

    @ParameterizedTest
    @EnumSource(names = {"SIT", "SLEEP", "EAT"})
    void aRestStopsItAndLastsUntilItIsSentSomewhere(Action rest) {
        cat.setVelocity(1, 0);
        Shot.run(cat, 1).play(rest);
        for (int frame = 0; frame < 600; frame++) {
            cat.stop();
            cat.play(rest);
            cat.update(1 / 60.0);
        }
        assertThat(cat.action()).isEqualTo(rest);
        assertThat(cat.isMoving()).isFalse();
        assertThat(heard).isEmpty();

        cat.setVelocity(1, 0);
        assertThat(Shot.run(cat, 1).action()).isNull();
        assertThat(heard).containsExactly("END " + rest);
    }

    @Test
    void theDeadIgnoreOrdersUntilTheyAreRaised() {
        cat.play(Action.DIE);
        cat.setVelocity(-1, 0);
        cat.attack();
        cat.flinch();
        assertThat(cat.jump(1)).isFalse();
        Shot.run(cat, 3);

        assertThat(cat.isDead()).isTrue();
        assertThat(cat.x()).isZero();
        assertThat(cat.mirror()).isEqualTo(1);
        assertThat(cat.pose().scaleY(cat.pose().rig().indexOf("eye"))).isLessThan(0.1);
        cat.endAction();
        assertThat(Shot.run(cat, 2).x()).isLessThan(-1);
        assertThat(heard).containsExactly("END DIE");
    }

    @Test
    void aListenerMayGiveOrders() {
        cat.setListener((event, action, x, y) -> {
            heard.add(event + " " + action);
            if (event == Event.END) {
                cat.play(action == Action.HIT ? Action.ATTACK : Action.SIT);
            }
        });
        cat.flinch();

        assertThat(Shot.run(cat, 3).action()).isEqualTo(Action.SIT);
        assertThat(heard).containsExactly("END HIT", "STRIKE ATTACK", "END ATTACK");
    }

    @Test
    void aBlueprintsOwnClipWinsAndTheActionPlaysIt() {
        KeyedClip own =
                new KeyedClip("jump", 0.8, List.of(KeyPose.of(0, Map.of()), KeyPose.of(0.4, Map.of("tail", -1.0))));
        Blueprint blueprint = CAT.withClips(List.of(own));
        Animator animator = listenedTo(blueprint);
        int tail = animator.pose().rig().indexOf("tail");
        Pose pose = new Pose(animator.pose().rig());
        clip(blueprint, Action.JUMP).sample(0.4, pose);
        animator.jump(2);

        assertThat(Clip.of(blueprint))
                .extracting(Clip::name)
                .containsOnlyOnce("jump")
                .startsWith("idle", "walk", "run", "wiggle", "jump");
        assertThat(pose.angle(tail)).isEqualTo(-1);
        assertThat(Shot.run(animator, 0.4).pose().angle(tail)).isCloseTo(-1, within(1e-6));
        assertThat(animator.y()).isGreaterThan(1);
        Shot.run(animator, 2);
        assertThat(heard).containsExactly("TAKEOFF JUMP", "END JUMP", "LAND LAND", "END FALL", "END LAND");
    }

    @Test
    void aScorpionStingsOverItsBack() {
        Animator scorpion = attacking("scorpion");

        assertThat(struck.x()).isGreaterThan(scorpion.pose().position(0).x());
        assertThat(struck.y()).isGreaterThan(place(scorpion, "skull").y());
        assertThat(struck.distance(place(scorpion, "tail_5"))).isLessThan(struck.distance(place(scorpion, "skull")));
    }

    @Test
    void aRamButtsWithItsHeadDownAndItsMouthShut() {
        Animator ram = attacking("ram");

        assertThat(place(ram, "face").minus(place(ram, "skull")).angle()).isLessThan(-0.6);
        assertThat(ram.pose().angle(ram.pose().rig().indexOf("jaw"))).isZero();
    }

    @Test
    void aSnakeCoilsToSleepAndADeadBeetleLiesOnItsBack() {
        Animator snake = listenedTo(AnimatorTest.utmost("snake", "length"));
        double length = width(snake);
        snake.play(Action.SLEEP);
        assertThat(width(Shot.run(snake, 3))).isLessThan(0.6 * length);

        Animator beetle = listenedTo(AnimatorTest.of(BodyPlan.WALKER, "beetle"));
        beetle.play(Action.DIE);
        Shot shot = Shot.of(Shot.run(beetle, 3));
        for (int foot : Shot.feet(beetle.pose().rig())) {
            assertThat(shot.local()[foot].y()).isGreaterThan(shot.local()[0].y());
        }
    }

    @Test
    void aLandingSquashesTheTrunkAndKeepsItsArea() {
        Pose pose = new Pose(cat.pose().rig());
        clip(CAT, Action.LAND).sample(0.1, pose);
        Rig.Joint next = pose.rig().joint(1);
        double length =
                pose.position(1).distance(pose.position(0)) / next.offset().length();

        assertThat(length).isGreaterThan(1.08);
        assertThat(length * pose.scaleY(0)).isCloseTo(1, within(0.02));
    }

    @Test
    void badInputIsRefusedByName() {
        assertThatIllegalArgumentException().isThrownBy(() -> cat.jump(0)).withMessageContaining("height");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> cat.setGravity(-9.81))
                .withMessageContaining("gravity");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> cat.knockBack(Double.NaN, 0))
                .withMessageContaining("velocity");
        assertThat(cat.play(Action.TAKEOFF)).isFalse();
        assertThat(cat.action()).isNull();
    }

    private Animator attacking(String archetype) {
        Animator animator = listenedTo(AnimatorTest.of(BodyPlan.WALKER, archetype));
        animator.attack();
        for (int frame = 0; heard.isEmpty() && frame < 100; frame++) {
            animator.update(0.01);
        }
        return animator;
    }

    private Animator listenedTo(Blueprint blueprint) {
        Animator animator = new Animator(blueprint);
        animator.setListener((event, action, x, y) -> {
            heard.add(event + " " + action);
            struck = new Vec2(x, y);
        });
        return animator;
    }

    private static Vec2 place(Animator animator, String joint) {
        return animator.pose().position(animator.pose().rig().indexOf(joint));
    }

    private static double width(Animator animator) {
        DoubleSummaryStatistics xs =
                Arrays.stream(Shot.places(animator.pose())).mapToDouble(Vec2::x).summaryStatistics();
        return xs.getMax() - xs.getMin();
    }

    private static Clip clip(Blueprint blueprint, Action action) {
        return Clip.of(blueprint).stream()
                .filter(clip -> clip.name().equals(action.clipName()))
                .findFirst()
                .orElseThrow();
    }
}
