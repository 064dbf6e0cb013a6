package dev.bestiary.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.motion.kinematics.Trig;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IkTest {
    /** A limb of length 1 from the origin along +X, whose joints each bend by an angle at rest. */
    private static Rig limb(Role role, int segments, double bend) {
        List<Bone> bones = new ArrayList<>(
                List.of(Bone.root("body"), Bone.of("j0", "body", 0, 0).withRole(role)));
        for (int i = 1; i <= segments; i++) {
            Vec2 offset = Vec2.polar(1.0 / segments, (i - 1) * bend);
            bones.add(Bone.of("j" + i, "j" + (i - 1), offset.x(), offset.y())
                    .withShape(new Shape.Capsule(0.05))
                    .withRole(role));
        }
        return Rig.of(Blueprint.of("limb", bones));
    }

    private static Pose reach(Rig rig, Vec2 target) {
        Pose pose = new Pose(rig);
        Ik.reach(pose, rig.joint(rig.size() - 1).name(), target.x(), target.y());
        return pose;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, -0.3})
    void twoBonesMakeARightAngleOnTheSideThatTheyBendTo(double bend) {
        Pose pose = reach(limb(Role.LEG, 2, bend), new Vec2(Math.sqrt(0.5), 0));

        assertThat(pose.angle(2) + bend).isCloseTo(Math.signum(bend) * Math.PI / 2, within(1e-9));
        assertThat(pose.angle(1)).isCloseTo(-Math.signum(bend) * Math.PI / 4, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "LEG, 2, 0.4, 1e-9",
        "LEG, 3, 0.4, 1e-4",
        "LEG, 5, 0, 1e-4",
        "TENTACLE, 7, 0.1, 2e-3",
        "NECK, 4, 0, 2e-3"
    })
    void aTargetInReachIsMet(Role role, int segments, double bend, double tolerance) {
        Rig rig = limb(role, segments, bend);
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            Vec2 target = Vec2.polar(
                    0.7 + 0.25 * random.nextDouble(), (random.nextInt(2) - 0.5) * (0.4 + 2 * random.nextDouble()));

            assertThat(reach(rig, target).position(rig.size() - 1).distance(target))
                    .as("%s", target)
                    .isLessThan(tolerance);
        }
    }

    @ParameterizedTest
    @CsvSource({"LEG, 2", "LEG, 3", "TENTACLE, 6"})
    void outOfReachALimbStraightensWithoutASnap(Role role, int segments) {
        Rig rig = limb(role, segments, 0.3);
        Pose last = reach(rig, Vec2.polar(0.9, 0.5));
        for (int step = 1; step <= 1000; step++) {
            Pose pose = reach(rig, Vec2.polar(0.9 + 0.001 * step, 0.5));
            for (int joint = 0; joint < rig.size(); joint++) {
                // Plain IK turns the knee by 0.09 in the last such step.
                assertThat(pose.angle(joint)).isCloseTo(last.angle(joint), within(0.015));
            }
            last = pose;
        }

        assertThat(last.position(rig.size() - 1).distance(Vec2.polar(1, 0.5))).isLessThan(0.015);
    }

    @Test
    void noJointPassesItsLimit() {
        Pose neck = reach(limb(Role.NECK, 3, 0), new Vec2(-0.1, 0.05));
        Pose leg = reach(limb(Role.LEG, 2, 0.5), new Vec2(0.01, 0));

        assertThat(Math.abs(neck.angle(1))).isLessThanOrEqualTo(1.9);
        assertThat(List.of(neck.angle(2), neck.angle(3))).allMatch(angle -> Math.abs(angle) <= 1.05);
        assertThat(leg.angle(2) + 0.5).isCloseTo(2.65, within(1e-9));
    }

    @Test
    void fastTrigonometryAgreesWithTheExact() {
        Random random = new Random(2);
        for (int i = 0; i < 20_000; i++) {
            double x = 40 * random.nextGaussian();
            double y = i % 50 == 0 ? 0 : 40 * random.nextGaussian();

            assertThat(Trig.sin(x)).isCloseTo(StrictMath.sin(x), within(1e-11));
            assertThat(Trig.cos(x)).isCloseTo(StrictMath.cos(x), within(1e-11));
            assertThat(Trig.atan2(y, x)).isCloseTo(StrictMath.atan2(y, x), within(1e-11));
        }
    }
}
