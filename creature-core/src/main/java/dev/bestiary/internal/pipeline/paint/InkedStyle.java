package dev.bestiary.internal.pipeline.paint;

import dev.bestiary.color.Palette;

/** A cartoon: ink outlines, and cel shading with a clear edge. */
final class InkedStyle implements StylePainter {
    // The shadow is a step on a slope: the light over which each deepens, and how deep it gets.
    private static final Fade STEP = new Fade(0.34, 0.22);
    private static final double STEP_DEPTH = 0.62;
    private static final Fade SLOPE = new Fade(Surface.LEVEL_LIGHT, -0.6);
    private static final double SLOPE_DEPTH = 0.5;

    /** In 256ths. It is a little over the whole, so that a byte of 255 hides the colour. */
    private static final int INK_STRENGTH = 258;

    static double celShadow(double light) {
        return STEP_DEPTH * STEP.at(light) + SLOPE_DEPTH * SLOPE.at(light);
    }

    @Override
    public Linework linework() {
        return Linework.smooth(1);
    }

    @Override
    public int background(Palette palette) {
        return ShadingPass.OPAQUE | palette.ink().rgb();
    }

    @Override
    public double shadow(double light) {
        return celShadow(light);
    }

    @Override
    public ShadingPass.RunShader shader(GBuffer buffer, int ink) {
        return ShadingPass.smooth(buffer, ink, INK_STRENGTH);
    }
}
