package dev.bestiary.internal.paint;

import dev.bestiary.color.Palette;
import dev.bestiary.internal.field.Field;
import dev.bestiary.internal.util.Argb;
import dev.bestiary.options.Style;
import java.util.HashMap;
import java.util.Map;

/** The last pass: turns the canvas, in place, into the colour map and the normal map of a style. */
final class Varnish {
    private static final int OPAQUE = 0xFF000000;
    private static final int LEVEL_NORMAL = 0xFF8080FF;
    /** In the soft style, what would be ink is the colour itself, this many 256ths of the way to the ink. */
    private static final int SOFT_INK = 46;

    private Varnish() {}

    static void apply(Canvas canvas, Field field, Atlas atlas, Palette palette, Style style) {
        int ink = palette.ink().rgb();
        PixelRamp ramp = style == Style.PIXEL ? new PixelRamp(canvas) : null;
        int inkStrength = style == Style.SOFT ? SOFT_INK : 257;
        Map<Double, Lighting> lightings = new HashMap<>();
        for (int layer = 0; layer < atlas.charts().size(); layer++) {
            Chart chart = atlas.charts().get(layer);
            Lighting lighting = lightings.computeIfAbsent(
                    field.layers().get(layer).layer().shade(), shade -> new Lighting(style, shade));
            for (int row = chart.firstRow(); row < chart.firstRow() + chart.height(); row++) {
                int start = chart.index(chart.firstColumn(), row, canvas.size);
                for (int index = start; index < start + chart.width(); index++) {
                    int color = canvas.colors[index];
                    int surface = canvas.surfaces[index];
                    int light = surface >> 8 & 0xFF;
                    if (color >>> 24 == 0 || (ramp != null && color >>> 24 < 128)) {
                        canvas.colors[index] = 0;
                        continue;
                    } else if (ramp == null) {
                        color = Argb.mix(lighting.lit(color, light), ink, ((surface & 0xFF) * inkStrength + 1) >> 8);
                    } else {
                        int level = PixelRamp.level(light, chart.firstColumn() + index - start, row);
                        color = (surface & 0xFF) >= 128 ? ink : lighting.lit(ramp.nearest(color), level);
                    }
                    canvas.colors[index] = OPAQUE | color;
                    canvas.surfaces[index] = normal(surface);
                }
            }
        }
        // Distant mipmaps average the empty texels in, so those get the colour that the edge has.
        int empty = style == Style.PIXEL
                ? ink
                : OPAQUE | (style == Style.SOFT ? palette.base().rgb() : ink);
        for (int index = 0; index < canvas.colors.length; index++) {
            if (canvas.colors[index] == 0) {
                canvas.colors[index] = empty;
                canvas.surfaces[index] = LEVEL_NORMAL;
            }
        }
    }

    private static int normal(int surface) {
        float x = Canvas.fromSignedByte(surface >> 24);
        float y = Canvas.fromSignedByte(surface >> 16);
        float lean = x * x + y * y;
        if (lean > 1) {
            float shorten = (float) (1 / Math.sqrt(lean));
            return OPAQUE | Canvas.signedByte(x * shorten) << 16 | Canvas.signedByte(y * shorten) << 8 | 0x80;
        }
        return OPAQUE | (surface >>> 8 & 0xFFFF00) | Canvas.signedByte((float) Math.sqrt(1 - lean));
    }
}
