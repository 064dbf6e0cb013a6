package dev.bestiary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.KeyedClip;
import dev.bestiary.blueprint.KeyedClip.KeyPose;
import dev.bestiary.blueprint.Look;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.color.Color;
import dev.bestiary.color.Ramp;
import dev.bestiary.file.BiomeFile;
import dev.bestiary.file.FormatException;
import dev.bestiary.file.SkinFile;
import dev.bestiary.genome.Archetype;
import dev.bestiary.genome.Gene;
import dev.bestiary.genome.GenePool;
import dev.bestiary.habitat.Band;
import dev.bestiary.habitat.Habitat;
import dev.bestiary.motion.Animator;
import dev.bestiary.motion.Clip;
import dev.bestiary.motion.Keyframes;
import dev.bestiary.picture.ContactSheet;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import dev.bestiary.skin.Skin;
import dev.bestiary.sprite.Sprite;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** A bad argument is refused where it comes in, by name. */
class ArgumentsTest {
    private static final Blueprint WALKER = BodyPlan.WALKER.blueprint(1);
    private static final Rig RIG = Rig.of(WALKER);

    @Test
    void aNumberThatIsNotFiniteIsRefused() {
        Habitat habitat = Habitat.of(1);

        refused(() -> Color.BLACK.toward(Color.WHITE, Double.NaN), "share");
        refused(() -> Ramp.of(0).at(Double.NaN), "share");
        refused(() -> habitat.blend(Double.NaN), "x must be finite");
        refused(() -> habitat.sky(0, Double.NaN), "y must be finite");
        refused(() -> habitat.chunk(Band.GROUND, Long.MAX_VALUE), "index");
        refused(() -> Archetype.of("cat").with("hue", 0, 1, Double.POSITIVE_INFINITY), "hue");
    }

    @Test
    void everyKindOfClipRefusesAnotherRigsPoseAndABadTime() {
        Blueprint waving = WALKER.withClips(List.of(new KeyedClip("wave", 1, List.of(KeyPose.of(0, Map.of())))));
        Pose other = new Pose(Rig.of(Blueprint.of("blob", List.of(Bone.root("a").withShape(new Shape.Capsule(1))))));

        assertThat(Clip.of(waving)).hasSize(14).allSatisfy(clip -> {
            refused(() -> clip.sample(0, other), "the pose has 1 joints");
            refused(() -> clip.sample(Double.NaN, new Pose(RIG)), "time");
        });
        assertThatThrownBy(() -> new Animator(WALKER).isPlanted(RIG.size()))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void aGamesClipNeedsADuration() {
        record Still(String name, double duration) implements Clip {
            @Override
            public void sample(double time, Pose pose) {
                pose.reset();
            }
        }

        refused(() -> Keyframes.of(new Still("frozen", 0), RIG), "\"frozen\" needs a duration");
        assertThat(Keyframes.of(new Still("frozen", 1), RIG).get(0)).hasSize(2);
    }

    @Test
    void genesNeedNamesAndDistinctChoices() {
        refused(() -> Gene.hue(" "), "name");
        refused(() -> Archetype.of(""), "name");
        refused(() -> GenePool.of("", List.of(), List.of()), "name");
        refused(() -> Gene.choice("legs", Gene.Group.BODY, List.of("two", "two")), "twice");
        refused(() -> Gene.count("toes", Gene.Group.BODY, Integer.MIN_VALUE, Integer.MAX_VALUE), "toes");
    }

    @Test
    void aNullPartIsNamed() {
        assertThatNullPointerException()
                .isThrownBy(() -> Bone.root("a").withShape(null))
                .withMessage("shape");
        assertThatNullPointerException().isThrownBy(() -> WALKER.withLook(null)).withMessage("look");
        assertThatNullPointerException()
                .isThrownBy(() -> Look.DEFAULT.withSkin(null))
                .withMessage("skin");
    }

    @Test
    void aContactSheetHasALimit() {
        assertThat(ContactSheet.of(3, 10, 20).height(4)).isEqualTo(40);
        refused(() -> ContactSheet.of(0, 10, 10), "columns");
        refused(() -> ContactSheet.of(200, 100, 10), "width");
        refused(() -> ContactSheet.of(1, 10, 100).height(200), "height");
    }

    @Test
    void stockNamesAreFoundInAnyLetterCase() {
        assertThat(BodyPlan.named(" Walker")).isSameAs(BodyPlan.WALKER);
        assertThat(Skin.named(" Fur").name()).isEqualTo("fur");
        assertThat(Sprite.named(" Rock")).isEqualTo(Sprite.named("rock"));
    }

    @Test
    void aTextIsReadAsAFileThatCanReferToNoOther() throws IOException {
        assertThat(SkinFile.parse("{format: 1, taper: 0.5, nodes: []}").taper()).isEqualTo(0.5);
        Sprite pink = BiomeFile.parse("{format: 1, growth: [{sprite: 'rock', height: 1, ramp: '#f08cb4'}]}")
                .growth()
                .get(0)
                .sprite();
        assertThat(pink.draw(30, 20, 0).argb(15, 15)).isEqualTo(0xFFF08CB4);
        assertThatThrownBy(() -> BiomeFile.parse("{format: 1, growth: [{image: 'a.png', height: 1}]}"))
                .isInstanceOf(FormatException.class)
                .hasMessageContaining("no other");
    }

    private static void refused(ThrowingCallable call, String cause) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(cause);
    }
}
