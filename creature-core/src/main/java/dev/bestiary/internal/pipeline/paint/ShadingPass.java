package dev.bestiary.internal.pipeline.paint;

import dev.bestiary.color.Palette;
import dev.bestiary.internal.pipeline.field.Field;
import dev.bestiary.internal.util.Argb;
import java.util.HashMap;
import java.util.Map;

/** The second pass: turns a filled buffer, in place, into the colour map and the normal map of a style. */
final class ShadingPass {
    static final int OPAQUE = 0xFF000000;

    /** The normal map's texel for each pair of bytes X and Y. */
    private static final int[] NORMALS = normals();

    /** Writes both maps for a run of covered texels, from index {@code from} to before {@code to}. */
    interface RunShader {
        void shade(int from, int to, int firstColumn, int row, Lighting lighting);
    }

    private ShadingPass() {}

    static void apply(GBuffer buffer, Field field, Atlas atlas, Palette palette, StylePainter style) {
        RunShader shader = style.shader(buffer, palette.ink().rgb());
        Map<Double, Lighting> lightings = new HashMap<>();
        for (int layer = 0; layer < atlas.charts().size(); layer++) {
            Chart chart = atlas.charts().get(layer);
            Lighting lighting = lightings.computeIfAbsent(
                    field.layers().get(layer).layer().shade(), shade -> new Lighting(style::shadow, shade));
            for (int row = chart.firstRow(); row < chart.firstRow() + chart.height(); row++) {
                shadeRow(buffer, chart, row, shader, lighting);
            }
        }
    }

    /** Returns a shader that lights each colour as it is, and mixes in {@code inkStrength} 256ths of its ink. */
    static RunShader smooth(GBuffer buffer, int ink, int inkStrength) {
        int[] colors = buffer.colors;
        int[] surfaces = buffer.surfaces;
        return (from, to, firstColumn, row, lighting) -> {
            for (int index = from; index < to; index++) {
                int surface = surfaces[index];
                int color = lighting.lit(colors[index], PackedSurface.light(surface));
                int inked = PackedSurface.ink(surface);
                colors[index] = OPAQUE | (inked == 0 ? color : Argb.mix(color, ink, (inked * inkStrength) >> 8));
                surfaces[index] = normalTexel(surface);
            }
        };
    }

    private static void shadeRow(GBuffer buffer, Chart chart, int row, RunShader shader, Lighting lighting) {
        int start = chart.index(chart.firstColumn(), row, buffer.size);
        int end = start + chart.width();
        int from = buffer.nextCovered(start, end);
        while (from < end) {
            int to = buffer.nextEmpty(from, end);
            shader.shade(from, to, chart.firstColumn() + from - start, row, lighting);
            from = buffer.nextCovered(to, end);
        }
    }

    /** Returns the normal map's texel for a {@link PackedSurface}. */
    static int normalTexel(int surface) {
        return NORMALS[PackedSurface.normal(surface)];
    }

    private static int[] normals() {
        int[] normals = new int[1 << 16];
        for (int i = 0; i < normals.length; i++) {
            normals[i] = normal(i >> 8, i & 0xFF);
        }
        return normals;
    }

    /** Returns the texel of the unit normal that has these bytes of X and Y, or of the nearest one. */
    private static int normal(int byteX, int byteY) {
        float x = GBuffer.fromSignedByte(byteX);
        float y = GBuffer.fromSignedByte(byteY);
        float lean = x * x + y * y;
        if (lean > 1) {
            float shorten = (float) (1 / Math.sqrt(lean));
            return OPAQUE
                    | GBuffer.signedByte(x * shorten) << 16
                    | GBuffer.signedByte(y * shorten) << 8
                    | GBuffer.signedByte(0);
        }
        return OPAQUE | byteX << 16 | byteY << 8 | GBuffer.signedByte((float) Math.sqrt(1 - lean));
    }
}
