package dev.bestiary.texture;

import static dev.bestiary.texture.Tiles.assertRow;
import static dev.bestiary.texture.Tiles.flat;
import static dev.bestiary.texture.Tiles.statistics;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.internal.pipeline.paint.BaseTextures;
import java.util.List;
import org.junit.jupiter.api.Test;

class RasterTest {
    @Test
    void pixelsSurviveInRowsFromTheTop() {
        int[] argb = {0xFF102030, 0x00FFFFFF, 0x33FF0066, 0, 1, -1};
        Raster raster = Raster.of(2, 3, argb);
        assertThat(raster.toArgb()).containsExactly(argb);
        argb[2] = 0;
        assertThat(List.of(raster.red(0, 1), raster.green(0, 1), raster.blue(0, 1), raster.alpha(0, 1)))
                .containsExactly(1f, 0f, 0.4f, 0.2f);
    }

    @Test
    void equalityGoesByPixels() {
        Raster white = Raster.of(1, 1, new int[] {-1});
        assertThat(white).isEqualTo(flat(1, 1)).hasSameHashCodeAs(flat(1, 1));
        assertThat(white).isNotEqualTo(Raster.of(1, 1, new int[] {0xFEFFFFFF}));
        assertThat(Raster.of(2, 1, new int[2])).isNotEqualTo(Raster.of(1, 2, new int[2]));
    }

    @Test
    void greyIsLuma() {
        assertRow(
                Raster.of(3, 1, new int[] {0xFFFF0000, 0xFF00FF00, 0xFF0000FF}).toGrey(), 0, 0.2126, 0.7152, 0.0722);
    }

    @Test
    void badSizesAndPlacesAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Raster.of(2, 2, new int[3]))
                .withMessageContaining("needs 4 pixels");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Raster.of(0, 2, new int[0]))
                .withMessageContaining("width");
        assertThatThrownBy(() -> flat(2, 0).red(2, 0)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void baseTexturesAreBoldAndNeutralOnAverage() {
        assertThat(BaseTextures.stock()).hasSize(4).doesNotHaveDuplicates().allSatisfy(tile -> {
            assertThat(List.of(tile.width(), tile.height())).containsOnly(128);
            assertThat(statistics(tile).getAverage()).isCloseTo(0.5, within(0.02));
            assertThat(statistics(tile).getMin()).isBetween(0.299, 0.45);
            assertThat(statistics(tile).getMax()).isBetween(0.55, 0.621);
        });
    }
}
