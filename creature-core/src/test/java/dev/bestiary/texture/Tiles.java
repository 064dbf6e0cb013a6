package dev.bestiary.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Makes and measures small pictures for tests. */
public final class Tiles {
    private Tiles() {}

    public static DoubleSummaryStatistics statistics(Raster tile) {
        return greys(tile).summaryStatistics();
    }

    /** Returns the share of the tile that lies inside a ramp's marks. */
    public static double coverage(Raster tile) {
        return greys(tile).map(value -> value > 0.5 ? 1 : 0).average().orElseThrow();
    }

    /** Returns the greatest difference between neighbours, those across the tile's edges included. */
    public static double steepestStep(Raster tile) {
        int size = tile.width();
        double steepest = 0;
        for (int y = 0; y < size; y++) {
            for (int x = 0; x < size; x++) {
                steepest = Math.max(steepest, Math.abs(tile.red(x, y) - tile.red((x + 1) % size, y)));
                steepest = Math.max(steepest, Math.abs(tile.red(x, y) - tile.red(x, (y + 1) % size)));
            }
        }
        return steepest;
    }

    static Raster render(TextureNode generator, int size) {
        return Network.of(generator).render(generator.name(), size);
    }

    /** Renders a node whose inputs are the given pictures. */
    static Raster filter(TextureNode filter, Raster... inputs) {
        Network network = Network.of();
        for (int i = 0; i < inputs.length; i++) {
            network = network.with(
                    TextureNode.of(filter.inputs().get(i), NodeKind.IMAGE).with("image", inputs[i]));
        }
        return network.with(filter).render(filter.name(), inputs[0].width());
    }

    /** Returns a node with default settings that reads nodes named a, b and c, as far as it needs them. */
    static TextureNode node(NodeKind kind) {
        return new TextureNode("it", kind, List.of("a", "b", "c").subList(0, kind.inputCount()), Map.of());
    }

    static Raster picture(int size, IntBinaryOperator argb) {
        return Raster.of(
                size,
                size,
                IntStream.range(0, size * size)
                        .map(i -> argb.applyAsInt(i % size, i / size))
                        .toArray());
    }

    static Raster flat(int size, double grey) {
        return new Raster(size, size, Fills.plane(size, (float) grey));
    }

    /** Returns a flat picture with another grey in its middle pixel. */
    static Raster point(int size, double ground, double middle) {
        float[] values = Fills.plane(size, (float) ground);
        values[size / 2 * size + size / 2] = (float) middle;
        return new Raster(size, size, values);
    }

    static void assertRow(Raster tile, int y, double... expected) {
        double[] row = IntStream.range(0, tile.width())
                .mapToDouble(x -> tile.red(x, y))
                .toArray();
        assertThat(row).containsExactly(expected, within(1e-5));
    }

    private static DoubleStream greys(Raster tile) {
        return IntStream.range(0, tile.width() * tile.height())
                .mapToDouble(i -> tile.red(i % tile.width(), i / tile.width()));
    }
}
