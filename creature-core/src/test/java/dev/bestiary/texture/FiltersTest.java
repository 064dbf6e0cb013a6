package dev.bestiary.texture;

import static dev.bestiary.texture.Tiles.assertRow;
import static dev.bestiary.texture.Tiles.coverage;
import static dev.bestiary.texture.Tiles.filter;
import static dev.bestiary.texture.Tiles.flat;
import static dev.bestiary.texture.Tiles.node;
import static dev.bestiary.texture.Tiles.picture;
import static dev.bestiary.texture.Tiles.point;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.color.Color;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiltersTest {
    @Test
    void aKernelIsDividedByItsSum() {
        TextureNode smooth = node(NodeKind.KERNEL).with("weights", List.of(1, 1, 1, 1, 2, 1, 1, 1, 1));
        assertRow(filter(smooth, point(5, 0, 1)), 2, 0, 0.1, 0.2, 0.1, 0);
    }

    @Test
    void aKernelIsNotFlippedAndMaySumToZero() {
        TextureNode rightLessLeft = node(NodeKind.KERNEL)
                .with("weights", List.of(0, 0, 0, -1, 0, 1, 0, 0, 0))
                .with("offset", 0.5);
        assertRow(filter(rightLessLeft, point(5, 0, 0.25)), 2, 0.5, 0.75, 0.5, 0.25, 0.5);
    }

    @Test
    void boxSpreadsAPointEvenly() {
        assertRow(filter(node(NodeKind.BOX_BLUR), point(5, 0, 0.9)), 1, 0, 0.1, 0.1, 0.1, 0);
    }

    @Test
    void gaussianGivesTheLecturesKernel() {
        Raster kernel = filter(node(NodeKind.GAUSSIAN_BLUR).with("sigma", 0.84089642 / 7), point(7, 0, 1));
        assertRow(kernel, 3, 0.00038771, 0.01330373, 0.11098164, 0.22508352, 0.11098164, 0.01330373, 0.00038771);
        assertRow(kernel, 2, 0.00019117, 0.00655965, 0.05472157, 0.11098164, 0.05472157, 0.00655965, 0.00019117);
        assertThat(filter(node(NodeKind.GAUSSIAN_BLUR).with("sigma", 0), kernel))
                .isEqualTo(kernel);
    }

    @Test
    void motionBlurSpreadsAlongItsAngleOnly() {
        TextureNode blur = node(NodeKind.MOTION_BLUR).with("sigma", 1.0 / 7);
        assertRow(
                filter(blur, point(7, 0, 1)), 3, 0.004433, 0.054006, 0.242036, 0.399050, 0.242036, 0.054006, 0.004433);
        assertRow(filter(blur.with("angle", Math.PI / 2), point(7, 0, 1)), 2, 0, 0, 0, 0.242036, 0, 0, 0);
        Raster rising = filter(blur.with("angle", Math.PI / 4), point(7, 0, 1));
        assertThat(rising.red(4, 2)).isGreaterThan(0.1f);
        assertThat(rising.red(4, 4)).isZero();
    }

    @Test
    void sharpenEmbossAndEdgeDetectUseTheirKernels() {
        Raster bump = point(5, 0.4, 0.45);
        assertRow(filter(node(NodeKind.SHARPEN), bump), 2, 0.4, 0.35, 0.85, 0.35, 0.4);
        assertRow(filter(node(NodeKind.EDGE_DETECT), bump), 2, 0, 0, 0.4, 0, 0);
        assertRow(filter(node(NodeKind.EMBOSS), bump), 1, 0.5, 0.55, 0.5, 0.5, 0.5);
        assertRow(filter(node(NodeKind.EMBOSS), bump), 3, 0.5, 0.5, 0.5, 0.45, 0.5);
    }

    @Test
    void aBlurTreatsColoursApartAndCountsEachPixelAsMuchAsItShows() {
        Raster source = picture(3, (x, y) -> x == 1 && y == 1 ? 0x80FF0012 : 0x40001B00);
        // The middle is a fifth of all that shows, and the mean alpha is 640 / 9.
        assertThat(filter(node(NodeKind.BOX_BLUR), source).toArgb()[4]).isEqualTo(0x47331604);
    }

    @Test
    void colourRampRunsThroughItsStops() {
        TextureNode ramp = node(NodeKind.COLOR_RAMP).with("colors", List.of("#ff0000", new Color(0x00C800), "#000064"));
        assertThat(filter(ramp, flat(1, 0)).toArgb()).containsExactly(0xFFFF0000);
        assertThat(filter(ramp, flat(1, 0.75)).toArgb()).containsExactly(0xFF006432);
        assertThat(filter(ramp, flat(1, 1)).toArgb()).containsExactly(0xFF000064);
    }

    @Test
    void normalsLeanAwayFromAPeak() {
        // Beside the peak the ground rises 0.4 over two fifths of the tile, which is 45°.
        Raster normals = filter(node(NodeKind.HEIGHT_TO_NORMAL).with("depth", 0.4), point(5, 0, 1));
        double lean = Math.sqrt(0.5) / 2;
        assertRow(normals, 2, 0.5, 0.5 - lean, 0.5, 0.5 + lean, 0.5);
        assertThat((double) normals.green(2, 1)).isCloseTo(0.5 + lean, within(1e-6));
        assertThat(normals.toArgb()[0]).isEqualTo(0xFF8080FF);
    }

    @ParameterizedTest
    @CsvSource({
        "0.2, 0.6, 0.3, 0.3",
        "0.2, 0.6, 0.1, 0.1",
        "0.2, 0.6, 0.7, 0.9",
        "0.6, 0.2, 0.3, 0.7",
        "0.5, 0.5, 0.5, 0.1",
        "0.5, 0.5, 0.51, 0.9"
    })
    void levelsMapOneRangeToAnother(double low, double high, double grey, double expected) {
        TextureNode levels = node(NodeKind.LEVELS)
                .with("low", low)
                .with("high", high)
                .with("from", 0.1)
                .with("to", 0.9);
        assertRow(filter(levels, flat(1, grey)), 0, expected);
    }

    @Test
    void warpMovesRightAtWhiteAndUpAtBlack() {
        TextureNode warp = node(NodeKind.WARP).with("amount", 0.2);
        assertRow(filter(warp, point(5, 0, 1), flat(5, 1), flat(5, 0)), 1, 0, 0, 0, 1, 0);
        assertRow(filter(warp, point(5, 0, 1), flat(5, 0.75), flat(5, 0.5)), 2, 0, 0, 0.5, 0.5, 0);
    }

    @ParameterizedTest
    @CsvSource({
        "normal, 0.6, 0.25", "dissolve, 0.6, 0.25", "multiply, 0.12, 0.2", "screen, 0.68, 0.85", "overlay, 0.24, 0.7",
        "hard-light, 0.36, 0.4", "soft-light, 0.232, 0.72", "dodge, 0.5, 1", "burn, 0, 0.2", "divide, 0.333333, 1",
        "addition, 0.8, 1", "subtract, 0, 0.55", "difference, 0.4, 0.55", "darken-only, 0.2, 0.25",
                "lighten-only, 0.6, 0.8"
    })
    void blendModesGiveKnownValues(String mode, double onDark, double onLight) {
        TextureNode blend = node(NodeKind.BLEND).with("mode", mode);
        assertRow(filter(blend, flat(1, 0.2), flat(1, 0.6)), 0, onDark);
        assertRow(filter(blend, flat(1, 0.8), flat(1, 0.25)), 0, onLight);
    }

    @ParameterizedTest
    @CsvSource({
        "divide, 0, 0, 0",
        "divide, 0.1, 0, 1",
        "dodge, 0, 1, 0",
        "dodge, 0.1, 1, 1",
        "burn, 1, 0, 1",
        "burn, 0.9, 0, 0"
    })
    void divisionByZeroHasAnAnswer(String mode, double base, double top, double expected) {
        assertRow(filter(node(NodeKind.BLEND).with("mode", mode), flat(1, base), flat(1, top)), 0, expected);
    }

    @Test
    void opacityAndAlphaThinTheTop() {
        TextureNode blend = node(NodeKind.BLEND);
        assertRow(filter(blend.with("opacity", 0.25), flat(1, 0.2), flat(1, 0.6)), 0, 0.3);
        Raster glass = picture(1, (x, y) -> 0x33FF0000);
        assertThat(filter(blend, flat(1, 0), glass).toArgb()).containsExactly(0xFF330000);
        assertThat(filter(blend.with("mode", "multiply"), picture(1, (x, y) -> 0), glass)
                        .toArgb())
                .containsExactly(0x33FF0000);
    }

    @Test
    void dissolveTakesWholePixelsByChance() {
        Raster specks =
                filter(node(NodeKind.BLEND).with("mode", "dissolve").with("opacity", 0.3), flat(128, 0), flat(128, 1));
        assertThat(specks.toArgb()).containsOnly(0xFF000000, 0xFFFFFFFF);
        assertThat(coverage(specks)).isCloseTo(0.3, within(0.015));
    }
}
