package dev.bestiary.texture;

import static dev.bestiary.texture.Tiles.assertRow;
import static dev.bestiary.texture.Tiles.node;
import static dev.bestiary.texture.Tiles.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.util.Dice;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoiseTest {
    @Test
    void fadeIsPerlinsQuintic() {
        assertThat(Noise.fade(0.25)).isEqualTo(0.103515625);
        assertThat(Noise.fade(0.5)).isEqualTo(0.5);
        assertThat(Noise.fade(1)).isEqualTo(1);
    }

    @Test
    void perlinIsZeroWithAUnitSlopeAtLatticePoints() {
        Noise noise = new Noise(false, 4, 4, 7);
        for (int i = 0; i < 16; i++) {
            int row = i / 4;
            assertThat(noise.at(i % 4 / 4.0, row / 4.0)).isZero();
            assertThat(slope(noise, i % 4 / 4.0, row / 4.0).length() / 4).isCloseTo(Math.sqrt(2), within(1e-4));
        }
    }

    @Test
    void perlinBlendsTheSlopesOfItsCorners() {
        // With one cell all corners share a slope s, so along an edge the noise is s (t - fade(t)).
        Noise noise = new Noise(false, 1, 1, 3);
        Vec2 slope = slope(noise, 0, 0);
        assertThat(noise.at(0.25, 0)).isCloseTo(slope.x() * 0.146484375, within(1e-5));
        assertThat(noise.at(0, 0.25)).isCloseTo(slope.y() * 0.146484375, within(1e-5));
    }

    @Test
    void simplexSumsTheCornersOfATriangle() {
        Noise noise = new Noise(true, 4, 4, 7);
        assertThat(noise.at(0.25, 0)).isZero();
        assertThat(noise.at(0.125, 0.25)).isZero();
        // Halfway along an edge, each end has (0.8 - 0.25)⁴ of the weight 0.8⁴ that it has at home.
        double rise = (slope(noise, 0, 0).x() - slope(noise, 0.25, 0).x()) * 0.125;
        assertThat(noise.at(0.125, 0)).isCloseTo(rise * StrictMath.pow(0.55 / 0.8, 4), within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"false", "true"})
    void noiseFillsItsRangeAndStaysInIt(boolean simplex) {
        Noise noise = new Noise(simplex, 64, 64, 1);
        Dice dice = new Dice(1, "points");
        var values = IntStream.range(0, 200_000)
                .mapToDouble(i -> noise.at(dice.next(), dice.next()))
                .summaryStatistics();
        assertThat(values.getMax()).isBetween(0.85, 1.0);
        assertThat(values.getMin()).isBetween(-1.0, -0.85);
        assertThat(values.getAverage()).isCloseTo(0, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"perlin", "simplex"})
    void sumsWeighTheirOctaves(String basis) {
        Dice dice = new Dice(0, "noise");
        double coarse = new Noise(basis.equals("simplex"), 4, 4, dice.nextLong()).at(0.3, 0.6);
        double fine = new Noise(basis.equals("simplex"), 8, 8, dice.nextLong()).at(0.3, 0.6);
        double turbulence = (2 * Math.abs(coarse) + Math.abs(fine)) / 3;
        assertThat(new Fractal(node(NodeKind.named(basis))).at(0.3, 0.6)).isCloseTo(0.5 + coarse / 2, within(1e-9));
        assertThat(twoOctaves(NodeKind.FRACTAL_SUM, basis)).isCloseTo(0.5 + (2 * coarse + fine) / 6, within(1e-9));
        assertThat(twoOctaves(NodeKind.TURBULENCE, basis)).isCloseTo(turbulence, within(1e-9));
        assertThat(twoOctaves(NodeKind.MARBLE, basis))
                .isCloseTo(0.5 + StrictMath.sin(2 * Math.PI * (0.9 + turbulence)) / 2, within(1e-9));
    }

    @Test
    void undistortedMarbleIsASine() {
        assertRow(
                render(node(NodeKind.MARBLE).with("count", 1).with("distortion", 0), 6),
                0,
                0.75,
                1,
                0.75,
                0.25,
                0,
                0.25);
    }

    private static double twoOctaves(NodeKind kind, String basis) {
        return new Fractal(node(kind).with("basis", basis).with("octaves", 2)).at(0.3, 0.6);
    }

    private static Vec2 slope(Noise noise, double x, double y) {
        double step = 1e-7;
        return new Vec2(noise.at(x + step, y) - noise.at(x - step, y), noise.at(x, y + step) - noise.at(x, y - step))
                .times(0.5 / step);
    }
}
