package dev.bestiary.blueprint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.bestiary.Blueprints;
import dev.bestiary.Creature;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Rig;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class BlueprintTest {
    private static final Bone ROOT = Bone.root("root");
    private static final Bone ARM = Bone.of("arm", "root", 1, 0).withShape(new Shape.Capsule(0.1));
    private static final Blueprint SOUND = Blueprint.of("sound", List.of(ROOT, ARM));

    private static void assertRefused(String part, String cause, ThrowingCallable making) {
        assertThatExceptionOfType(BlueprintException.class)
                .isThrownBy(making)
                .withMessageContainingAll("\"" + part + "\"", cause)
                .matches(refusal -> refusal.part().equals(part));
    }

    private static void assertRefused(String part, String cause, Bone... bones) {
        assertRefused(part, cause, () -> Blueprint.of("test", List.of(bones)));
    }

    @Test
    void refusesABrokenTree() {
        assertRefused("a", "cycle", ROOT, ARM, Bone.of("a", "b", 1, 0), Bone.of("b", "a", 1, 0));
        assertRefused("a", "cycle", Bone.of("a", "a", 1, 0));
        assertRefused("hand", "unknown parent, \"am\"", ROOT, ARM, Bone.of("hand", "am", 1, 0));
        assertRefused("arm", "duplicate name", ROOT, ARM, ARM);
        assertRefused("other", "already the root", ROOT, ARM, Bone.root("other"));
        assertRefused("test", "no bones");
        assertRefused("test", "without a name", ROOT, Bone.of(" ", "root", 1, 0));
    }

    @Test
    void refusesBadNumbers() {
        assertRefused(
                "arm",
                "offset must be from -10000 to 10000, but is NaN",
                ROOT,
                ARM.withOffset(new Vec2(Double.NaN, 0)));
        assertRefused(
                "arm", "thickness must be from 0 to 10000, but is -0.1", ROOT, ARM.withShape(new Shape.Capsule(-0.1)));
        assertRefused("arm", "thickness", ROOT, ARM.withShape(new Shape.Capsule(Double.POSITIVE_INFINITY)));
        assertRefused("arm", "smoothness must be from 1 to 1.6", ROOT, ARM.withShape(new Shape.Metaballs(0.1, 2)));
        assertRefused("arm", "tip", ROOT, ARM.withShape(new Shape.Horn(0.1, -1, 0)));
        assertRefused("arm", "bend", ROOT, ARM.withShape(new Shape.Arc(0.1, 7)));
        assertRefused("arm", "texture weight", ROOT, ARM.withCoat(Coat.SKIN.withTextures(List.of(Double.NaN))));
        assertRefused("arm", "layer \"body\" has other settings", ROOT, ARM.withLayer(Layer.of("body", 2)));
        assertRefused("root", "no flesh", ROOT, ARM.withShape(Shape.none()));
    }

    @Test
    void refusesBadEyesAndDetails() {
        Form dot = new Form.Stroke(List.of(new Knot(0, 0, 0.1)));
        assertRefused("eye", "no bone \"head\"", () -> SOUND.withEyes(List.of(Eye.of("eye", "head", 0, 0, 0.1))));
        assertRefused("arm", "duplicate name", () -> SOUND.withEyes(List.of(Eye.of("arm", "root", 0, 0, 0.1))));
        assertRefused("eye", "radius", () -> SOUND.withEyes(List.of(Eye.of("eye", "arm", 0, 0, 0))));
        assertRefused(
                "leg",
                "no bone",
                () -> SOUND.withDetails(List.of(new Detail("leg", Layer.BODY, Detail.Placement.OVER, dot, Coat.SKIN))));
        assertRefused(
                "arm",
                "number of corners",
                () -> SOUND.withDetails(List.of(new Detail(
                        "arm", Layer.BODY, Detail.Placement.OVER, new Form.Sheet(List.of(Vec2.ZERO)), Coat.SKIN))));
    }

    @Test
    void refusesATinyThicknessOnAHugeBone() {
        Bone hair = Bone.of("hair", "arm", 5000, 0).withShape(new Shape.Metaballs(1e-4, 1));

        assertRefused("hair", "the limit is 1000000", () -> Creature.of(Blueprints.plus(SOUND, hair)));
    }

    @Test
    void putsParentsBeforeChildren() {
        Blueprint blueprint = Blueprint.of("any order", List.of(Bone.of("hand", "arm", 1, 0), ARM, ROOT));

        assertThat(blueprint.bones()).extracting(Bone::name).containsExactly("root", "arm", "hand");
    }

    @Test
    void aVariationKeepsTheSkeletonAndThePairs() {
        Blueprint original = BodyPlan.CLASSIC.blueprint(1);
        Blueprint varied = original.varied(1, 7);

        assertThat(original.varied(0, 7)).isEqualTo(original);
        assertThat(Rig.of(varied).joints()).isEqualTo(Rig.of(original).joints());
        assertThat(varied.look().palette().base())
                .isNotEqualTo(original.look().palette().base());
        assertThat(varied.bones().get(1).shape().thickness()
                        / original.bones().get(1).shape().thickness())
                .isBetween(0.7, 1.3)
                .isNotEqualTo(1);
        assertThat(varied.bones().stream()
                        .filter(bone -> bone.name().contains("_left_"))
                        .map(Bone::shape)
                        .toList())
                .isNotEmpty()
                .isEqualTo(varied.bones().stream()
                        .filter(bone -> bone.name().contains("_right_"))
                        .map(Bone::shape)
                        .toList());
    }
}
