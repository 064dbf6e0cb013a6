package dev.bestiary.app.studio.pose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.Creature;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Options;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.util.BitSet;
import org.junit.jupiter.api.Test;

class PoseDragTest {
    private static final Options SMALL = Options.DEFAULT.withTextureSize(256);
    private static final Creature WALKER = Creature.of(BodyPlan.WALKER.blueprint(3), SMALL);
    private static final Pose REST = new Pose(WALKER.rig());

    @Test
    void aJointFollowsThePointerRightRoundAndShiftSnaps() {
        Vec2 pivot = REST.position(0);
        PoseDrag drag = PoseDrag.turn(REST, 0, pivot.plus(1, 0));
        for (int radians = 1; radians <= 7; radians++) {
            assertThat(drag.to(pivot.plus(Vec2.polar(1, radians)), false).angle(0))
                    .isCloseTo(radians, within(1e-9));
        }
        assertThat(Math.toDegrees(drag.to(pivot.plus(Vec2.polar(1, 7)), true).angle(0)))
                .isCloseTo(405, within(1e-9));
        assertThat(REST.angle(0)).isZero();
    }

    @Test
    void shiftPlantsTheFeetUnderAMovingRoot() {
        LimbMap limbs = new LimbMap(WALKER);
        Vec2 down = new Vec2(0, -0.05);
        PoseDrag drag = PoseDrag.move(REST, limbs.feet(), Vec2.ZERO);

        assertThat(limbs.feet()).hasSize(4).allSatisfy(foot -> {
            assertThat(drag.to(down, false)
                            .position(foot)
                            .distance(REST.position(foot).plus(down)))
                    .isLessThan(1e-9);
            assertThat(drag.to(down, true).position(foot).distance(REST.position(foot)))
                    .isLessThan(1e-3);
        });
    }

    @Test
    void everyHandleOfEveryPlanPullsItsOwnLimbAloneAndEveryEyeTurnsWithItsHead() {
        for (BodyPlan plan : BodyPlan.stock()) {
            for (int seed = 0; seed < 4; seed++) {
                Creature creature = Creature.of(plan.blueprint(seed), SMALL);
                Rig rig = creature.rig();
                Pose rest = new Pose(rig);
                LimbMap limbs = new LimbMap(creature);
                assertThat(limbs.tips()).isNotEmpty();
                for (int tip : limbs.tips()) {
                    BitSet limb = limbs.limb(tip);
                    Vec2 from = rest.position(tip);
                    Vec2 base = rest.position(limb.nextSetBit(0));
                    Vec2 to = base.plus(from.minus(base).rotated(0.2).times(0.95));
                    Pose pulled = PoseDrag.pull(rest, tip, from).to(to, false);
                    assertThat(pulled.position(tip).distance(to))
                            .as("%s %d %s", plan, seed, rig.joint(tip).name())
                            .isLessThan(from.distance(to) / 2);
                    assertThat(Poses.key(pulled).angles().keySet()).allMatch(name -> limb.get(rig.indexOf(name)));
                }
                for (Eye eye : creature.blueprint().eyes()) {
                    int pupil = rig.indexOf(eye.pupilName());
                    int turner = limbs.turner(pupil);
                    Pose turned = new Pose(rig);
                    turned.setAngle(turner, 1);
                    assertThat(rig.joint(turner).role()).isNotIn(Role.EYE, Role.PUPIL);
                    assertThat(turned.skinningMatrices()[Pose.MATRIX_SIZE * pupil])
                            .isCloseTo(Math.cos(1), within(1e-6));
                }
            }
        }
    }
}
