package dev.bestiary.genome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.plan.BodyPlan;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class GenomeTest {
    private static final GenePool POOL = GenePool.of(
            "test",
            List.of(
                    Gene.number("bulk", Gene.Group.BODY, 0, 0.5, 1),
                    Gene.choice("legs", Gene.Group.BODY, List.of("two", "four", "six")),
                    Gene.count("horns", Gene.Group.BODY, 0, 4),
                    Gene.hue("hue"),
                    Gene.seed("markings", Gene.Group.PATTERN)),
            List.of(
                    Archetype.of("cat").with("legs", "four").with("bulk", 0.1, 0.2, 0.3),
                    Archetype.of("beetle").with("legs", "six").with("hue", 340, 360, 380)));

    @Property(seed = "1", tries = 200)
    void aLockHoldsAndChoosesAFittingArchetype(@ForAll long seed) {
        GenePool locked = POOL.lock("legs", "six").lock("hue", 255);
        Genome genome = locked.draw(seed);

        assertThat(genome.choice("archetype")).isEqualTo("beetle");
        for (Genome relative : List.of(
                genome,
                genome.mutate(1, seed),
                genome.cross(POOL.draw(seed + 1), seed),
                genome.reroll(Gene.Group.COLOR, 3))) {
            assertThat(relative.choice("legs")).isEqualTo("six");
            assertThat(relative.get("hue")).isEqualTo(255);
        }
        assertThat(POOL.lock("horns", 2).draw(seed)).isEqualTo(POOL.draw(seed).with("horns", 2));
    }

    @Property(seed = "2", tries = 200)
    void relativesStayInRange(@ForAll long seed, @ForAll @DoubleRange(min = 0, max = 1) double amount) {
        Genome mother = POOL.draw(seed);
        Genome father = POOL.draw(~seed);
        Genome child = mother.cross(father, seed);
        for (Genome genome : List.of(mother.mutate(amount, seed), child, mother.blend(father, amount))) {
            for (Gene gene : POOL.all()) {
                assertThat(gene.checked(genome.get(gene.name()))).isBetween(gene.min(), gene.max());
            }
        }
        assertThat(child.get("legs")).isIn(mother.get("legs"), father.get("legs"));
        assertThat((child.get("bulk") - mother.get("bulk")) * (child.get("bulk") - father.get("bulk")))
                .isLessThanOrEqualTo(1e-12);
        assertThat(Math.abs(mother.mutate(amount, seed).get("bulk") - mother.get("bulk")))
                .isLessThanOrEqualTo(0.4 * amount);
    }

    @Test
    void noMutationAndTheEndsOfABlendAreTheParents() {
        assertThat(POOL.draw(1).mutate(0, 5)).isEqualTo(POOL.draw(1));
        assertThat(POOL.draw(1).mutate(0.5, 5)).isNotEqualTo(POOL.draw(1));
        assertThat(POOL.draw(1).blend(POOL.draw(2), 0)).isEqualTo(POOL.draw(1));
        assertThat(POOL.draw(1).blend(POOL.draw(2), 1)).isEqualTo(POOL.draw(2));
    }

    @Test
    void huesBlendTheShortWayRound() {
        assertThat(POOL.gene("hue").between(350, 30, 0.5)).isCloseTo(10, within(1e-9));
    }

    @Test
    void rerollingOneGroupLeavesTheOthers() {
        Genome genome = POOL.draw(4);
        Genome recoloured = genome.reroll(Gene.Group.COLOR, 99);
        Genome rebuilt = genome.reroll(Gene.Group.BODY, 99);

        assertThat(recoloured).isNotEqualTo(genome);
        assertThat(recoloured.with("hue", genome.get("hue"))).isEqualTo(genome);
        assertThat(rebuilt.get("bulk")).isEqualTo(POOL.draw(99).get("bulk"));
        assertThat(rebuilt.get("markings")).isEqualTo(genome.get("markings"));
    }

    @Test
    void archetypesShapeTheDraw() {
        assertThat(IntStream.range(0, 50).mapToObj(POOL.lock("archetype", "cat")::draw))
                .allSatisfy(cat -> assertThat(cat.get("bulk")).isBetween(0.1, 0.3));
        assertThat(IntStream.range(0, 50).mapToObj(seed -> POOL.draw(seed).choice("archetype")))
                .contains("cat", "beetle");
    }

    @Test
    void refusalsNameTheCause() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> POOL.lock("leg", 1))
                .withMessageContainingAll("\"leg\"", "legs");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> POOL.lock("legs", "ten"))
                .withMessageContaining("two, four, six");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> POOL.lock("bulk", 2))
                .withMessageContaining("from 0 to 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> POOL.lock("horns", 1.5))
                .withMessageContaining("whole number");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> POOL.draw(1).cross(BodyPlan.CLASSIC.genes().draw(1), 1))
                .withMessageContaining("test and classic");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BodyPlan.CLASSIC.blueprint(POOL.draw(1)))
                .withMessageContaining("test");
    }

    @Test
    void aSeedIsANumberOrAnyText() {
        assertThat(Seeds.of(" -42 ")).isEqualTo(-42);
        assertThat(Seeds.of("caf\u00e9")).isEqualTo(Seeds.of("cafe\u0301")).isNotEqualTo(Seeds.of("cafe"));
    }

    @Test
    void aNumberIsNotTakenForThePlaceOfAChoice() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> POOL.lock("legs", 1))
                .withMessageContainingAll("legs", "four", "six");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> POOL.draw(1).with("legs", 1))
                .withMessageContainingAll("legs", "four", "six");
    }

    @Test
    void onlyALockHoldsAGeneThroughMutation() {
        Genome set = POOL.draw(1).with("hue", 255);
        Genome locked = set.lock("hue");

        assertThat(set.mutate(1, 2).get("hue")).isNotEqualTo(255);
        assertThat(locked.mutate(1, 2).cross(POOL.draw(3), 4).mutate(1, 5).get("hue"))
                .isEqualTo(255);
        assertThat(locked.with("hue", 30).mutate(1, 2).get("hue")).isEqualTo(30);
        assertThat(locked.unlock("hue").mutate(1, 2)).isEqualTo(set.mutate(1, 2));
    }
}
