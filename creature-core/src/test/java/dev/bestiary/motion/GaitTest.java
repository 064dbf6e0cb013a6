package dev.bestiary.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.Meshes;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of body gets its own gait, whether it was generated or made by hand. */
class GaitTest {
    /** The offsets are when each foot lands, in cycles after the near hind foot. */
    @ParameterizedTest
    @CsvSource({
        "cat,       0.1, leg1_far=0.5 leg2_near=0.25 leg2_far=0.75",
        "cat,       1.2, leg1_far=0.5 leg2_near=0.5 leg2_far=0",
        "cat,       3,   leg1_far=0.12 leg2_near=0.38 leg2_far=0.52",
        "toad,      1.2, leg1_far=0.02 leg2_near=0.5 leg2_far=0.54",
        "raptor,    0.1, leg1_far=0.5",
        "raptor,    3,   leg1_far=0.5",
        "hopper,    0.5, leg1_far=0.02",
        "beetle,    0.1, leg1_far=0.5 leg2_near=0.5 leg2_far=0 leg3_near=0 leg3_far=0.5",
        "centipede, 0.1, leg1_far=0.5 leg2_near=0.17 leg3_near=0.34 leg4_near=0.51"
    })
    void feetFallInTheOrderOfTheGait(String archetype, double froude, String offsets) {
        Animator animator = new Animator(AnimatorTest.of(BodyPlan.WALKER, archetype));
        Rig rig = animator.pose().rig();
        animator.setVelocity(
                Math.sqrt(froude
                        * 9.81
                        * rig.joint(rig.indexOf("leg1_near_hip")).position().y()),
                0);
        Shot.run(animator, 5);
        Map<String, List<Integer>> falls = new HashMap<>();
        int[] frame = {0};
        animator.setFootfallListener((foot, x, y) ->
                falls.computeIfAbsent(foot, any -> new ArrayList<>()).add(frame[0]));
        for (; frame[0] < 3000; frame[0]++) {
            animator.update(0.001);
        }

        List<Integer> first = falls.get("leg1_near_foot");
        double period = first.get(1) - first.get(0);
        for (String offset : offsets.split(" ", -1)) {
            String[] parts = offset.split("=", -1);
            double late = (falls.get(parts[0] + "_foot").get(0) - first.get(0)) / period - Double.parseDouble(parts[1]);
            assertThat(late - Math.rint(late)).as(offset).isCloseTo(0, within(0.02));
        }
    }

    @Test
    void everyHopperHopsWhereverItsFeetStand() {
        List<Blueprint> hoppers = LongStream.range(0, 50)
                .mapToObj(BodyPlan.WALKER.genes().lock("archetype", "hopper")::draw)
                .map(BodyPlan.WALKER::blueprint)
                .toList();
        for (Blueprint hopper : hoppers) {
            Animator animator = new Animator(hopper);
            animator.setVelocity(animator.normalSpeed(), 0);
            Shot.run(animator, 2);
            List<Integer> falls = new ArrayList<>();
            int[] frame = {0};
            animator.setFootfallListener((foot, x, y) -> falls.add(frame[0]));
            for (; falls.size() < 3 && frame[0] < 1000; frame[0]++) {
                animator.update(0.005);
            }
            int sooner = Math.min(falls.get(1) - falls.get(0), falls.get(2) - falls.get(1));
            assertThat(sooner).as("frames between its two feet").isLessThan((falls.get(2) - falls.get(0)) / 5);
        }
    }

    @ParameterizedTest
    @CsvSource({"walker, snake, walk, back_2, back_3", "swimmer, eel, swim, back_2, back_3"})
    void aWaveTravelsOutward(String plan, String archetype, String clipName, String inner, String outer) {
        BodyPlan body = MotionSurveyTest.plans().stream()
                .filter(p -> p.name().equals(plan))
                .findFirst()
                .orElseThrow();
        Blueprint blueprint = AnimatorTest.of(body, archetype);
        Clip clip = Clip.of(blueprint).get(1);
        Rig rig = Rig.of(blueprint);

        Vec2 innerSwing = swing(clip, rig, inner);
        Vec2 outerSwing = swing(clip, rig, outer);

        assertThat(clip.name()).isEqualTo(clipName);
        assertThat(outerSwing.length()).isGreaterThan(0.2);
        assertThat(innerSwing.cross(outerSwing))
                .as("the outer joint peaks later")
                .isPositive();
    }

    @ParameterizedTest
    @CsvSource({"bee, 11", "dragonfly, 11", "gnat, 11", "butterfly, 1", "moth, 1"})
    void narrowWingsBuzzAndBroadOnesFlutter(String archetype, int beatsInALoop) {
        Blueprint blueprint = AnimatorTest.of(BodyPlan.FLYER, archetype);
        Clip fly = Clip.of(blueprint).get(1);
        Pose pose = new Pose(Rig.of(blueprint));
        int wing = pose.rig().indexOf("wing_near");
        double[] angles = new double[300];
        for (int i = 0; i < angles.length; i++) {
            fly.sample(fly.duration() * i / angles.length, pose);
            angles[i] = pose.angle(wing) + pose.scaleY(wing);
        }
        double mean = DoubleStream.of(angles).average().orElseThrow();
        int beats = 0;
        for (int i = 0; i < angles.length; i++) {
            beats += angles[i] < mean && angles[(i + 1) % angles.length] >= mean ? 1 : 0;
        }

        assertThat(beats).isEqualTo(beatsInALoop);
    }

    @Test
    void straightLegsOfUnequalLengthThatEndInTheAirStillWalk() {
        List<Bone> bones = new ArrayList<>(List.of(
                Bone.root("hips").withOffset(new Vec2(0, 3)).withRole(Role.SPINE),
                Bone.of("chest", "hips", 1, 0).withShape(new Shape.Capsule(0.2)).withRole(Role.SPINE)));
        for (int i = 0; i < 4; i++) {
            String name = "leg" + i;
            int segments = i < 2 ? 2 : 4;
            String parent = name + "_hip";
            bones.add(
                    Bone.of(parent, i < 2 ? "hips" : "chest", 0.05 * (i % 2), 0).withRole(Role.LEG));
            for (int s = 1; s <= segments; s++) {
                String next = s == segments ? name + "_foot" : name + s;
                bones.add(Bone.of(next, parent, 0, (i < 2 ? -0.6 : -0.85) / segments)
                        .withShape(new Shape.Capsule(0.05))
                        .withRole(Role.LEG));
                parent = next;
            }
        }
        Animator animator =
                new Animator(Blueprint.of("table", bones).withMovement(new Movement(Movement.Kind.WALK, 1)));
        animator.setVelocity(1, 0);
        Shot last = Shot.of(Shot.run(animator, 2));
        int stance = 0;
        for (int frame = 0; frame < 120; frame++) {
            Shot now = Shot.of(Shot.run(animator, 1 / 60.0));
            for (int foot : Shot.feet(animator.pose().rig())) {
                if (last.planted()[foot] && now.planted()[foot]) {
                    stance++;
                    assertThat(now.world()[foot].distance(last.world()[foot])).isLessThan(1e-4);
                    assertThat(now.world()[foot].y()).isCloseTo(0.05, within(1e-4));
                }
            }
            last = now;
        }

        assertThat(stance).isGreaterThan(4 * 60);
    }

    @Test
    void anyTreeOfBonesWithAnyRolesMovesWithoutANaN() {
        for (int seed = 0; seed < (Meshes.LONG ? 400 : 60); seed++) {
            Random random = new Random(seed);
            Role[] roles = seed % 7 == 0 ? new Role[] {Role.NONE} : Role.values();
            List<Bone> bones = new ArrayList<>(List.of(Bone.root("b0")));
            for (int i = 1, count = 2 + random.nextInt(24); i < count; i++) {
                Bone parent = bones.get(random.nextBoolean() ? i - 1 : random.nextInt(i));
                Role role = random.nextBoolean() ? parent.role() : roles[random.nextInt(roles.length)];
                double length = random.nextInt(6) == 0 ? 0 : random.nextDouble();
                Vec2 offset = Vec2.polar(length, random.nextInt(8) * Math.PI / 4);
                bones.add(Bone.of("b" + i, parent.name(), offset.x(), offset.y())
                        .withShape(new Shape.Capsule(i == 1 || random.nextBoolean() ? 0.1 : 0))
                        .withRole(role == Role.EYE || role == Role.PUPIL ? Role.LEG : role));
            }
            Blueprint blueprint = Blueprint.of("any", bones)
                    .withMovement(new Movement(
                            List.of(Movement.Kind.values()).get(seed % 4),
                            seed % 5 == 0 ? 0.001 : seed % 5 == 1 ? 1e4 : 1));
            Animator animator = new Animator(blueprint);
            animator.setGround(x -> Math.floor(x));
            animator.lookAt(0, 0);
            for (double speed : new double[] {animator.topSpeed(), -1, 0}) {
                animator.setVelocity(speed, speed);
                animator.attack();
                assertThat(DoubleStream.of(Shot.run(animator, 0.5).pose().skinningMatrices())
                                .sum())
                        .as("seed %d", seed)
                        .isFinite();
            }
            Pose pose = new Pose(animator.pose().rig());
            for (Clip clip : Clip.of(blueprint)) {
                clip.sample(0.3, pose);
                assertThat(DoubleStream.of(pose.skinningMatrices()).sum() + clip.duration())
                        .as("seed %d, %s", seed, clip.name())
                        .isFinite();
            }
        }
    }

    /** Returns the first harmonic of a joint's whole turn over a loop: its size and when it peaks. */
    private static Vec2 swing(Clip clip, Rig rig, String joint) {
        Pose pose = new Pose(rig);
        Vec2 sum = Vec2.ZERO;
        int steps = 32;
        for (int i = 0; i < steps; i++) {
            clip.sample(clip.duration() * i / steps, pose);
            double angle = 0;
            for (int at = rig.indexOf(joint); at >= 0; at = rig.joint(at).parent()) {
                angle += pose.angle(at);
            }
            sum = sum.plus(Vec2.polar(2 * angle / steps, 2 * Math.PI * i / steps));
        }
        return sum;
    }
}
