package dev.bestiary.app.studio.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DensityTest {
    @ParameterizedTest
    @CsvSource({"1, 1, 1280", "1.5, 1, 1920", "2, 1, 2560", "2, 2, 1280", "3, 1, 3000"})
    void theWindowGrowsOnlyWhereTheSystemDoesNotScaleIt(float scale, float pixelsPerUnit, int units) {
        assertThat(new Density(scale, pixelsPerUnit).units(1280, 3000)).isEqualTo(units);
    }

    @ParameterizedTest
    @CsvSource({
        "1280, 720, 1, 1",
        "2560, 1440, 2, 2",
        "2048, 1280, 2, 2",
        "2048, 1280, 1, 1.75",
        "1920, 1080, 2, 1.625",
        "3840, 2160, 1.5, 3"
    })
    void theInterfaceHasTheMonitorsScaleAsFarAsItFits(int width, int height, float monitor, float scale) {
        assertThat(Theme.scaleFor(width, height, monitor)).isEqualTo(scale);
    }
}
