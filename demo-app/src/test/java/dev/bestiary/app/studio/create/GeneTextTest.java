package dev.bestiary.app.studio.create;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.bestiary.genome.Gene;
import dev.bestiary.genome.GenePool;
import dev.bestiary.plan.BodyPlan;
import java.util.List;
import org.junit.jupiter.api.Test;

class GeneTextTest {
    private static final Gene ARCH = Gene.number("arch", Gene.Group.BODY, -1, 0, 1);
    private static final Gene EYES = Gene.count("eyes", Gene.Group.BODY, 1, 7);

    @Test
    void whatIsShownCanBeTypedAgain() {
        for (BodyPlan plan : BodyPlan.stock()) {
            for (Gene gene : plan.genes().all()) {
                if (gene.choices().isEmpty()) {
                    assertThat(GeneText.parse(gene, GeneText.shown(gene, gene.min())))
                            .isEqualTo(gene.min());
                    assertThat(GeneText.parse(gene, GeneText.shown(gene, gene.max())))
                            .isEqualTo(gene.max());
                }
            }
        }
        assertThat(GeneText.parse(ARCH, " -,5 ")).isEqualTo(-0.5);
    }

    @Test
    void aBadNumberIsRefusedWithTheRange() {
        for (String typed : List.of("", "NaN", "1f", "0..5", "1.01", "-")) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> GeneText.parse(ARCH, typed))
                    .withMessage("Arch takes a number from -1 to 1, not \"" + typed + "\"");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> GeneText.parse(EYES, "2.5"))
                .withMessageContaining("a whole number from 1 to 7");
    }

    @Test
    void aGeneWithoutATopicGoesUnderItsGroup() {
        Gene eyes = EYES.explained("face", "How many.");
        GenePool pool = GenePool.of("own", List.of(ARCH, eyes, Gene.hue("hue")), List.of());

        assertThat(GeneText.byTopic(pool).keySet()).containsExactly("Body", "Face", "Colour");
    }
}
