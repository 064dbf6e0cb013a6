package dev.bestiary.motion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bestiary.SkinnedMesh;
import dev.bestiary.action.Action;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.motion.Survey.Finding;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the actions and the wing beat of every plan to their figures, on many seeds. */
class ActionSurveyTest {
    static List<BodyPlan> plans() {
        return MotionSurveyTest.plans();
    }

    static List<BodyPlan> sideViews() {
        return List.of(BodyPlan.WALKER, BodyPlan.FLYER, BodyPlan.SWIMMER, BodyPlan.HUMANOID, BodyPlan.MONSTER);
    }

    /** A flyer has landed, if it can, and a swimmer is stranded. Each action runs into the next. */
    @ParameterizedTest
    @MethodSource("sideViews")
    void noFleshIsUnderTheGround(BodyPlan plan) {
        double sunk = Survey.worst("sinking of flesh", plan, (blueprint, seed) -> {
            SkinnedMesh mesh = Survey.mesh(plan, seed);
            Animator animator = ashore(blueprint);
            Finding worst = Finding.NONE;
            for (Action action : Action.values()) {
                for (int frame = 0; frame < (action == Action.DIE || action.loops() ? 30 : 16); frame++) {
                    if (frame == 0 && !animator.play(action)) {
                        break;
                    }
                    animator.update(0.05);
                    double depth = -(animator.y() + Survey.lowest(mesh, animator.pose()));
                    worst = worst.or(depth / mesh.bounds().height(), action::clipName);
                }
            }
            return worst;
        });
        assertThat(sunk).isLessThan(0.05);
    }

    @ParameterizedTest
    @MethodSource("sideViews")
    void theDeadLieStillOnTheGround(BodyPlan plan) {
        double above = Survey.worst("gap under a dead trunk", plan, (blueprint, seed) -> {
            Animator animator = ashore(blueprint);
            animator.play(Action.DIE);
            Vec2[] before = Shot.of(Shot.run(animator, 3.5)).world();
            Shot shot = Shot.of(Shot.run(animator, 0.7));
            double size = Shot.size(animator.pose().rig());
            assertThat(Shot.furthest(before, shot.world())).as("its stirring").isLessThan(0.005 * size);
            assertThat(Survey.lowest(Survey.mesh(plan, seed), animator.pose())).isLessThan(0.1 * size);
            Bounds box = Survey.mesh(plan, seed).bounds();
            return new Finding(shot.world()[0].y() / Math.max(box.width(), box.height()), "at its root");
        });
        assertThat(above).isLessThan(0.6);
    }

    /** A jump is as large in a short step as in a long one, while motion shrinks with it. So the steps are tiny. */
    @ParameterizedTest
    @MethodSource("plans")
    void anyActionMayCutIntoAnyOther(BodyPlan plan) {
        double step = 1 / 2400.0;
        double jerk = Survey.worst("jump of a joint between actions", plan, (blueprint, seed) -> {
            Random random = new Random(seed);
            Animator animator = seed % 2 == 0 ? ashore(blueprint) : new Animator(blueprint);
            double size = Shot.size(animator.pose().rig());
            Finding worst = Finding.NONE;
            for (int cut = 0; cut < 20; cut++) {
                // The seeds between them try every pair.
                List<Action> all = List.of(Action.values());
                Action next = all.get((int) (cut % 2 == 0 ? seed / 2 : cut / 2) % all.size());
                String pair = animator.action() + " into " + next;
                animator.update(step);
                Vec2[] before = Shot.places(animator.pose());
                animator.update(step);
                Vec2[] last = Shot.places(animator.pose());
                animator.play(next);
                for (int i = 0; i < 12; i++) {
                    animator.update(step);
                    Vec2[] now = Shot.places(animator.pose());
                    for (int joint = 0; joint < now.length; joint++) {
                        worst = worst.or(now[joint].distance(before[joint].toward(last[joint], 2)) / size, () -> pair);
                    }
                    before = last;
                    last = now;
                }
                Shot.run(animator, 1.5 * random.nextDouble() * random.nextDouble());
            }
            return worst;
        });
        assertThat(jerk).isLessThan(0.02);
    }

    /** jME scales a child along its own axes, and glTF along its parent's. They agree unless such a child is turned. */
    @ParameterizedTest
    @MethodSource("plans")
    void noTurnedJointHangsFromAnUnevenlyScaledOne(BodyPlan plan) {
        for (int seed = 1; seed <= 26; seed++) {
            Animator animator = ashore(plan.blueprint(seed));
            Pose pose = animator.pose();
            for (Action action : Action.values()) {
                animator.play(action);
                for (int frame = 0; frame < 8; frame++) {
                    animator.update(0.07);
                    boolean[] uneven = new boolean[pose.rig().size()];
                    for (int joint = 0; joint < uneven.length; joint++) {
                        boolean inherits =
                                joint > 0 && uneven[pose.rig().joint(joint).parent()];
                        uneven[joint] = inherits || pose.scaleX(joint) != pose.scaleY(joint);
                        if (inherits && pose.angle(joint) != 0) {
                            throw new AssertionError("seed " + seed + " turns "
                                    + pose.rig().joint(joint).name() + " in " + action);
                        }
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"idle", "fly"})
    void jointedWingsBeatDownNearlyAsFarAsUpAndNearPlumb(String name) {
        double[] lean = {0};
        double shallow = Survey.worst("shortfall of a downstroke in " + name, BodyPlan.FLYER, (blueprint, seed) -> {
            Rig rig = Rig.of(blueprint);
            Clip clip = Clip.of(blueprint).get(name.equals("idle") ? 0 : 1);
            Pose pose = new Pose(rig);
            Finding worst = Finding.NONE;
            for (String wing : List.of("wing_near", "wing_far")) {
                int shoulder = rig.indexOf(wing);
                if (rig.joint(shoulder).role() != Role.WING) {
                    continue;
                }
                int tip = tip(rig, wing);
                Vec2 top = Vec2.ZERO;
                Vec2 bottom = Vec2.ZERO;
                for (int i = 0; i < 100; i++) {
                    clip.sample(clip.duration() * i / 100, pose);
                    Vec2[] places = Shot.places(pose);
                    Vec2 out = places[tip].minus(places[shoulder]);
                    top = out.y() > top.y() ? out : top;
                    bottom = out.y() < bottom.y() ? out : bottom;
                }
                double degrees = Math.toDegrees(Math.atan2(Math.abs(bottom.x()), -bottom.y()));
                assertThat(degrees).as("degrees from plumb of %s", wing).isLessThan(40);
                synchronized (lean) {
                    lean[0] = Math.max(lean[0], degrees);
                }
                worst = worst.or(1 + bottom.y() / top.y(), () -> wing);
            }
            return worst;
        });
        System.out.printf("Worst lean of a downstroke in %s: %.0f degrees%n", name, lean[0]);
        assertThat(1 - shallow).isGreaterThan(0.6);
    }

    private static int tip(Rig rig, String wing) {
        Vec2 shoulder = rig.joint(rig.indexOf(wing)).position();
        return IntStream.range(0, rig.size())
                .filter(joint -> rig.joint(joint).name().startsWith(wing))
                .boxed()
                .max(Comparator.comparingDouble(
                        joint -> rig.joint(joint).position().distance(shoulder)))
                .orElseThrow();
    }

    private static Animator ashore(Blueprint blueprint) {
        Animator animator = new Animator(blueprint);
        animator.setGround(x -> 0);
        animator.setWater(x -> Double.NaN);
        return Shot.run(animator, 1);
    }
}
