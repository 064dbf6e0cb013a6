package dev.bestiary.internal.pipeline.paint;

import dev.bestiary.color.Palette;
import dev.bestiary.internal.pipeline.field.LayerField;
import dev.bestiary.internal.pipeline.field.Mass;
import dev.bestiary.internal.pipeline.field.Scale;

/** Pixel art on a model: large texels in a few colours, each of which is ink, flesh or clear. */
final class PixelStyle implements StylePainter {
    private static final int PIXELS = 120;
    /** A mass needs a radius of this many pixels to have anything left inside its line. */
    private static final double SMALLEST_INKED = 1.7;

    private static final int HALF = 128;

    @Override
    public int pixels() {
        return PIXELS;
    }

    @Override
    public Linework linework() {
        return Linework.hard(PixelStyle::inkWidth);
    }

    /** A line is one whole pixel or none. What lies in front of an eye's ball has none. */
    private static double inkWidth(Scale scale, LayerField layer, Mass mass, double texel) {
        return layer.tier() <= 1 && mass.thickest() > SMALLEST_INKED * texel ? texel : 0;
    }

    /** It is transparent. */
    @Override
    public int background(Palette palette) {
        return palette.ink().rgb();
    }

    @Override
    public double shadow(double light) {
        return InkedStyle.celShadow(light);
    }

    @Override
    public ShadingPass.RunShader shader(GBuffer buffer, int ink) {
        PixelRamp ramp = new PixelRamp(buffer);
        return (from, to, firstColumn, row, lighting) -> {
            for (int index = from; index < to; index++) {
                int surface = buffer.surfaces[index];
                int level = PixelRamp.level(PackedSurface.light(surface), firstColumn + index - from, row);
                int color = PackedSurface.ink(surface) >= HALF
                        ? ink
                        : lighting.lit(ramp.nearest(buffer.colors[index]), level);
                buffer.colors[index] = buffer.cover(index) < HALF ? ink : ShadingPass.OPAQUE | color;
                buffer.surfaces[index] = ShadingPass.normalTexel(surface);
            }
        };
    }
}
