package dev.bestiary.skin;

import static dev.bestiary.texture.Tiles.coverage;
import static dev.bestiary.texture.Tiles.statistics;
import static dev.bestiary.texture.Tiles.steepestStep;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.texture.Network;
import dev.bestiary.texture.NodeKind;
import dev.bestiary.texture.Raster;
import dev.bestiary.texture.TextureNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SkinTest {
    private static final Network DOTS = Network.of(TextureNode.of("marking", NodeKind.DOTS));

    static List<Skin> patterned() {
        return Skin.stock().subList(1, Skin.stock().size());
    }

    @Test
    void stockSkinsKeepTheirNames() {
        assertThat(Skin.stock())
                .extracting(Skin::name)
                .containsExactly(
                        "plain",
                        "stripes",
                        "bands",
                        "spots",
                        "rosettes",
                        "patches",
                        "blotches",
                        "dapples",
                        "diamonds",
                        "streaks",
                        "marble",
                        "scales",
                        "plates",
                        "fur",
                        "feathers");
        assertThat(Skin.named("plain")).isSameAs(Skin.PLAIN);
        assertThat(List.of(
                        Skin.PLAIN.marking(),
                        Skin.PLAIN.accent(),
                        Skin.PLAIN.relief(),
                        Skin.named("dapples").marking()))
                .containsOnly(Optional.empty());
    }

    @ParameterizedTest
    @MethodSource("patterned")
    void marksAreRampsThatABiasGrowsAndShrinks(Skin skin) {
        assertThat(Stream.concat(skin.marking().stream(), skin.accent().stream()))
                .isNotEmpty()
                .allSatisfy(ramp -> {
                    assertThat(List.of(ramp.width(), ramp.height())).containsOnly(128);
                    assertThat(statistics(ramp).getMax()).isGreaterThan(0.75);
                    assertThat(statistics(ramp).getMin()).isLessThan(0.3);
                    assertThat(coverage(ramp)).isBetween(0.04, 0.8);
                    assertThat(steepestStep(ramp)).isLessThan(0.75);
                });
    }

    @ParameterizedTest
    @CsvSource({"scales", "plates", "fur", "feathers"})
    void reliefStaysNearNeutral(String name) {
        var relief = statistics(Skin.named(name).relief().orElseThrow());
        assertThat(relief.getMin()).isBetween(0.28, 0.42);
        assertThat(relief.getMax()).isBetween(0.5, 0.581);
        assertThat(relief.getAverage()).isCloseTo(0.5, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({"stripes, 5", "bands, 3"})
    void barsRunAcrossTheBody(String name, int bars) {
        Raster marking = Skin.named(name).marking().orElseThrow();
        for (int y = 0; y < 128; y++) {
            int starts = 0;
            for (int x = 0; x < 128; x++) {
                starts += marking.red(x, y) <= 0.5 && marking.red((x + 1) % 128, y) > 0.5 ? 1 : 0;
            }
            assertThat(starts).isEqualTo(bars);
        }
    }

    @Test
    void allThreadsGetTheSameTile() {
        Skin skin = Skin.of("dots", DOTS, 0);
        List<Raster> tiles = IntStream.range(0, 32)
                .parallel()
                .mapToObj(i -> skin.marking().orElseThrow())
                .toList();
        assertThat(tiles).allSatisfy(tile -> assertThat(tile).isSameAs(tiles.get(0)));
        assertThat(tiles.get(0)).isEqualTo(DOTS.render("marking", 128));
    }

    @Test
    void aColouredOutputTurnsGrey() {
        Network confetti = Network.of(TextureNode.of("accent", NodeKind.RANDOM).with("channels", "color"));
        assertThat(Skin.of("confetti", confetti, 0).accent())
                .contains(confetti.render("accent", 128).toGrey());
    }

    @Test
    void skinsAreValues() {
        Skin skin = Skin.of("dots", DOTS, 0.5);
        assertThat(skin)
                .isEqualTo(Skin.of("dots", DOTS, 0.5))
                .hasSameHashCodeAs(Skin.of("dots", DOTS, 0.5))
                .isNotIn(
                        Skin.of("spots", DOTS, 0.5),
                        Skin.of("dots", DOTS, 1),
                        Skin.of("dots", DOTS.with("marking", "rows", 2), 0.5));
    }

    @Test
    void badSkinsAreRefusedBeforeTheyAreUsed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Skin.named("strips"))
                .withMessageContainingAll("'strips'", "stripes");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Skin.of("dots", DOTS, 2))
                .withMessageContaining("taper");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Skin.of("typo", Network.of(TextureNode.of("markings", NodeKind.DOTS)), 0))
                .withMessageContaining("no node named marking");
        TextureNode thicket = TextureNode.of("relief", NodeKind.STROKES)
                .with("columns", 64)
                .with("rows", 64)
                .with("length", 1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Skin.of("thicket", Network.of(thicket), 0))
                .withMessageContainingAll("'relief'", "work limit");
    }
}
