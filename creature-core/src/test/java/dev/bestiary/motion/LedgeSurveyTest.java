package dev.bestiary.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.action.Action;
import dev.bestiary.action.Medium;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Role;
import dev.bestiary.motion.Survey.Finding;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Rig;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Walkers of many seeds at cliffs and walls of 0.5 to 50 units, whoever moves them. The edge is at x = 0. */
class LedgeSurveyTest {
    private static final double FRAME = 1 / 60.0;
    private static final double[] RISES = {-0.5, -2, -50, 0.5, 2, 50};

    enum Way {
        WALKS,
        RUNS,
        /** The game holds it just short of the edge. */
        IS_HELD,
        /** The game puts it on the ground in every frame, so it changes its height at once. */
        IS_SLID,
        /** Physics carries it a little past the edge and lets it fall, or stops it at the wall. */
        IS_PUSHED
    }

    @ParameterizedTest
    @EnumSource(Way.class)
    void itsBodyStaysWithItsNodeAndItsFeetOnFirmGround(Way way) {
        MotionSurveyTest.walkers().forEach(plan -> survey(plan, way));
    }

    private static void survey(BodyPlan plan, Way way) {
        double stray = Survey.worst("stray of the hips when it " + way, plan, (blueprint, seed) -> {
            double height = Survey.mesh(plan, seed).bounds().height();
            Finding worst = Finding.NONE;
            // What can fly does not fall off a cliff.
            boolean earthbound = blueprint.movement().kind() == Movement.Kind.WALK
                    && blueprint.bones().stream()
                            .noneMatch(bone -> bone.role() == Role.WING || bone.role() == Role.INSECT_WING);
            for (double rise : earthbound ? RISES : new double[0]) {
                worst = worst.or(cross(blueprint, height, way, rise), () -> "rise " + rise);
            }
            return worst;
        });
        assertThat(stray).isLessThan(0.5);
    }

    /** Returns the furthest that a hip strays from its height at rest, as a share of the creature's height. */
    private static double cross(Blueprint blueprint, double height, Way way, double rise) {
        Ground ground = x -> x < 0 ? 0 : rise;
        Animator animator = new Animator(blueprint);
        Rig rig = animator.pose().rig();
        double speed = way == Way.RUNS ? animator.topSpeed() : animator.normalSpeed();
        double start = -Shot.size(rig) - 0.2 * speed;
        animator.placeAt(start, 0);
        animator.setGround(ground);
        animator.setVelocity(speed, 0);
        animator.setFootfallListener(
                (foot, x, y) -> assertThat(y).as("a footfall at %s", x).isCloseTo(ground.height(x), within(1e-6)));
        double falling = Math.sqrt(2 * Math.max(0, -rise) / 9.81);
        double seconds = way == Way.IS_HELD
                ? 0.8
                : (0.2 - start) / speed
                        + (way == Way.IS_SLID ? 0 : falling)
                        + (rise > 0 && way == Way.RUNS ? 1.5 : 0.8);
        double most = 0;
        for (double time = FRAME; time < seconds; time += FRAME) {
            double x = start + speed * time;
            double past = Math.max(0, x - 0.1) / speed;
            switch (way) {
                case WALKS, RUNS -> animator.update(FRAME);
                case IS_HELD -> animator.follow(time < 0.4 ? -0.15 : -0.01, 0, FRAME);
                case IS_SLID -> animator.follow(x, ground.height(x), FRAME);
                case IS_PUSHED ->
                    animator.follow(
                            rise > 0 ? Math.min(x, -0.1) : x, Math.max(Math.min(0, rise), -4.905 * past * past), FRAME);
            }
            Shot shot = Shot.of(animator);
            for (int i = 0; i < rig.size(); i++) {
                double rest = rig.joint(i).position().y();
                if (i == 0 || rig.joint(i).name().endsWith("_hip")) {
                    most = Math.max(most, Math.abs(shot.local()[i].y() - rest) / height);
                }
                if (shot.planted()[i]
                        && Math.abs(shot.world()[i].y() - rest - ground.height(shot.world()[i].x())) > 0.05 * height) {
                    throw new AssertionError(
                            rig.joint(i).name() + " stands on air at " + shot.world()[i] + ", rise " + rise);
                }
            }
        }
        if (animator.isFlying()) {
            // One with wings spreads them in a long fall, and comes down when it is told to.
            assertThat(rise).isLessThan(-animator.stepHeight());
            animator.play(Action.LAND);
            for (int i = 0; i < 400 && animator.isFlying(); i++) {
                animator.update(0.25);
            }
            Shot.run(animator, 0.5);
        }
        boolean steers = way == Way.WALKS || way == Way.RUNS;
        if (steers && rise > animator.stepHeight()) {
            assertThat(animator.isBlocked() && !animator.isMoving())
                    .as("stopped at a wall of %s", rise)
                    .isTrue();
            assertThat(Arrays.stream(Shot.of(animator).world())).allMatch(joint -> joint.x() < 0.05 * height);
        } else if (steers) {
            assertThat(animator.y()).isCloseTo(rise, within(0.01));
        }
        assertThat(animator.medium()).as("after a rise of %s", rise).isEqualTo(Medium.GROUND);
        return most;
    }
}
