package dev.bestiary.app.studio.sculpt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Look;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.motion.Animator;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Rig;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class EditsTest {
    private static final Blueprint CAT = BodyPlan.WALKER.blueprint(3);
    private static final Blueprint BLANK = BodyEdits.blank(Look.DEFAULT, Movement.Kind.WALK);
    private static final Blueprint CRAWLER = BodyEdits.blank(Look.DEFAULT, Movement.Kind.CRAWL);
    private static final Vec2 MOVE = new Vec2(0.05, 0.03);
    private static final double EXACT = 1e-9;

    @Test
    void aJointTakesItsChildrenAndItsTwinUnlessToldNotTo() {
        Blueprint together = new Edits(CAT, true).move("leg1_near_knee", MOVE, false);
        Blueprint alone = new Edits(CAT, false).move("leg1_near_knee", MOVE, true);

        for (String joint : List.of("leg1_near_knee", "leg1_near_foot", "leg1_far_knee")) {
            assertMoved(CAT, together, joint, MOVE);
        }
        assertMoved(CAT, alone, "leg1_near_knee", MOVE);
        assertMoved(CAT, alone, "leg1_near_ankle", Vec2.ZERO);
        assertMoved(CAT, alone, "leg1_far_knee", Vec2.ZERO);
    }

    @Test
    void aMirroredCrawlerStaysSymmetric() {
        Blueprint legged = add(CRAWLER, Part.LEG, "back", 0.2, -0.1);
        Blueprint moved = new Edits(legged, true).move("leg1_right_knee", MOVE, false);

        assertMoved(legged, moved, "leg1_left_foot", new Vec2(-MOVE.x(), MOVE.y()));
        assertMoved(legged, new Edits(legged, true).move("head", MOVE, false), "head", new Vec2(0, MOVE.y()));
        assertMoved(legged, new Edits(legged, false).move("head", MOVE, false), "head", MOVE);
        Bounds box = Islands.make(moved).mesh().bounds();
        assertThat(box.center().x()).isCloseTo(Twins.midline(new EditableBlueprint(moved)), within(0.005));
    }

    @Test
    void thickeningKeepsSplinesFlushOnBothSidesAndThroughTheRoot() {
        EditableBlueprint body =
                new EditableBlueprint(new Edits(BLANK, true).thicken(new SculptPick("back", 0.5), 1.5));

        FleshProfile back = FleshProfile.of(body.bone("back").shape());
        assertThat(back.thickness()).isCloseTo(1.5 * 0.26, within(EXACT));
        assertThat(body.bone("rump").shape()).isEqualTo(new Shape.Spline(back.thickness(), 0.2));
        assertThat(body.bone("chest").shape()).isEqualTo(new Shape.Spline(back.tip(), 0.24));
    }

    @Test
    void anEyeSwellsAndTurnsWithItsHead() {
        Eye eye = BLANK.eyes().get(0);
        Eye swollen = new Edits(BLANK, true)
                .thicken(new SculptPick("face", 0.5), 1.5)
                .eyes()
                .get(0);
        Eye raised = new Edits(BLANK, true)
                .move("face", new Vec2(-0.05, 0.15), false)
                .eyes()
                .get(0);

        assertThat(swollen.radius()).isBetween(1.3 * eye.radius(), 1.5 * eye.radius());
        assertThat(raised.offset().angle() - eye.offset().angle()).isBetween(0.5, 0.9);
    }

    @Test
    void aLimbDraggedAlongTheBodyGoesToTheJointUnderItAndNeverLeavesTheBody() {
        Edits edits = new Edits(add(BLANK, Part.LEG, "root", -0.1, -0.1), false);

        assertThat(new EditableBlueprint(edits.move("leg1_near", new Vec2(0.6, 0), false))
                        .bone("leg1_near")
                        .parent())
                .isEqualTo("back");
        assertThat(Islands.count(edits.move("leg1_near", new Vec2(0, -3), false)))
                .isEqualTo(1);
    }

    @Test
    void aBodyWalksOnEveryLegThatItIsGiven() {
        Blueprint lying = BodyEdits.moving(BodyEdits.moving(BLANK, Movement.Kind.SWIM), Movement.Kind.WALK);
        for (Blueprint body : List.of(BLANK, lying, CRAWLER, CAT)) {
            double side = body.equals(CRAWLER) ? 0.15 : 0;
            Blueprint legged = add(add(body, Part.LEG, "root", side, -0.1), Part.LEG, "chest", side, -0.1);
            Animator animator = new Animator(legged);
            animator.setVelocity(side > 0 ? 0 : 0.6, side > 0 ? 0.6 : 0);
            Rig rig = animator.pose().rig();
            Map<String, Set<Boolean>> steps = new HashMap<>();
            for (int frame = 0; frame < 240; frame++) {
                animator.update(1 / 60.0);
                legged.bones().stream()
                        .filter(RoleEdits::isFoot)
                        .forEach(foot -> steps.computeIfAbsent(foot.name(), any -> new HashSet<>())
                                .add(animator.isPlanted(rig.indexOf(foot.name()))));
            }
            assertThat(steps).hasSize(body.equals(CAT) ? 8 : 4);
            assertThat(steps.values()).as("each foot is planted and lifted").allMatch(seen -> seen.size() == 2);
            if (side == 0) {
                assertThat(Islands.make(legged).mesh().bounds().minY()).isCloseTo(0, within(0.03));
            }
        }
    }

    @Test
    void partsGetTheirRolesAndPairsLieOnBothSides() {
        Map<Part, Role> roles = Map.of(
                Part.LEG, Role.LEG, Part.ARM, Role.ARM, Part.WING, Role.WING, Part.FIN, Role.FIN, Part.EAR, Role.EAR);
        roles.forEach((part, role) -> {
            EditableBlueprint body = new EditableBlueprint(add(BLANK, part, "back", 0, -0.05));
            Bone near = body.bone(part.word() + "1_near");
            Bone far = body.bone(part.word() + "1_far");

            assertThat(List.of(near, far)).allMatch(body::isSocket);
            assertThat(body.branch(far.name()))
                    .hasSameSizeAs(body.branch(near.name()))
                    .allMatch(bone -> bone.role() == role);
            assertThat(near.layer().depth()).isPositive().isEqualTo(-far.layer().depth());
        });
        assertThat(add(BLANK, Part.FIN, "back", 0, 0.26).bones())
                .hasSize(BLANK.bones().size() + 2);
    }

    @Test
    void aLegKeepsAFootAndGoesWithItsLastFlesh() {
        Blueprint legged = add(BLANK, Part.LEG, "back", 0, -0.1);
        Blueprint stump = new Edits(legged, true).delete("leg1_near_foot");

        assertThat(stump.bones().stream().filter(RoleEdits::isFoot).map(Bone::name))
                .containsExactlyInAnyOrder("leg1_near_knee_foot", "leg1_far_knee_foot");
        assertThat(new Edits(stump, true).delete("leg1_far_knee_foot")).isEqualTo(BLANK);
        assertThat(new Edits(legged, true).deletePart("leg1_far_knee")).isEqualTo(BLANK);
    }

    @Test
    void aTwinReplacesTheOldOneAndIsLinkedToItsOriginal() {
        Blueprint lopsided = new Edits(CAT, false).thicken(new SculptPick("leg1_near_ankle", 0.5), 1.4);
        EditableBlueprint even = new EditableBlueprint(new Edits(lopsided, false).twin("leg1_near_toe"));
        Blueprint tails = new Edits(CAT, false).twin("tail_3");

        assertThat(even.bones()).hasSameSizeAs(CAT.bones());
        assertThat(even.bone("leg1_far_ankle").shape())
                .isEqualTo(even.bone("leg1_near_ankle").shape());
        assertMoved(tails, new Edits(tails, true).move("tail_6", MOVE, false), "twin_tail_6", MOVE);
    }

    @Test
    void bonesThatAreMadeALegGetASocketAndAFoot() {
        EditableBlueprint body = new EditableBlueprint(new Edits(BLANK, true).role("head", Role.LEG));

        assertThat(body.isSocket(body.mover(body.bone("head")))).isTrue();
        assertThat(body.branch("socket1")).hasSize(3).allMatch(bone -> bone.role() == Role.LEG);
        assertThat(body.has("face_foot")).isTrue();
    }

    @Test
    void splittingABoneMovesNoJoint() {
        Edits.Grown split = new Edits(CAT, true).split("leg2_near_ankle");

        assertThat(split.blueprint().bones()).hasSize(CAT.bones().size() + 2);
        assertThat(Twins.of(new EditableBlueprint(split.blueprint()), split.handle()))
                .contains("joint1_far");
        CAT.bones().forEach(bone -> assertMoved(CAT, split.blueprint(), bone.name(), Vec2.ZERO));
    }

    @Test
    void refusalsNameTheCause() {
        Edits edits = new Edits(CAT, true);
        Blueprint last = Blueprint.of("blob", BLANK.bones().subList(0, 2));

        assertThatThrownBy(() -> edits.delete("root")).hasMessageContaining("\"root\" is the root");
        assertThatThrownBy(() -> edits.twin("chest")).hasMessageContaining("in the trunk");
        assertThatThrownBy(() -> edits.split("tail")).hasMessageContaining("no length of flesh");
        assertThatThrownBy(() -> new Edits(last, true).delete("back")).hasMessageContaining("last flesh");
    }

    @Test
    void shadesOfAPaletteColourFollowIt() {
        Color base = Look.DEFAULT.palette().base();
        Blueprint painted = new Edits(new Edits(BLANK, true).paint("face", base.shifted(-0.05, 0, 0)), true)
                .paint("rump", Color.BLACK);

        EditableBlueprint body = new EditableBlueprint(ColorEdits.repainted(painted, 0, Color.oklch(0.7, 0.1, 20)));

        assertThat(body.bone("face").coat().color().hue()).isCloseTo(20, within(3.0));
        assertThat(body.bone("rump").coat().color()).isEqualTo(Color.BLACK);
    }

    private static Blueprint add(Blueprint body, Part part, String joint, double x, double y) {
        EditableBlueprint editable = new EditableBlueprint(body);
        Site site =
                SculptPick.site(editable, editable.place(joint).plus(x, y), 0.1).orElseThrow();
        return new Edits(body, true).add(part, site).blueprint();
    }

    private static void assertMoved(Blueprint before, Blueprint after, String joint, Vec2 by) {
        Vec2 moved = new EditableBlueprint(after).place(joint).minus(new EditableBlueprint(before).place(joint));
        assertThat(moved.distance(by)).as(joint).isLessThan(EXACT);
    }
}
