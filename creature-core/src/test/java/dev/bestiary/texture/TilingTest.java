package dev.bestiary.texture;

import static dev.bestiary.texture.Tiles.filter;
import static dev.bestiary.texture.Tiles.node;
import static dev.bestiary.texture.Tiles.render;
import static dev.bestiary.texture.Tiles.steepestStep;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.internal.util.Dice;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class TilingTest {
    static Stream<NodeKind> filters() {
        return Arrays.stream(NodeKind.values()).filter(kind -> kind.inputCount() > 0);
    }

    @ParameterizedTest
    @MethodSource("filters")
    void aFilterCannotTellWhereTheEdgeIs(NodeKind kind) {
        Raster source = render(node(NodeKind.RANDOM).with("channels", "color"), 16);
        Raster rolledFirst = filter(
                node(kind),
                Collections.nCopies(kind.inputCount(), rolled(source)).toArray(Raster[]::new));
        Raster rolledLast = rolled(filter(
                node(kind), Collections.nCopies(kind.inputCount(), source).toArray(Raster[]::new)));
        for (int plane = 0; plane < Raster.CHANNELS; plane++) {
            assertThat(rolledFirst.plane(plane)).containsExactly(rolledLast.plane(plane), within(1e-5f));
        }
    }

    /** These are continuous, so at this size a seam would be a step far greater than any within a mark. */
    @ParameterizedTest
    @EnumSource(
            names = {
                "STRIPES",
                "DOTS",
                "JITTER",
                "SCATTER",
                "ROSETTES",
                "STROKES",
                "VORONOI",
                "PERLIN",
                "SIMPLEX",
                "FRACTAL_SUM",
                "TURBULENCE",
                "MARBLE"
            })
    void generatorsAreContinuousAcrossTheEdges(NodeKind kind) {
        TextureNode generator = node(kind);
        Map<String, Number> awkward = Map.of(
                "columns",
                3,
                "rows",
                5,
                "stagger",
                0.5,
                "jitter",
                1,
                "variation",
                0.3,
                "radius",
                0.25,
                "width",
                0.2,
                "bend",
                1,
                "sway",
                1,
                "tuft",
                3);
        for (String setting : node(kind).settings().keySet()) {
            generator = awkward.containsKey(setting) ? generator.with(setting, awkward.get(setting)) : generator;
        }
        assertThat(steepestStep(render(generator, 512))).isBetween(0.001, 0.12);
    }

    @Test
    void patternsRepeatExactlyOnOddLattices() {
        Dice dice = new Dice(1, "points");
        List<Pattern> patterns = List.of(
                new Scales(odd(NodeKind.SCALES).with("jitter", 1).with("output", "height")),
                new Voronoi(odd(NodeKind.VORONOI).with("stagger", 0.5).with("output", "border")),
                new Fractal(odd(NodeKind.SIMPLEX)),
                new Fractal(odd(NodeKind.MARBLE)));
        for (Pattern pattern : patterns) {
            for (int trial = 0; trial < 200; trial++) {
                double x = dice.next();
                double y = dice.next();
                assertThat(pattern.at(x - 1, y)).isCloseTo(pattern.at(x, y), within(1e-9));
                assertThat(pattern.at(x, y + 1)).isCloseTo(pattern.at(x, y), within(1e-9));
            }
        }
    }

    private static TextureNode odd(NodeKind kind) {
        return node(kind).with("columns", 5).with("rows", 3);
    }

    private static Raster rolled(Raster source) {
        int size = source.width();
        float[][] planes = new float[Raster.CHANNELS][size * size];
        for (int channel = 0; channel < planes.length; channel++) {
            for (int i = 0; i < size * size; i++) {
                planes[channel][i] = source.channel(channel, (i / size + 7) % size * size + (i + 5) % size);
            }
        }
        return new Raster(size, size, planes);
    }
}
