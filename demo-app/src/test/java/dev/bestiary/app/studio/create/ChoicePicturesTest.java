package dev.bestiary.app.studio.create;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bestiary.app.studio.stage.CloseUp;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Part;
import dev.bestiary.genome.Genome;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Rig;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ChoicePicturesTest {
    private static final Genome WOLF =
            BodyPlan.WALKER.genes().lock("archetype", "hound").draw(1);

    @Test
    void aGeneIsShownByThePartThatItChooses() {
        assertThat(ChoicePictures.subject(choices("ears"))).contains(Part.Kind.EAR);
        assertThat(ChoicePictures.subject(choices("feet"))).contains(Part.Kind.FOOT);
        assertThat(ChoicePictures.subject(choices("teeth"))).contains(Part.Kind.TEETH);
        assertThat(ChoicePictures.subject(choices("wings"))).contains(Part.Kind.WING);
        assertThat(ChoicePictures.subject(choices("skin"))).isEmpty();
    }

    @Test
    void aCloseUpOfTheEarsHoldsTheEyeAndNotTheGround() {
        choices("ears").forEach((ears, blueprint) -> {
            if (ears.equals("none")) {
                assertThat(CloseUp.of(blueprint, Part.Kind.EAR)).isEmpty();
                return;
            }
            Bounds frame = CloseUp.of(blueprint, Part.Kind.EAR).orElseThrow();
            Rig rig = Rig.of(blueprint);
            Vec2 eye = rig.joint(rig.indexOf(blueprint.eyes().get(0).name())).position();
            assertThat(frame.contains(eye.x(), eye.y())).as(ears).isTrue();
            assertThat(frame.minY()).as(ears).isPositive();
        });
    }

    private static Map<String, Blueprint> choices(String gene) {
        return WOLF.pool().gene(gene).choices().stream()
                .collect(Collectors.toMap(
                        Function.identity(), choice -> BodyPlan.WALKER.blueprint(WOLF.with(gene, choice))));
    }
}
