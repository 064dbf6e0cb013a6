package dev.bestiary.internal.pipeline.paint;

import dev.bestiary.blueprint.Detail.Placement;
import dev.bestiary.blueprint.Look;
import dev.bestiary.internal.pipeline.field.Field;
import dev.bestiary.internal.pipeline.field.LayerField;
import dev.bestiary.internal.pipeline.field.Mass;
import dev.bestiary.internal.pipeline.field.Root;
import dev.bestiary.internal.pipeline.field.Scale;
import dev.bestiary.options.Options;
import dev.bestiary.options.Style;

/**
 * A creature's two textures: squares of ARGB texels, with rows from the top.
 *
 * @param color sRGB, with the light painted in
 * @param normal tangent-space normals, with +Y up
 */
@SuppressWarnings("ArrayRecordComponent") // Flat arrays for speed; never compared, and never written again.
public record Maps(int size, int[] color, int[] normal) {
    /** In pixel art an edge is all or nothing. */
    private static final double HARD_EDGE = 1e-3;

    /** How soft the edges of marks are in the soft style, in texels. */
    private static final double SOFT_MARKS = 2.5;
    /** The height of a relief of 1, as a share of the creature's size. */
    private static final double RELIEF_HEIGHT = 0.005;

    public static Maps paint(Field field, Atlas atlas, Look look, Options options) {
        return paint(field, atlas, look, options, Integer.MAX_VALUE);
    }

    /** Paints from samples that are at most {@code widestStep} texels apart. At 1, nothing is interpolated. */
    static Maps paint(Field field, Atlas atlas, Look look, Options options, int widestStep) {
        GBuffer canvas = new GBuffer(atlas.size(), ShadingPass.background(look.palette(), options.style()), null);
        brush(canvas, field, atlas, look, options, widestStep);
        ShadingPass.apply(canvas, field, atlas, look.palette(), options.style());
        return new Maps(atlas.size(), canvas.colors, canvas.surfaces);
    }

    /** Paints every mass, without light. */
    static void brush(GBuffer canvas, Field field, Atlas atlas, Look look, Options options, int widestStep) {
        Scale scale = field.scale();
        // The texels of a cel are far finer than the pixels that are drawn from it.
        boolean pixels = options.style() == Style.PIXEL && canvas.cel == null;
        double softness = options.style() == Style.PIXEL ? HARD_EDGE : 1;
        double hideEdge = atlas.charts().get(0).texel() * (options.style() == Style.SOFT ? SOFT_MARKS : softness);
        boolean textured = field.layers().stream()
                .flatMap(layer -> layer.masses().stream())
                .anyMatch(mass -> mass.attributes().textured());
        Brush.Kit kit = new Brush.Kit(
                canvas,
                new SkinShader(look, scale, hideEdge, options.style() == Style.PIXEL),
                textured && canvas.cel == null ? new Grain(scale, options.baseTextures()) : null,
                RELIEF_HEIGHT * scale.size());
        Scratch scratch = new Scratch();
        for (int i = 0; i < field.layers().size(); i++) {
            LayerField layer = field.layers().get(i);
            Chart chart = atlas.charts().get(i);
            Root root = layer.root();
            Chart host = root == null ? null : atlas.charts().get(root.host());
            double texel = chart.texel();
            double ink = pixels ? (layer.tier() > 1 ? 0 : texel) : scale.ink();
            for (Mass figure : layer.masses()) {
                if (canvas.cel != null && !canvas.cel.begin(layer, chart, figure)) {
                    continue;
                }
                // Where texels are coarse, the padding lies further out than the field usually reaches.
                Mass mass = figure.reaching((atlas.padding() + 2) * texel);
                Surface surface = new Surface(field, i, mass, look, ink, pixels ? texel : 0, scratch);
                boolean melts = mass.attributes().placement() == Placement.MERGED;
                Brush brush = new Brush(kit, chart, melts ? host : null, surface, texel * softness);
                double beyond = (mass.attributes().placement().isSolid() ? atlas.padding() + 0.5 : 0.5) * texel;
                new Lattice(chart, mass, surface, beyond, widestStep).paint(brush, scratch);
            }
        }
    }
}
