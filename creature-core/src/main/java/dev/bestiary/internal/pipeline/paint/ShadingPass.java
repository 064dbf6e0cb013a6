package dev.bestiary.internal.pipeline.paint;

import dev.bestiary.color.Palette;
import dev.bestiary.internal.pipeline.field.Field;
import dev.bestiary.internal.util.Argb;
import dev.bestiary.options.Style;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The last pass: turns the canvas, in place, into the colour map and the normal map of a style. */
final class ShadingPass {
    private static final int OPAQUE = 0xFF000000;
    private static final int HALF = 128;
    /** In the soft style, what would be ink is the colour itself, this many 256ths of the way to the ink. */
    private static final int SOFT_INK = 72;

    private static final int FULL_INK = 258;

    /** The normal map's texel for each pair of bytes X and Y. */
    private static final int[] NORMALS = normals();

    private final GBuffer canvas;
    private final int ink;
    private final int inkStrength;
    private final @Nullable PixelRamp ramp;

    private ShadingPass(GBuffer canvas, Palette palette, Style style) {
        this.canvas = canvas;
        ink = palette.ink().rgb();
        inkStrength = style == Style.SOFT ? SOFT_INK : FULL_INK;
        ramp = style == Style.PIXEL ? new PixelRamp(canvas) : null;
    }

    /** Returns the colour of empty texels. Distant mipmaps average those in, so it is the colour of the edge. */
    static int background(Palette palette, Style style) {
        return switch (style) {
            case INKED -> OPAQUE | palette.ink().rgb();
            case SOFT -> OPAQUE | palette.base().rgb();
            case PIXEL -> palette.ink().rgb();
        };
    }

    static void apply(GBuffer canvas, Field field, Atlas atlas, Palette palette, Style style) {
        ShadingPass varnish = new ShadingPass(canvas, palette, style);
        Map<Double, Lighting> lightings = new HashMap<>();
        for (int layer = 0; layer < atlas.charts().size(); layer++) {
            Chart chart = atlas.charts().get(layer);
            Lighting lighting = lightings.computeIfAbsent(
                    field.layers().get(layer).layer().shade(), shade -> new Lighting(style, shade));
            for (int row = chart.firstRow(); row < chart.firstRow() + chart.height(); row++) {
                if (varnish.ramp == null) {
                    int start = chart.index(chart.firstColumn(), row, canvas.size);
                    varnish.finishRow(start, start + chart.width(), lighting);
                } else {
                    varnish.finishPixels(chart, row, lighting, varnish.ramp);
                }
            }
        }
    }

    private void finishRow(int start, int end, Lighting lighting) {
        int from = canvas.nextCovered(start, end);
        while (from < end) {
            int to = canvas.nextEmpty(from, end);
            finishRun(from, to, lighting);
            from = canvas.nextCovered(to, end);
        }
    }

    private void finishRun(int from, int to, Lighting lighting) {
        int[] colors = canvas.colors;
        int[] surfaces = canvas.surfaces;
        for (int index = from; index < to; index++) {
            int surface = surfaces[index];
            int color = lighting.lit(colors[index], surface >> 8 & 0xFF);
            if ((surface & 0xFF) != 0) {
                color = Argb.mix(color, ink, ((surface & 0xFF) * inkStrength) >> 8);
            }
            colors[index] = OPAQUE | color;
            surfaces[index] = NORMALS[surface >>> 16];
        }
    }

    private void finishPixels(Chart chart, int row, Lighting lighting, PixelRamp colors) {
        for (int column = chart.firstColumn(); column < chart.firstColumn() + chart.width(); column++) {
            int index = chart.index(column, row, canvas.size);
            if (canvas.cover(index) > 0) {
                int surface = canvas.surfaces[index];
                int level = PixelRamp.level(surface >> 8 & 0xFF, column, row);
                int color = (surface & 0xFF) >= HALF ? ink : lighting.lit(colors.nearest(canvas.colors[index]), level);
                canvas.colors[index] = canvas.cover(index) < HALF ? ink : OPAQUE | color;
                canvas.surfaces[index] = NORMALS[surface >>> 16];
            }
        }
    }

    private static int[] normals() {
        int[] normals = new int[1 << 16];
        for (int i = 0; i < normals.length; i++) {
            normals[i] = normal(i << 16);
        }
        return normals;
    }

    private static int normal(int surface) {
        float x = GBuffer.fromSignedByte(surface >> 24);
        float y = GBuffer.fromSignedByte(surface >> 16);
        float lean = x * x + y * y;
        if (lean > 1) {
            float shorten = (float) (1 / Math.sqrt(lean));
            return OPAQUE | GBuffer.signedByte(x * shorten) << 16 | GBuffer.signedByte(y * shorten) << 8 | HALF;
        }
        return OPAQUE | (surface >>> 8 & 0xFFFF00) | GBuffer.signedByte((float) Math.sqrt(1 - lean));
    }
}
