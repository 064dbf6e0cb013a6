package dev.bestiary.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.Creature;
import dev.bestiary.action.Action;
import dev.bestiary.action.Medium;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Options;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Wings work on any body that is seen from the side, whatever it was drawn for. */
class WingedWalkerTest {
    private static final double FRAME = 1 / 60.0;

    static Stream<Named<Blueprint>> walkers() {
        return Stream.of("snake", "snail", "raptor", "hound", "beetle", "centipede")
                .map(archetype -> Named.of(archetype, winged(stock(BodyPlan.WALKER, archetype))));
    }

    @ParameterizedTest
    @MethodSource("walkers")
    void itHasTheClipsOfAWalkerAndOfAFlyer(Blueprint blueprint) {
        Creature creature = Creature.of(blueprint, Options.DEFAULT.withTextureSize(128));
        assertThat(creature.clipNames())
                .startsWith("idle", "walk", "run", "fly", "wiggle")
                .contains("jump", "land", "takeoff");
        double raised = creature.rig().joint(tip(creature.rig())).position().y();
        assertThat(tipHeights(blueprint, "walk").getMax()).isLessThan(raised - 0.2);
        assertThat(tipHeights(blueprint, "fly").getMax()
                        - tipHeights(blueprint, "fly").getMin())
                .isGreaterThan(0.7);
        Pose pose = new Pose(creature.rig());
        for (int i = 0; i < 8; i++) {
            creature.clip("walk").sample(i * creature.clip("walk").duration() / 8, pose);
            assertThat(Survey.lowest(creature.mesh(), pose)).isCloseTo(0, within(0.05));
        }
    }

    @ParameterizedTest
    @MethodSource("walkers")
    void itTakesOffFliesAndLandsWithOrWithoutGround(Blueprint blueprint) {
        for (boolean given : List.of(true, false)) {
            Animator animator = new Animator(blueprint);
            animator.setGround(given ? x -> 0 : null);
            animator.setVelocity(1, 0);
            assertThat(Shot.run(animator, 0.5).medium()).isEqualTo(Medium.GROUND);
            animator.setTarget(3, 2, 2);
            assertThat(Shot.run(animator, 4).isFlying()).isTrue();
            assertThat(new Vec2(animator.x(), animator.y()).distance(new Vec2(3, 2)))
                    .isLessThan(0.05);
            assertThat(animator.play(Action.LAND)).isTrue();
            assertThat(Shot.run(animator, 3).medium()).isEqualTo(Medium.GROUND);
            assertThat(animator.y()).isCloseTo(0, within(0.06));

            assertThat(animator.play(Action.TAKEOFF)).isTrue();
            assertThat(Shot.run(animator, 1.5).isFlying()).isTrue();
            animator.play(Action.DIE);
            assertThat(Shot.run(animator, 2).medium()).isEqualTo(Medium.GROUND);
            assertThat(animator.y()).isCloseTo(0, within(0.06));
        }
    }

    @ParameterizedTest
    @MethodSource("walkers")
    void aJumpOrAShortDropIsNoFlight(Blueprint blueprint) {
        Animator animator = new Animator(blueprint);
        double drop = 1.5 * animator.stepHeight();
        animator.setGround(x -> x < 2 ? 0 : -drop);
        animator.setVelocity(1.5, 0);
        animator.play(Action.JUMP);
        for (int frame = 0; frame < 240; frame++) {
            animator.update(FRAME);
            assertThat(animator.isFlying()).isFalse();
        }
        assertThat(animator.y()).isCloseTo(-drop, within(0.01));
    }

    @Test
    void oneThatIsMovedFliesOnlyAfterItTakesOff() {
        for (boolean given : List.of(true, false)) {
            Animator animator = new Animator(winged(stock(BodyPlan.WALKER, "hound")));
            animator.setGround(given ? x -> 0 : null);
            assertThat(lead(animator, 0.5).isFlying()).isFalse();
            assertThat(lead(animator, 0).medium()).isEqualTo(Medium.GROUND);
            animator.play(Action.TAKEOFF);
            assertThat(lead(animator, 2).isFlying()).isTrue();
            assertThat(lead(animator, 1).isFlying()).isTrue();
            assertThat(lead(animator, 0).medium()).isEqualTo(Medium.GROUND);
        }
    }

    @Test
    void itDrawsUpItsLegsInFlightAndLandsLevel() {
        Animator animator = new Animator(winged(AnimatorTest.utmost("horse", "legLength")));
        Rig rig = animator.pose().rig();
        animator.setTarget(20, 6, 3);
        Vec2[] places = Shot.places(Shot.run(animator, 8).pose());
        for (int foot : Shot.feet(rig)) {
            assertThat(places[0].y() - places[foot].y())
                    .isLessThan(0.95 * rig.joint(0).position().y());
        }
        animator.play(Action.LAND);
        for (int frame = 0; frame < 600 && animator.isFlying(); frame++) {
            animator.update(FRAME);
        }
        assertThat(animator.medium()).isEqualTo(Medium.GROUND);
        assertThat(animator.pose().angle(0)).isCloseTo(0, within(0.25));
    }

    @Test
    void aSwimmerBeatsItsWingsUnderWaterButCannotFly() {
        Blueprint fish = winged(stock(BodyPlan.SWIMMER, "perch"));
        assertThat(tipHeights(fish, "swim").getMax() - tipHeights(fish, "swim").getMin())
                .isGreaterThan(0.4);
        assertThat(Clip.of(fish)).extracting(Clip::name).doesNotContain("fly", "takeoff");
    }

    @Test
    void aFlyerWithLegsHasAWalkWhoseFeetKeepPaceWithIt() {
        Blueprint griffin = stock(BodyPlan.FLYER, "griffin");
        Clip walk = clip(griffin, "walk");
        Pose pose = new Pose(Rig.of(griffin));
        int foot = Shot.feet(pose.rig())[0];
        double step = walk.duration() / 40;
        long still = IntStream.range(0, 40)
                .filter(i -> {
                    walk.sample(i * step, pose);
                    double from = Shot.places(pose)[foot].x();
                    walk.sample((i + 1) * step, pose);
                    return Math.abs((from - Shot.places(pose)[foot].x()) / step / walk.speed() - 1) < 0.05;
                })
                .count();
        assertThat(still).isBetween(16L, 34L);
    }

    /** Moves it evenly to a height in a second, and holds it there for a moment. */
    private static Animator lead(Animator animator, double y) {
        double from = animator.y();
        for (int frame = 1; frame <= 70; frame++) {
            animator.follow(0, from + (y - from) * Math.min(1, frame / 60.0), FRAME);
        }
        return animator;
    }

    private static DoubleSummaryStatistics tipHeights(Blueprint blueprint, String name) {
        Clip clip = clip(blueprint, name);
        Pose pose = new Pose(Rig.of(blueprint));
        return IntStream.range(0, 12)
                .mapToDouble(i -> {
                    clip.sample(i * clip.duration() / 12, pose);
                    return Shot.places(pose)[tip(pose.rig())].y();
                })
                .summaryStatistics();
    }

    private static int tip(Rig rig) {
        return rig.indexOf("extra_wing_tip");
    }

    private static Clip clip(Blueprint blueprint, String name) {
        return Clip.of(blueprint).stream()
                .filter(clip -> clip.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static Blueprint stock(BodyPlan plan, String archetype) {
        return plan.blueprint(plan.genes().lock("archetype", archetype).draw(1));
    }

    /** Adds a raised wing, 0.6 long, to the front of the spine. */
    private static Blueprint winged(Blueprint body) {
        Rig.Joint chest = Rig.of(body).joints().stream()
                .filter(joint -> joint.role() == Role.SPINE)
                .max(Comparator.comparingDouble(joint -> joint.position().x()))
                .orElseThrow();
        List<Bone> bones = new ArrayList<>(body.bones());
        bones.add(Bone.of("extra_wing", chest.name(), -0.05, 0.05)
                .withShape(Shape.none())
                .withRole(Role.WING));
        bones.add(Bone.of("extra_wing_tip", "extra_wing", -0.1, 0.6)
                .withShape(new Shape.Capsule(0.05))
                .withRole(Role.WING));
        return body.withBones(bones);
    }
}
