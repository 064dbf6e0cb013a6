package dev.bestiary.sculpt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Form;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Look;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.color.Color;
import dev.bestiary.edit.Edit;
import dev.bestiary.edit.Edits;
import dev.bestiary.edit.Target;
import dev.bestiary.edit.Verb;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.plan.BodyPlan;
import java.util.List;
import org.junit.jupiter.api.Test;

class BoneEditsTest {
    private static final Blueprint CAT = BodyPlan.WALKER.blueprint(3);
    private static final Blueprint TYPED = Blueprint.of(
                    "typed",
                    List.of(
                            Bone.root("root").withOffset(new Vec2(0, 0.75)).withRole(Role.SPINE),
                            Bone.of("back", "root", 0.3, 0).withShape(new Shape.Spline(0.26, 0.27)),
                            Bone.of("chest", "back", 0.3, 0).withShape(new Shape.Spline(0.27, 0.24)),
                            Bone.of("rump", "root", -0.25, 0).withShape(new Shape.Spline(0.26, 0.2)),
                            Bone.of("head", "chest", 0.3, 0)
                                    .withShape(new Shape.Spline(0.24, 0.16))
                                    .withRole(Role.HEAD),
                            Bone.of("face", "head", 0.2, 0)
                                    .withShape(new Shape.Horn(0.23, 0.17, 0))
                                    .withRole(Role.HEAD),
                            Bone.of("arm", "root", 0, -0.1).withRole(Role.ARM),
                            Bone.of("hand", "arm", 0, -0.4)
                                    .withShape(new Shape.Capsule(0.06))
                                    .withLayer(Layer.near("arm", 1))
                                    .withRole(Role.ARM)))
            .withEyes(List.of(Eye.of("eye", "head", 0.09, 0.05, 0.085)))
            .withMovement(new Movement(Movement.Kind.WALK, 1));
    private static final Vec2 MOVE = new Vec2(0.05, 0.03);
    private static final double EXACT = 1e-9;

    @Test
    void aJointTakesItsChildrenAndItsTwinUnlessToldNotTo() {
        Blueprint together = made(CAT, move(CAT, Verb.MOVE, "leg1_near_knee", MOVE));
        Blueprint alone =
                made(CAT, move(CAT, Verb.NUDGE, "leg1_near_knee", MOVE).withMirrored(false));

        for (String joint : List.of("leg1_near_knee", "leg1_near_foot", "leg1_far_knee")) {
            assertMoved(CAT, together, joint, MOVE);
        }
        assertMoved(CAT, alone, "leg1_near_knee", MOVE);
        assertMoved(CAT, alone, "leg1_near_ankle", Vec2.ZERO);
        assertMoved(CAT, alone, "leg1_far_knee", Vec2.ZERO);
    }

    @Test
    void aMirroredCrawlerStaysSymmetric() {
        Blueprint crawler =
                made(made(TYPED, Verb.MOVEMENT.of(Movement.Kind.CRAWL)), Verb.TWIN.of(Target.limb("arm"), true));

        assertMoved(
                crawler,
                made(crawler, move(crawler, Verb.MOVE, "hand", MOVE)),
                "twin_hand",
                new Vec2(-MOVE.x(), MOVE.y()));
        assertMoved(crawler, made(crawler, move(crawler, Verb.MOVE, "head", MOVE)), "head", new Vec2(0, MOVE.y()));
        assertMoved(
                crawler, made(crawler, move(crawler, Verb.MOVE, "head", MOVE).withMirrored(false)), "head", MOVE);
    }

    @Test
    void thickeningKeepsSplinesFlushOnBothSidesAndThroughTheRoot() {
        EditableBlueprint body = new EditableBlueprint(made(TYPED, Verb.SCALE.of(Target.joint("back"), 1.5)));

        assertThat(body.bone("back").shape()).isEqualTo(new Shape.Spline(1.5 * 0.26, 1.5 * 0.27));
        assertThat(body.bone("rump").shape()).isEqualTo(new Shape.Spline(1.5 * 0.26, 0.2));
        assertThat(body.bone("chest").shape()).isEqualTo(new Shape.Spline(1.5 * 0.27, 0.24));
    }

    @Test
    void anEyeSwellsAndTurnsWithItsHead() {
        Eye eye = TYPED.eyes().get(0);
        Eye swollen =
                made(TYPED, Verb.SCALE.of(Target.joint("face"), 1.5)).eyes().get(0);
        Eye raised = made(TYPED, move(TYPED, Verb.MOVE, "face", new Vec2(-0.05, 0.15)))
                .eyes()
                .get(0);

        assertThat(swollen.radius()).isBetween(1.3 * eye.radius(), 1.5 * eye.radius());
        assertThat(raised.offset().angle() - eye.offset().angle()).isBetween(0.5, 0.9);
    }

    @Test
    void aLimbDraggedAlongTheBodyGoesToTheJointUnderItAndNeverLeavesTheBody() {
        Blueprint forward = made(TYPED, move(TYPED, Verb.MOVE, "arm", new Vec2(0.55, 0)));

        assertThat(new EditableBlueprint(forward).bone("arm").parent()).isEqualTo("back");
        assertThat(Islands.count(made(TYPED, move(TYPED, Verb.MOVE, "arm", new Vec2(0, -3)))))
                .isEqualTo(1);
        assertThat(new Layout(TYPED).whole(Target.joint("hand"))).contains(Target.limb("arm"));
    }

    @Test
    void aTwinReplacesTheOldOne() {
        Blueprint lopsided =
                made(CAT, Verb.SCALE.of(Target.joint("leg1_near_ankle"), 1.4).withMirrored(false));
        EditableBlueprint even =
                new EditableBlueprint(made(lopsided, Verb.TWIN.of(Target.joint("leg1_near_toe"), true)));

        assertThat(even.bones()).hasSameSizeAs(CAT.bones());
        assertThat(even.bone("leg1_far_ankle").shape())
                .isEqualTo(even.bone("leg1_near_ankle").shape());
    }

    @Test
    void bonesThatAreMadeALegGetASocketAndAFoot() {
        EditableBlueprint body = new EditableBlueprint(made(TYPED, Verb.ROLE.of(Target.joint("head"), Role.LEG)));

        assertThat(body.isSocket(body.mover(body.bone("head")))).isTrue();
        assertThat(body.branch("socket1")).hasSize(3).allMatch(bone -> bone.role() == Role.LEG);
        assertThat(body.has("face_foot")).isTrue();
    }

    @Test
    void splittingABoneMovesNoJoint() {
        Blueprint split = made(CAT, Verb.SPLIT.of(Target.joint("leg2_near_ankle"), "joint1_near"));

        assertThat(new Layout(split).twin(Target.joint("joint1_near"))).contains(Target.joint("joint1_far"));
        CAT.bones().forEach(bone -> assertMoved(CAT, split, bone.name(), Vec2.ZERO));
    }

    @Test
    void aSingleDetailIsPickedAndChangedAlone() {
        Form spike = new Form.Stroke(List.of(new Knot(0, 0.2, 0.05), new Knot(0, 0.5, 0.02)));
        Detail first = new Detail("root", Layer.BODY, Detail.Placement.UNDER, spike, Coat.SKIN);
        Blueprint spiky = TYPED.withDetails(List.of(first, first.withBone("root")));
        Target second = new Target(Target.Kind.DETAIL, "root", "2");

        assertThat(new Layout(spiky).at(new Vec2(0, 1.15), 0)).contains(new Target(Target.Kind.DETAIL, "root", "1"));
        assertThat(made(spiky, Verb.PAINT.of(second, Color.WHITE)).details())
                .containsExactly(first, first.withCoat(Coat.SKIN.withColor(Color.WHITE)));
        assertThat(made(spiky, Verb.REMOVE.of(second, true)).details()).containsExactly(first);
    }

    @Test
    void refusalsNameTheCause() {
        Blueprint last = Blueprint.of("blob", TYPED.bones().subList(0, 2));

        assertThatThrownBy(() -> made(CAT, Verb.REMOVE.of(Target.joint("root"), true)))
                .hasMessageContaining("\"root\" is the root");
        assertThatThrownBy(() -> made(CAT, Verb.TWIN.of(Target.joint("chest"), true)))
                .hasMessageContaining("in the trunk");
        assertThatThrownBy(() -> made(TYPED, Verb.SPLIT.of(Target.joint("arm"), "elbow")))
                .hasMessageContaining("no length of flesh");
        assertThatThrownBy(() -> made(last, Verb.REMOVE.of(Target.joint("back"), true)))
                .hasMessageContaining("last flesh");
    }

    @Test
    void shadesOfAPaletteColourFollowIt() {
        Color shade = Look.DEFAULT.palette().base().shifted(-0.05, 0, 0);
        Blueprint painted = made(
                made(TYPED, Verb.PAINT.of(Target.joint("face"), shade)),
                Verb.PAINT.of(Target.joint("rump"), Color.BLACK));
        EditableBlueprint body = new EditableBlueprint(made(painted, Verb.BASE.of(Color.oklch(0.7, 0.1, 20))));

        assertThat(body.bone("face").coat().color().hue()).isCloseTo(20, within(3.0));
        assertThat(body.bone("rump").coat().color()).isEqualTo(Color.BLACK);
    }

    private static Edit<Vec2> move(Blueprint body, Verb<Vec2> verb, String joint, Vec2 by) {
        return verb.of(Target.joint(joint), by.times(1 / new Layout(body).unit()));
    }

    private static Blueprint made(Blueprint blueprint, Edit<?> edit) {
        return Edited.of(blueprint, Edits.NONE).with(edit).blueprint();
    }

    private static void assertMoved(Blueprint before, Blueprint after, String joint, Vec2 by) {
        Vec2 moved = new EditableBlueprint(after).place(joint).minus(new EditableBlueprint(before).place(joint));
        assertThat(moved.distance(by)).as(joint).isLessThan(EXACT);
    }
}
