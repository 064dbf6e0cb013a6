package dev.bestiary.texture;

import java.util.function.UnaryOperator;

/** Keeps the colour that a picture hides under its clear pixels out of all that is made from it. */
final class Alpha {
    /** Below this, a pixel's alpha counts as clear and its luma as dark. */
    private static final float HALF = 0.5f;

    private Alpha() {}

    /** Applies a filter that averages pixels, so that each counts as much as it shows, and alpha spreads with colour. */
    static Raster weighted(Raster source, UnaryOperator<Raster> filter) {
        if (source.isOpaque()) {
            return filter.apply(source);
        }
        float[] before = source.plane(Raster.ALPHA);
        Raster alpha = filter.apply(new Raster(source.width(), source.height(), before.clone()));
        float[] after = alpha.plane(0);
        float[][] planes = new float[Raster.CHANNELS][];
        planes[Raster.ALPHA] = after;
        for (int plane = 0; plane < Raster.ALPHA; plane++) {
            float[] shown = source.plane(plane).clone();
            for (int i = 0; i < shown.length; i++) {
                shown[i] *= before[i];
            }
            float[] filtered = filter.apply(new Raster(source.width(), source.height(), shown))
                    .plane(0);
            planes[plane] = new float[after.length];
            for (int i = 0; i < after.length; i++) {
                planes[plane][i] = after[i] > 0 ? filtered[i] / after[i] : 0;
            }
        }
        return new Raster(alpha.width(), alpha.height(), planes);
    }

    /** Returns an opaque picture for a filter that finds edges or slopes. Those of a drawing lie along its outline. */
    static Raster flattened(Raster source) {
        return source.isOpaque() ? source : source.toMask();
    }

    /**
     * Tells whether a picture's ground is its clear part. It is not when the picture has light marks on a dark ground of
     * its own, and only a smaller part, such as a corner, is clear.
     */
    static boolean isGround(Raster picture) {
        if (picture.isOpaque()) {
            return false;
        }
        float[] alpha = picture.plane(Raster.ALPHA);
        float[] luma = picture.luma();
        int clear = 0;
        int dark = 0;
        for (int i = 0; i < alpha.length; i++) {
            if (alpha[i] < HALF) {
                clear++;
            } else if (luma[i] < HALF) {
                dark++;
            }
        }
        return clear > 0 && (clear >= dark || clear + dark == alpha.length);
    }
}
