package dev.bestiary.internal.pipeline.paint;

import dev.bestiary.color.Palette;

/** Gradual shadows and blurred marks, and only a darker rim where there would be ink. */
final class SoftStyle implements StylePainter {
    /** The light over which the shadow deepens. */
    private static final Fade SHADOW = new Fade(Surface.LEVEL_LIGHT + 0.05, -0.5);

    private static final double SHADOW_DEPTH = 1.35;
    /** In texels. */
    private static final double MARK_SOFTNESS = 2.5;
    /** The rim is the colour itself, this many 256ths of the way to the ink. */
    private static final int INK_STRENGTH = 72;

    @Override
    public Linework linework() {
        return Linework.smooth(MARK_SOFTNESS);
    }

    @Override
    public int background(Palette palette) {
        return ShadingPass.OPAQUE | palette.base().rgb();
    }

    @Override
    public double shadow(double light) {
        return SHADOW_DEPTH * SHADOW.at(light);
    }

    @Override
    public ShadingPass.RunShader shader(GBuffer buffer, int ink) {
        return ShadingPass.smooth(buffer, ink, INK_STRENGTH);
    }
}
