package dev.bestiary.internal.pipeline.paint;

import dev.bestiary.color.Palette;
import dev.bestiary.options.Style;

/** All that one {@link Style} decides about a creature's maps. A new style is one class of this, named in {@link #of}. */
interface StylePainter {
    static StylePainter of(Style style) {
        return switch (style) {
            case INKED -> new InkedStyle();
            case SOFT -> new SoftStyle();
            case PIXEL -> new PixelStyle();
        };
    }

    /** Returns how many texels make the creature's size if each is seen as a pixel, or 0 for as many as fit the map. */
    default int pixels() {
        return 0;
    }

    Linework linework();

    /** Returns the ARGB colour of empty texels. Distant mipmaps average those in, so it is the colour of the edge. */
    int background(Palette palette);

    /** Returns how deep the shadow is, from 0 to about 1, under a light from -1 to 1. */
    double shadow(double light);

    /** Returns what turns the texels of a filled buffer into those of the maps, with ink of this RGB colour. */
    ShadingPass.RunShader shader(GBuffer buffer, int ink);
}
