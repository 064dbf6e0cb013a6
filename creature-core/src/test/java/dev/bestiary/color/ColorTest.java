package dev.bestiary.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ColorTest {
    @Test
    void redHasItsKnownOklch() {
        Color red = new Color(0xFF0000);

        assertThat(red.lightness()).isCloseTo(0.628, within(0.001));
        assertThat(red.chroma()).isCloseTo(0.2577, within(0.001));
        assertThat(red.hue()).isCloseTo(29.23, within(0.05));
    }

    @Property(seed = "1", tries = 500)
    void everyColourSurvivesTheWayThereAndBack(@ForAll @IntRange(max = 0xFFFFFF) int rgb) {
        assertThat(new Color(rgb).shifted(0, 0, 0).rgb()).isEqualTo(rgb);
    }

    @Test
    void aColourOutOfGamutKeepsItsLightnessAndHue() {
        Color vivid = Color.oklch(0.8, 0.4, 260);

        assertThat(vivid.lightness()).isCloseTo(0.8, within(0.005));
        assertThat(vivid.hue()).isCloseTo(260, within(1.0));
    }
}
