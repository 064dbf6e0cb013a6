package dev.bestiary.lsystem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.bestiary.geometry.Vec2;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class LSystemTest {
    private static final LSystem ALGAE = LSystem.of("A").withRule('A', "AB").withRule('B', "A");
    private static final LSystem PLANT =
            LSystem.of("X").withRule('X', "F-[[X]+X]+F[+FX]-X").withRule('F', "FF");

    @Test
    void algaeGrowByFibonacciNumbers() {
        assertThat(IntStream.range(0, 6).mapToObj(n -> ALGAE.expand(n, 0)))
                .containsExactly("A", "AB", "ABA", "ABAAB", "ABAABABA", "ABAABABAABAAB");
        assertThat(ALGAE.expand(20, 0)).hasSize(17711);
    }

    @Test
    void theLecturesPlantHasItsKnownWordsAndTwigs() {
        assertThat(PLANT.expand(2, 0))
                .isEqualTo("FF-[[F-[[X]+X]+F[+FX]-X]+F-[[X]+X]+F[+FX]-X]+FF[+FFF-[[X]+X]+F[+FX]-X]-F-[[X]+X]+F[+FX]-X");
        assertThat(IntStream.rangeClosed(1, 6).map(n -> PLANT.grow(n, 0).size()))
                .containsExactly(3, 18, 84, 360, 1488, 6048);
        assertThat(PLANT.grow(1, 0).get(2).end().distance(new Vec2(2.906308, 0.422618)))
                .isLessThan(1e-6);
    }

    @Test
    void aKochCurveEndsWhereItsLineDid() {
        List<Twig> curve =
                LSystem.of("F").withRule('F', "F+F--F+F").withAngle(Math.PI / 3).grow(3, 0);
        assertThat(curve.get(63).end().distance(new Vec2(27, 0))).isLessThan(1e-9);
    }

    @Test
    void bracketsRestorePlaceHeadingAndSize() {
        List<Twig> twigs = LSystem.of("[-F]F[+FF]F")
                .withAngle(Math.PI / 2)
                .withShrink(0.5, 0.75)
                .grow(0, 0);
        assertThat(twigs).extracting(Twig::parent).containsExactly(-1, -1, 1, 2, 1);
        assertThat(twigs.get(0).end().distance(new Vec2(0, -1))).isLessThan(1e-9);
        assertThat(twigs.get(3).end().distance(new Vec2(1, 0.75))).isLessThan(1e-9);
        assertThat(twigs.get(4)).isEqualTo(new Twig(1, new Vec2(1, 0), new Vec2(1.5, 0), 0.75, 0.5625));
    }

    @Test
    void curlTurnsAfterEachTwig() {
        List<Twig> square = LSystem.of("FFFF").withCurl(Math.PI / 2).grow(0, 0);
        assertThat(square.get(1).end().distance(new Vec2(1, 1))).isLessThan(1e-9);
        assertThat(square.get(3).end().length()).isLessThan(1e-9);
    }

    @Test
    void rulesArePickedByWeight() {
        String word = LSystem.of("X".repeat(10_000))
                .withRule('X', 3, "a")
                .withRule('X', "b")
                .expand(1, 5);
        assertThat(word.chars().filter(symbol -> symbol == 'a').count()).isBetween(7350L, 7650L);
    }

    @Test
    void jitterFillsItsShareAndNoMore() {
        List<Twig> fan =
                LSystem.of("[+F]".repeat(1000)).withAngle(1).withJitter(0.2).grow(0, 3);
        for (var spread : List.of(
                fan.stream().mapToDouble(twig -> twig.end().length()).summaryStatistics(),
                fan.stream().mapToDouble(twig -> twig.end().angle()).summaryStatistics())) {
            assertThat(spread.getMin()).isBetween(0.8, 0.81);
            assertThat(spread.getMax()).isBetween(1.19, 1.2);
        }
    }

    @Test
    void everySeedGrowsItsOwnConnectedTree() {
        LSystem bush = PLANT.withRule('X', "F[+X]-X")
                .withShrink(0.9, 0.8)
                .withJitter(0.3)
                .withCurl(0.1);
        for (long seed = 0; seed < 50; seed++) {
            List<Twig> twigs = bush.grow(3, seed);
            assertThat(twigs).isEqualTo(bush.grow(3, seed)).isNotEqualTo(bush.grow(3, seed + 1));
            assertThat(twigs)
                    .hasSize(bush.expand(3, seed).replaceAll("[^F]", "").length());
            for (int i = 1; i < twigs.size(); i++) {
                Twig twig = twigs.get(i);
                assertThat(twig.parent()).isBetween(0, i - 1);
                assertThat(twig.start()).isEqualTo(twigs.get(twig.parent()).end());
                assertThat(twig.startThickness())
                        .isEqualTo(twigs.get(twig.parent()).endThickness());
            }
        }
    }

    @Test
    void systemsAreValues() {
        assertThat(ALGAE.withRule('A', "C")).isNotEqualTo(ALGAE);
        assertThat(ALGAE.withCurl(1)).isNotEqualTo(ALGAE);
        LSystem same = LSystem.of("A").withRule('B', "A").withRule('A', "AB");
        assertThat(same).isEqualTo(ALGAE).hasSameHashCodeAs(ALGAE);
    }

    @Test
    void badRulesAreRefused() {
        refused(() -> LSystem.of("F]["), "axiom", "unbalanced", "index 1");
        refused(() -> ALGAE.withRule('A', "[[F]"), "'A'", "unbalanced");
        refused(() -> ALGAE.withRule('[', "F"), "brackets");
        refused(() -> ALGAE.withRule('A', 0, "F"), "weight");
        refused(() -> ALGAE.withAngle(25), "radians");
        refused(() -> ALGAE.withShrink(2, 1), "length factor");
        refused(() -> ALGAE.withJitter(Double.NaN), "jitter");
    }

    @Test
    void explosionsAreRefusedWithTheLimit() {
        refused(() -> LSystem.of("F").withRule('F', "FF").grow(32, 0), "250000 symbols", "generation 18");
        refused(() -> LSystem.of("F".repeat(250_001)), "limit is 250000");
        refused(() -> ALGAE.expand(Integer.MAX_VALUE, 0), "generations", "0 to 32");
        LSystem crowded = LSystem.of("X");
        for (int i = 0; i < 16; i++) {
            crowded = crowded.withRule('X', "F");
        }
        LSystem full = crowded;
        refused(() -> full.withRule('X', "F"), "limit of 16 rules");
    }

    private static void refused(ThrowingCallable action, String... phrases) {
        assertThatIllegalArgumentException().isThrownBy(action).withMessageContainingAll(phrases);
    }
}
