package dev.bestiary.internal.pipeline.paint;

import dev.bestiary.geometry.Bounds;
import dev.bestiary.internal.pipeline.field.Field;
import dev.bestiary.internal.pipeline.field.Scale;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.options.Options;
import dev.bestiary.options.Style;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where each layer lies in one square texture.
 *
 * @param padding how many texels are painted beyond each outline, so that filtering finds no seam
 */
public record Atlas(int size, int padding, List<Chart> charts) {
    /** Eyes are small and much looked at, so they get finer texels. */
    private static final double EYE_ZOOM = 1.6;
    /** Texels stay square until the largest layer is this many times longer than it is wide. */
    private static final double LONGEST_CHART = 4;

    private static final int SMALLEST = 32;
    private static final double COARSER = 1.25;
    private static final int BISECTIONS = 4;

    /** Returns how far the outline must stand off the skin: in pixel art, far enough to cover every whole pixel. */
    public static double margin(Scale scale, Style style) {
        int pixels = StylePainter.of(style).pixels();
        return pixels > 0 ? 0.75 * scale.size() / pixels : 0;
    }

    /** Packs layers with these bounds: at the size of the style's pixels if it has any and they fit, or else finely. */
    public static Atlas pack(Field field, List<Bounds> bounds, Options options) {
        int size = options.textureSize();
        int pixels = StylePainter.of(options.style()).pixels();
        if (pixels == 0) {
            return packFinely(field, bounds, size);
        }
        Packer packer = new Packer(field, bounds, 1);
        for (int side = SMALLEST; side <= size; side = side < size ? Math.min(size, 2 * side) : size + 1) {
            Atlas atlas = packer.tryPack(side, 1, field.scale().size() / pixels);
            if (atlas != null) {
                return atlas;
            }
        }
        return finest(packer, bounds, size);
    }

    /** Packs layers with these bounds at the finest scale that fits a square of {@code size} texels. */
    public static Atlas packFinely(Field field, List<Bounds> bounds, int size) {
        return finest(new Packer(field, bounds, EYE_ZOOM), bounds, size);
    }

    private static Atlas finest(Packer packer, List<Bounds> bounds, int size) {
        int padding = size < 128 ? 1 : 2 + size / 512;
        double tooFine = Math.sqrt(bounds.stream()
                        .mapToDouble(box -> box.width() * box.height())
                        .sum())
                / size;
        double widest = bounds.stream()
                .mapToDouble(box -> box.width() + box.height())
                .max()
                .orElse(0);
        double fits = tooFine * COARSER;
        Atlas best = packer.tryPack(size, padding, fits);
        while (best == null) {
            if (fits > widest) {
                throw new IllegalArgumentException(
                        "a texture size of " + size + " is too small for " + bounds.size() + " layers");
            }
            tooFine = fits;
            fits *= COARSER;
            best = packer.tryPack(size, padding, fits);
        }
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (tooFine + fits) / 2;
            Atlas atlas = packer.tryPack(size, padding, middle);
            if (atlas == null) {
                tooFine = middle;
            } else {
                fits = middle;
                best = atlas;
            }
        }
        return best;
    }

    /** Drops charts, the largest first, each into the lowest place that the skyline of those before it leaves. */
    private static final class Packer {
        private final List<Bounds> bounds;
        private final double[] zooms;
        private final List<Integer> order;
        private final double stretch;

        Packer(Field field, List<Bounds> bounds, double eyeZoom) {
            this.bounds = bounds;
            zooms = field.layers().stream()
                    .mapToDouble(layer -> layer.tier() > 0 ? eyeZoom : 1)
                    .toArray();
            order = IntStream.range(0, bounds.size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(
                            i -> -bounds.get(i).width() * bounds.get(i).height()))
                    .toList();
            double aspect =
                    bounds.get(order.get(0)).width() / bounds.get(order.get(0)).height();
            stretch = Math.sqrt(aspect / Numbers.clamp(aspect, 1 / LONGEST_CHART, LONGEST_CHART));
        }

        @Nullable
        Atlas tryPack(int size, int padding, double texel) {
            Chart[] charts = new Chart[bounds.size()];
            List<Chart> placed = new ArrayList<>();
            for (int layer : order) {
                double side = texel / zooms[layer];
                Chart chart = chart(bounds.get(layer), side * stretch, side / stretch, padding);
                int left = 0;
                int bottom = floorAt(0, chart.width(), placed);
                for (Chart neighbour : placed) {
                    int beside = neighbour.left() + neighbour.width();
                    int floor = floorAt(beside, chart.width(), placed);
                    if (beside + chart.width() <= size && floor < bottom) {
                        left = beside;
                        bottom = floor;
                    }
                }
                if (chart.width() > size || bottom + chart.height() > size) {
                    return null;
                }
                charts[layer] = chart.movedTo(left, bottom);
                placed.add(charts[layer]);
            }
            return new Atlas(size, padding, List.of(charts));
        }

        private static int floorAt(int left, int width, List<Chart> placed) {
            int floor = 0;
            for (Chart chart : placed) {
                if (chart.left() < left + width && left < chart.left() + chart.width()) {
                    floor = Math.max(floor, chart.bottom() + chart.height());
                }
            }
            return floor;
        }

        private static Chart chart(Bounds box, double texelX, double texelY, int padding) {
            int column = Numbers.floor(box.minX() / texelX) - padding;
            int row = Numbers.floor(box.minY() / texelY) - padding;
            int width = Numbers.floor(box.maxX() / texelX) + padding + 1 - column;
            int height = Numbers.floor(box.maxY() / texelY) + padding + 1 - row;
            return new Chart(0, 0, width, height, column, row, texelX, texelY);
        }
    }
}
