package dev.bestiary.internal.pipeline.paint;

import dev.bestiary.blueprint.Look;
import dev.bestiary.internal.pipeline.field.Field;
import dev.bestiary.options.Options;

/**
 * A creature's two textures: squares of ARGB texels, with rows from the top.
 *
 * @param color sRGB, with the light painted in
 * @param normal tangent-space normals, with +Y up
 */
@SuppressWarnings("ArrayRecordComponent") // Flat arrays for speed; never compared, and never written again.
public record Maps(int size, int[] color, int[] normal) {
    public static Maps paint(Field field, Atlas atlas, Look look, Options options) {
        return paint(field, atlas, look, options, Integer.MAX_VALUE);
    }

    /** Paints from samples that are at most {@code widestStep} texels apart. At 1, nothing is interpolated. */
    static Maps paint(Field field, Atlas atlas, Look look, Options options, int widestStep) {
        StylePainter style = StylePainter.of(options.style());
        GBuffer buffer = new GBuffer(atlas.size(), style.background(look.palette()));
        GeometryPass.forMaps(buffer, field, atlas, look, style.linework(), options.baseTextures())
                .run(widestStep);
        ShadingPass.apply(buffer, field, atlas, look.palette(), style);
        return new Maps(atlas.size(), buffer.colors, buffer.surfaces);
    }
}
