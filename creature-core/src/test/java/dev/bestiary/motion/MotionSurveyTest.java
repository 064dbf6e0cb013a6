package dev.bestiary.motion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.View;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every plan's motion to its figures, on many seeds at slow, normal and top speed. */
class MotionSurveyTest {
    private static final double FRAME = 1 / 60.0;

    static List<BodyPlan> plans() {
        return List.of(
                BodyPlan.WALKER,
                BodyPlan.FLYER,
                BodyPlan.SWIMMER,
                BodyPlan.HUMANOID,
                BodyPlan.MONSTER,
                BodyPlan.CLASSIC,
                BodyPlan.CRAWLER);
    }

    static List<BodyPlan> walkers() {
        return List.of(BodyPlan.WALKER, BodyPlan.HUMANOID, BodyPlan.MONSTER);
    }

    static Stream<Arguments> slopes() {
        return walkers().stream().flatMap(plan -> Stream.of(0, 30, -30).map(degrees -> Arguments.of(plan, degrees)));
    }

    @ParameterizedTest
    @MethodSource("slopes")
    void plantedFeetHoldStillOnASlope(BodyPlan plan, double degrees) {
        double slope = Math.tan(Math.toRadians(degrees));

        double slide = worst("slide on " + degrees + "°", plan, (b, v) -> slide(b, v, x -> slope * x));

        assertThat(slide).isLessThan(0.01);
    }

    @Test
    void plantedFeetHoldStillOnStepsAndWhileCrawling() {
        for (BodyPlan plan : walkers()) {
            assertThat(worst("slide on steps", plan, (b, v) -> slide(b, v, x -> 0.05 * Math.floor(2 * x))))
                    .isLessThan(0.01);
        }
        assertThat(worst("slide", BodyPlan.CLASSIC, (b, v) -> slide(b, v, x -> 0)))
                .isLessThan(0.01);
    }

    @Test
    void aCrawlersFeetHoldStillAsItWalksAndTurns() {
        assertThat(worst("slide", BodyPlan.CRAWLER, (b, v) -> slide(b, v, x -> 0)))
                .isLessThan(0.01);
        assertThat(worst("slide in turns", BodyPlan.CRAWLER, (b, v) -> slide(b, v, x -> 0, 2.2)))
                .isLessThan(0.01);
    }

    @ParameterizedTest
    @MethodSource("slopes")
    void noFootSinks(BodyPlan plan, double degrees) {
        double slope = Math.tan(Math.toRadians(degrees));

        double sunk = worst("sinking on " + degrees + "°", plan, (blueprint, speed) -> {
            Animator animator = start(blueprint, speed);
            animator.setGround(x -> slope * x);
            Rig rig = animator.pose().rig();
            double deepest = 0;
            for (int frame = 0; frame < 120; frame++) {
                animator.update(FRAME);
                Vec2[] world = Shot.of(animator).world();
                for (int foot : Shot.feet(rig)) {
                    double depth = slope * world[foot].x() - world[foot].y();
                    deepest = Math.max(deepest, depth / Shot.legLength(rig, foot));
                }
            }
            return deepest;
        });

        assertThat(sunk).isLessThan(0.01);
    }

    @ParameterizedTest
    @MethodSource("plans")
    void limbsKeepTheirLengthAndKneesTheirSide(BodyPlan plan) {
        double stretch = worst("change in a bone's length", plan, (blueprint, speed) -> {
            Animator animator = start(blueprint, speed);
            animator.setGround(x -> 0.3 * Math.sin(1.5 * x));
            Rig rig = animator.pose().rig();
            double[] sides = new double[rig.size()];
            double most = 0;
            for (int frame = 0; frame < 150; frame++) {
                script(animator, speed, frame, 30);
                animator.update(FRAME);
                Vec2[] at = Shot.places(animator.pose());
                for (int i = 1; i < rig.size(); i++) {
                    Rig.Joint joint = rig.joint(i);
                    // The trunk squashes and stretches, and wings are foreshortened.
                    Role from = rig.joint(joint.parent()).role();
                    if (joint.role() != Role.PUPIL && joint.parent() > 0 && from != Role.SPINE && from != Role.WING) {
                        double length = at[i].distance(at[joint.parent()]);
                        most = Math.max(most, Math.abs(length - joint.offset().length()));
                    }
                    if (plan != BodyPlan.FLYER && isBelowAKnee(blueprint, rig, i)) {
                        Vec2 upper = at[joint.parent()].minus(
                                at[rig.joint(joint.parent()).parent()]);
                        double side = upper.cross(at[i].minus(at[joint.parent()]));
                        if (side * sides[i] < -1e-14) {
                            throw new AssertionError(rig.joint(joint.parent()).name() + " flipped in frame " + frame);
                        }
                        sides[i] = Math.abs(side) > 1e-6 ? side : sides[i];
                    }
                }
            }
            return most;
        });

        assertThat(stretch).isLessThan(1e-9);
    }

    /** A jump is as large in a short step as in a long one, while motion shrinks with it. So the steps are tiny. */
    @ParameterizedTest
    @MethodSource("plans")
    void noJointJumps(BodyPlan plan) {
        double jerk = worst("jump of a joint", plan, (blueprint, speed) -> {
            Animator animator = start(blueprint, speed);
            animator.setGround(x -> 0.3 * Math.sin(1.5 * x));
            double size = Shot.size(animator.pose().rig());
            Vec2[] last = Shot.places(animator.pose());
            Vec2[] expected = last.clone();
            double most = 0;
            int framesPerAct = (int) Math.max(240, 200 * speed / size);
            for (int frame = 0; frame < 5 * framesPerAct; frame++) {
                script(animator, speed, frame, framesPerAct);
                animator.update(0.4 / framesPerAct);
                Vec2[] now = Shot.places(animator.pose());
                most = Math.max(most, Shot.furthest(now, expected) / size);
                for (int i = 0; i < now.length; i++) {
                    expected[i] = last[i].toward(now[i], 2);
                }
                last = now;
            }
            return most;
        });

        assertThat(jerk).isLessThan(0.02);
    }

    @ParameterizedTest
    @MethodSource("plans")
    void theFrameRateChangesLittle(BodyPlan plan) {
        double apart = worst("difference between 30, 60 and 144 frames a second", plan, (blueprint, speed) -> {
            Vec2[] usual = after(blueprint, speed, 60);
            return Math.max(
                            Shot.furthest(usual, after(blueprint, speed, 30)),
                            Shot.furthest(usual, after(blueprint, speed, 144)))
                    / Shot.size(Rig.of(blueprint));
        });

        assertThat(apart).isLessThan(0.02);
    }

    @ParameterizedTest
    @MethodSource("plans")
    void aStallAndATeleportLeaveItCalm(BodyPlan plan) {
        double excess = worst("agitation after a stall or a teleport", plan, (blueprint, speed) -> {
            Animator animator = Shot.run(start(blueprint, speed), 1);
            double usual =
                    agitation(animator, 120) + 0.01 * Shot.size(animator.pose().rig());
            Vec2[] before = Shot.of(animator).world();
            animator.update(0);
            assertThat(Shot.furthest(before, Shot.of(animator).world())).isZero();
            double from = animator.x();
            animator.update(2);
            assertThat((animator.x() - from) / speed)
                    .isBetween(blueprint.movement().view() == View.ABOVE ? 1.5 : 1.99, 2.5);
            double stalled = agitation(animator, 30);
            animator.placeAt(-5000, 300);
            return Math.max(stalled, agitation(animator, 30)) / usual;
        });

        assertThat(excess).isLessThan(1.25);
    }

    @ParameterizedTest
    @MethodSource("plans")
    void clipsLoopWithoutAHitch(BodyPlan plan) {
        double hitch = worstOf("hitch in a loop", plan, List.of(0.0), (blueprint, any) -> {
            Pose pose = new Pose(Rig.of(blueprint));
            double most = 0;
            for (Clip clip : Clip.of(blueprint).stream().filter(Clip::loops).toList()) {
                // The seam bends no joint's path more than the rest of the loop does.
                int steps = 96;
                Vec2[][] frames = new Vec2[steps][];
                for (int i = 0; i < steps; i++) {
                    clip.sample(clip.duration() * i / steps, pose);
                    frames[i] = Shot.places(pose);
                }
                double seam = 0;
                double elsewhere = 1e-3 * Shot.size(pose.rig());
                for (int i = 0; i < steps; i++) {
                    for (int j = 0; j < frames[i].length; j++) {
                        double bend = frames[(i + steps - 1) % steps][j]
                                .toward(frames[(i + 1) % steps][j], 0.5)
                                .distance(frames[i][j]);
                        boolean atSeam = i == 0 || i == steps - 1;
                        seam = atSeam ? Math.max(seam, bend) : seam;
                        elsewhere = atSeam ? elsewhere : Math.max(elsewhere, bend);
                    }
                }
                most = Math.max(most, seam / elsewhere);
            }
            return most;
        });

        assertThat(hitch).isLessThan(1.5);
    }

    /** A foot is down while it is on the ground, and must then move back at the clip's speed. */
    @ParameterizedTest
    @MethodSource("walkers")
    void feetHoldStillInBakedClips(BodyPlan plan) {
        double slide = worstOf("slide in a clip", plan, List.of(0.0), (blueprint, any) -> {
            Rig rig = Rig.of(blueprint);
            Pose pose = new Pose(rig);
            double most = 0;
            for (Clip clip : Clip.of(blueprint).subList(1, 3)) {
                int steps = 100;
                double step = clip.duration() / steps;
                Vec2[][] frames = new Vec2[steps + 1][];
                for (int i = 0; i <= steps; i++) {
                    clip.sample(step * i, pose);
                    frames[i] = Shot.places(pose);
                }
                for (int foot : Shot.feet(rig)) {
                    double down = rig.joint(foot).position().y() + 0.003 * Shot.legLength(rig, foot);
                    double slid = 0;
                    int stance = 0;
                    for (int i = 0; i < steps; i++) {
                        if (frames[i][foot].y() < down && frames[i + 1][foot].y() < down) {
                            slid += Math.abs(frames[i + 1][foot].x() - frames[i][foot].x() + clip.speed() * step);
                            stance++;
                        }
                    }
                    assertThat(stance)
                            .as("hundredths of %s on the ground", clip.name())
                            .isGreaterThan(20);
                    most = Math.max(most, slid / (stance * clip.speed() * step));
                }
            }
            return most;
        });

        assertThat(slide).isLessThan(0.05);
    }

    /** Returns the worst foot's slide while planted, as a share of how far the body went meanwhile. */
    private static double slide(Blueprint blueprint, double speed, Ground ground) {
        return slide(blueprint, speed, ground, 0);
    }

    /** The same, while it is sent off at another angle twice a second. */
    private static double slide(Blueprint blueprint, double speed, Ground ground, double turn) {
        Animator animator = start(blueprint, speed);
        animator.setGround(ground);
        Rig rig = animator.pose().rig();
        double[] slid = new double[rig.size()];
        int[] stance = new int[rig.size()];
        int[] down = new int[rig.size()];
        int frames = 150;
        Shot last = Shot.of(animator);

        for (int frame = 0; frame < frames; frame++) {
            if (turn != 0 && frame % 30 == 0) {
                animator.setVelocity(speed * Math.cos(turn * frame / 30), speed * Math.sin(turn * frame / 30));
            }
            animator.update(FRAME);
            Shot now = Shot.of(animator);
            for (int i = 0; i < rig.size(); i++) {
                down[i] += now.planted()[i] ? 1 : 0;
                if (last.planted()[i] && now.planted()[i]) {
                    slid[i] += last.world()[i].distance(now.world()[i]);
                    stance[i]++;
                }
            }
            last = now;
        }
        double most = 0;
        for (int foot : Shot.feet(rig)) {
            boolean rows = rig.joint(rig.joint(foot).parent()).name().endsWith("_hip");

            if (!rows) {
                assertThat(down[foot])
                        .as("frames that %s is down", rig.joint(foot).name())
                        .isGreaterThan(frames / 8);
                most = Math.max(most, slid[foot] / (stance[foot] * FRAME * speed));
            }
        }
        return most;
    }

    private static boolean isBelowAKnee(Blueprint blueprint, Rig rig, int joint) {
        int knee = rig.joint(joint).parent();
        return rig.joint(joint).role() == Role.LEG
                && blueprint.bones().get(joint).hasFlesh()
                && rig.joint(knee).role() == Role.LEG
                && rig.joint(rig.joint(knee).parent()).role() == Role.LEG;
    }

    /** Sets off, attacks, turns back and dives, flinches, and stops. */
    private static void script(Animator animator, double speed, int frame, int framesPerAct) {
        switch (frame % framesPerAct == 0 ? frame / framesPerAct : -1) {
            case 1 -> animator.attack();
            case 2 -> animator.setVelocity(-speed, -0.3 * speed);
            case 3 -> animator.flinch();
            case 4 -> animator.stop();
            default -> {}
        }
    }

    private static Vec2[] after(Blueprint blueprint, double speed, int rate) {
        Animator animator = start(blueprint, speed);
        for (int frame = 0; frame < 3 * rate; frame++) {
            animator.update(1.0 / rate);
        }
        return Shot.of(animator).world();
    }

    /** Returns the furthest that a joint moves against the body in one frame. */
    private static double agitation(Animator animator, int frames) {
        double most = 0;
        Vec2[] last = Shot.places(animator.pose());
        for (int frame = 0; frame < frames; frame++) {
            animator.update(FRAME);
            Vec2[] now = Shot.places(animator.pose());
            most = Math.max(most, Shot.furthest(last, now));
            last = now;
        }
        return most;
    }

    private static Animator start(Blueprint blueprint, double speed) {
        Animator animator = new Animator(blueprint);
        animator.setDirection(0);
        animator.setVelocity(speed, 0);
        return animator;
    }

    private static double worst(String what, BodyPlan plan, ToDoubleBiFunction<Blueprint, Double> measure) {
        return worstOf(what, plan, List.of(0.4, 1.0, Double.POSITIVE_INFINITY), measure);
    }

    /** Paces are shares of the normal speed, and no more than the top speed. */
    private static double worstOf(
            String what, BodyPlan plan, List<Double> paces, ToDoubleBiFunction<Blueprint, Double> measure) {
        return Survey.worst(what, plan, (blueprint, seed) -> {
            Animator animator = new Animator(blueprint);
            Survey.Finding worst = Survey.Finding.NONE;
            for (double pace : paces) {
                double speed = Math.min(animator.topSpeed(), pace * animator.normalSpeed());
                worst = worst.or(measure.applyAsDouble(blueprint, speed), () -> "at " + (float) speed);
            }
            return worst;
        });
    }
}
