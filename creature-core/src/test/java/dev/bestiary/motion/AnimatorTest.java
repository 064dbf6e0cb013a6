package dev.bestiary.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.bestiary.action.Action;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.genome.GenePool;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Rig;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a game can ask of a creature. */
class AnimatorTest {
    private static final double FRAME = 1 / 60.0;

    static Blueprint of(BodyPlan plan, String archetype) {
        return plan.blueprint(plan.genes().lock("archetype", archetype).draw(1));
    }

    /** A grown walker with one gene at its most. */
    static Blueprint utmost(String archetype, String gene) {
        GenePool grown = BodyPlan.WALKER.genes().lock("archetype", archetype).lock("age", 0.5);
        return BodyPlan.WALKER.blueprint(
                grown.lock(gene, grown.gene(gene).max()).draw(1));
    }

    static List<BodyPlan> plans() {
        return MotionSurveyTest.plans();
    }

    private final Animator cat = new Animator(of(BodyPlan.WALKER, "cat"));

    @Test
    void itStopsAtATargetWithoutOvershootingAndFinishesItsStep() {
        cat.setTarget(-3, 99);
        double furthest = 0;
        for (int frame = 0; frame < 420; frame++) {
            cat.update(FRAME);
            furthest = Math.min(furthest, cat.x());
        }

        assertThat(cat.x()).isCloseTo(-3, within(0.01));
        assertThat(furthest).isGreaterThan(-3.001);
        assertThat(cat.y()).isZero();
        assertThat(cat.isMoving()).isFalse();
        assertThat(cat.mirror()).isEqualTo(-1);
        Shot shot = Shot.of(cat);
        for (int foot : Shot.feet(cat.pose().rig())) {
            assertThat(shot.planted()[foot]).isTrue();
            assertThat(shot.local()[foot].distance(cat.pose().rig().joint(foot).position()))
                    .isLessThan(0.05);
        }
    }

    @Test
    void aFlyerAndASwimmerPitchIntoTheirPathAndArrive() {
        for (Blueprint blueprint : List.of(of(BodyPlan.FLYER, "eagle"), of(BodyPlan.SWIMMER, "shark"))) {
            Animator animator = new Animator(blueprint);
            animator.setTarget(-6, -6);

            assertThat(Shot.run(animator, 2).pose().angle(0)).isLessThan(-0.35);
            assertThat(new Vec2(Shot.run(animator, 8).x(), animator.y()).distance(new Vec2(-6, -6)))
                    .isLessThan(0.02);
        }
    }

    @Test
    void aCrawlerSteersBothWays() {
        Animator crawler = new Animator(BodyPlan.CLASSIC.blueprint(48));
        assertThat(crawler.direction()).isEqualTo(Math.PI / 2);

        crawler.setVelocity(1, 0);
        assertThat(Shot.run(crawler, 8).rotation()).isCloseTo(-Math.PI / 2, within(0.01));
        crawler.setVelocity(0, 1);
        assertThat(Shot.run(crawler, 8).rotation()).isCloseTo(0, within(0.01));
        assertThat(crawler.velocityY()).isCloseTo(1, within(0.01));

        crawler.setTarget(crawler.x() - 1, crawler.y() - 2);
        assertThat(Shot.run(crawler, 15).isMoving()).isFalse();
    }

    @Test
    void itTurnsRoundSmoothlyOrBacksAway() {
        cat.turnRound();
        double last = 1;
        for (int frame = 0; frame < 30; frame++) {
            cat.update(FRAME);
            assertThat(last - cat.mirror()).isBetween(0.0, 0.2);
            last = cat.mirror();
        }
        assertThat(last).isEqualTo(-1);

        cat.setAutoTurn(false);
        cat.setVelocity(0.5, 0);
        assertThat(Shot.run(cat, 2).mirror()).isEqualTo(-1);
        assertThat(cat.x()).isGreaterThan(0.8);
    }

    @Test
    void footfallsAreOnTheGroundUnderTheFoot() {
        Ground hills = x -> 0.2 * Math.sin(x);
        List<String> falls = new ArrayList<>();
        cat.setGround(hills);
        cat.setFootfallListener((foot, x, y) -> {
            falls.add(foot);
            assertThat(y).isCloseTo(hills.height(x), within(1e-9));
            assertThat(Shot.of(cat).world()[joint(foot)].distance(new Vec2(x, y)))
                    .isLessThan(1e-4);
        });
        cat.setVelocity(-1, 0);
        Shot.run(cat, 5);

        assertThat(falls).hasSizeGreaterThan(16).allMatch(name -> name.endsWith("_foot"));
    }

    @Test
    void whenPhysicsMovesItInCoarseStepsItsFeetStillHold() {
        int foot = joint("leg1_near_foot");
        Shot last = Shot.of(cat);
        int stance = 0;
        for (int frame = 1; frame <= 432; frame++) {
            cat.follow(Math.floor(frame / 144.0 * 60) / 60, 0, 1 / 144.0);
            Shot now = Shot.of(cat);
            if (last.planted()[foot] && now.planted()[foot]) {
                assertThat(now.world()[foot].distance(last.world()[foot])).isLessThan(1e-4);
                stance++;
            }
            last = now;
        }

        assertThat(stance).isBetween(220, 330);
        assertThat(cat.velocityX()).isCloseTo(1, within(0.05));
    }

    @Test
    void inAJumpItsFeetComeAlongAndLandAgain() {
        int foot = joint("leg2_near_foot");
        cat.setGround(x -> 0);
        for (int frame = 0; frame <= 90; frame++) {
            double time = frame * FRAME;
            cat.follow(time, Math.max(0, 6 * time * (1 - time)), FRAME);
            if (frame == 30) {
                assertThat(cat.isPlanted(foot)).isFalse();
                assertThat(Shot.of(cat).world()[foot].y()).isGreaterThan(1.3);
            }
        }
        for (int frame = 0; frame < 120; frame++) {
            cat.follow(1.5, 0, FRAME);
        }

        assertThat(cat.isPlanted(foot)).isTrue();
        assertThat(Shot.of(cat).world()[foot].y()).isCloseTo(0, within(1e-4));
    }

    @Test
    void aTeleportByTheGameIsNotTakenForSpeed() {
        cat.follow(500, -40, FRAME);
        cat.follow(500, -40, FRAME);

        assertThat(cat.isMoving()).isFalse();
        assertThat(Shot.of(cat).world()[joint("leg1_near_foot")].y()).isCloseTo(-40, within(1e-4));
    }

    @Test
    void groundWithAHoleInItGivesNoNaN() {
        cat.setGround(x -> x > 1 && x < 2 ? Double.NaN : 0.5);
        cat.setVelocity(1, 0);

        assertThat(Shot.run(cat, 4).y()).isCloseTo(0.5, within(1e-6));
        cat.setGround(x -> x > 1 && x < 5 ? Double.NaN : 0.5);
        cat.placeAt(3, 5);
        cat.stop();
        assertThat(Shot.run(cat, 4).y()).isLessThan(-20);
        assertThat(Arrays.stream(cat.pose().skinningMatrices())).allMatch(Double::isFinite);
    }

    @Test
    void atRestItBreathesBlinksAndGlances() {
        double lowest = 1;
        double shut = 1;
        double glance = 0;
        for (int frame = 0; frame < 400; frame++) {
            cat.update(FRAME);
            lowest = Math.min(lowest, cat.pose().shiftY(0));
            shut = Math.min(shut, cat.pose().scaleY(joint("eye")));
            glance = Math.max(glance, Math.abs(cat.pose().shiftY(joint("eye_pupil"))));
        }

        assertThat(lowest).isBetween(-0.03, -0.005);
        assertThat(shut).isLessThan(0.1);
        assertThat(glance)
                .isBetween(0.002, of(BodyPlan.WALKER, "cat").eyes().get(0).reach());
    }

    @Test
    void itLooksAtAPlaceWhicheverWayItFaces() {
        for (double side : new double[] {1, -1}) {
            cat.setDirection(side > 0 ? 0 : Math.PI);
            cat.lookAt(20 * side, 10.8);
            Shot shot = Shot.of(Shot.run(cat, 2));

            Vec2 nose = shot.world()[joint("face")].minus(shot.world()[joint("skull")]);
            assertThat(nose.unit().distance(new Vec2(2 * side, 1).unit())).isLessThan(0.1);
        }
    }

    @Test
    void anAttackLungesWithOpenJawsAndAFlinchDrawsBack() {
        double nose = cat.pose().position(joint("face")).x();
        cat.attack();
        assertThat(Shot.run(cat, 0.27).pose().angle(joint("jaw"))).isLessThan(-0.4);
        assertThat(Shot.run(cat, 0.13).pose().position(joint("face")).x()).isGreaterThan(nose + 0.1);
        assertThat(Shot.run(cat, 0.5).pose().angle(joint("jaw"))).isCloseTo(0, within(1e-3));

        cat.flinch();
        assertThat(Shot.run(cat, 0.15).pose().position(joint("face")).x()).isLessThan(nose - 0.1);
        assertThat(cat.pose().scaleY(joint("eye"))).isLessThan(0.2);
    }

    @Test
    void aGameCanHoldAJointOrGiveALimbATargetAndTakeItBack() {
        int paw = joint("leg2_near_foot");
        cat.setDirection(Math.PI);
        cat.hold("tail", -0.8);
        Rig rig = cat.pose().rig();
        Vec2 shoulder = rig.joint(joint("leg2_near_hip")).position();
        double leg = Shot.legLength(rig, paw);
        Vec2 target = new Vec2(-shoulder.x() - 0.5 * leg, shoulder.y() - 0.55 * leg);
        cat.reach("leg2_near_foot", target.x(), target.y());
        Shot.run(cat, 1);

        assertThat(cat.pose().angle(joint("tail"))).isCloseTo(-0.8, within(1e-3));
        assertThat(Shot.of(cat).world()[paw].distance(target)).isLessThan(0.005);
        assertThat(cat.isPlanted(paw)).isFalse();

        cat.release("tail");
        cat.release("leg2_near_foot");
        assertThat(Shot.run(cat, 1).isPlanted(paw)).isTrue();
        assertThat(cat.pose().angle(joint("tail"))).isCloseTo(0, within(0.2));
    }

    @Test
    void badInputIsRefusedByNameAndChangesNothing() {
        cat.setVelocity(1, 0);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> cat.setVelocity(Double.NaN, 0))
                .withMessageContaining("velocity");
        assertThatIllegalArgumentException().isThrownBy(() -> cat.update(-1)).withMessageContaining("seconds");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> cat.hold("wing", 0))
                .withMessageContaining("\"wing\"");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> cat.reach("leg1_near_hip", 0, 0))
                .withMessageContaining("where a limb starts");
        assertThat(Shot.run(cat, 1).velocityX()).isCloseTo(1, within(0.01));
    }

    @ParameterizedTest
    @MethodSource("plans")
    void noBodyAllocatesInAFrame(BodyPlan plan) {
        for (int seed = 1; seed <= 26; seed++) {
            assertThat(allocated(new Animator(plan.blueprint(seed))))
                    .as("bytes for seed %d", seed)
                    .isZero();
        }
    }

    private static long allocated(Animator animator) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        animator.setGround(x -> 0.1 * x);
        animator.setFootfallListener((foot, x, y) -> {});
        animator.lookAt(1, 1);
        animator.hold(animator.pose().rig().joint(1).name(), 0.1);
        animator.setListener((event, action, x, y) -> {});
        Action[] actions = Action.values();
        long least = Long.MAX_VALUE;
        // The first rounds may load classes.
        for (int round = 0; round < 4; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            animator.setVelocity(round % 2 - 0.5, 0.2);
            animator.attack();
            Shot.run(animator, 1);
            for (Action action : actions) {
                animator.play(action);
                Shot.run(animator, 0.5);
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }

        return least;
    }

    private int joint(String name) {
        return cat.pose().rig().indexOf(name);
    }
}
