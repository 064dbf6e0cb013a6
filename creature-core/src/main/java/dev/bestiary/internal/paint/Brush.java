package dev.bestiary.internal.paint;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.internal.field.Mass;
import dev.bestiary.internal.util.Argb;
import dev.bestiary.internal.util.Numbers;
import org.jspecify.annotations.Nullable;

/** Paints the texels of one mass onto the canvas. */
final class Brush {
    /** The normal that mirrors the light toward the viewer, and how far from it the highlight reaches. */
    private static final float SHINE_X = 0.14f;

    private static final float SHINE_Y = 0.56f;
    private static final float SHINE_RADIUS = 0.17f;
    private static final float SHINE_STRENGTH = 0.34f;
    /** The bytes of normal Y outside which there is no highlight. */
    private static final int SHINE_FROM = Canvas.signedByte(SHINE_Y - SHINE_RADIUS);

    private static final int SHINE_TO = Canvas.signedByte(SHINE_Y + SHINE_RADIUS);
    /** Below this, a limb is a plain copy of the body beneath it, with whatever is drawn there. */
    private static final float COPY_UNTIL = 0.2f;

    private final Canvas canvas;
    private final Chart chart;
    private final @Nullable Chart host;
    private final Hide hide;
    private final boolean solid;
    private final boolean glossy;
    private final boolean skinned;
    private final boolean textured;
    /** The byte of light that paint sets, or -1 if it leaves the light alone. */
    private final int paintLight;

    private final float sharpness;
    /** The full width of the ink line, in edges. */
    private final float inkWidth;
    /** How many bytes the normal leans for a step of 1 in the relief from one texel to the next. */
    private final float bump;
    /** The latest relief in each column and in each row, for the slope that bumps the normal. */
    private final float[] columnHeights;

    private final float[] rowHeights;

    /**
     * Makes a brush.
     *
     * @param host the chart of the layer that this mass melts into, if any
     * @param edge the softness of edges, in world units
     */
    Brush(Canvas canvas, Chart chart, @Nullable Chart host, Hide hide, Surface surface, double edge) {
        this.canvas = canvas;
        this.chart = chart;
        this.host = host;
        this.hide = hide;
        Mass.Traits traits = surface.traits();
        solid = traits.placement().isSolid();
        glossy = traits.finish() == Coat.Finish.GLOSSY;
        skinned = traits.skinned();
        textured = traits.textured();
        paintLight = traits.finish() == Coat.Finish.FLAT ? Canvas.signedByte(Surface.LEVEL_LIGHT) : -1;
        sharpness = (float) (1 / edge);
        inkWidth = (float) (surface.ink / edge);
        bump = (float) (127.5 * hide.reliefHeight / chart.texel());
        columnHeights = new float[skinned || textured ? chart.width() : 0];
        rowHeights = new float[skinned || textured ? chart.height() : 0];
    }

    /** Returns the channel before which it stops reading, or 0 if it reads none and {@link #paintPlain} will do. */
    int channelsEnd() {
        return !solid || !(skinned || textured || host != null) ? 0 : textured ? Node.SIZE : Node.TEXTURES;
    }

    /** Returns the index in the canvas that column 0 of a row would have. */
    int rowStart(int row) {
        return chart.index(0, row, canvas.size);
    }

    /** Paints one texel of a mass that has only colour and shape. The arguments are as for {@link #paint}. */
    void paintPlain(int index, float distance, int color, int surface) {
        float edges = 0.5f + distance * sharpness;
        if (!solid) {
            canvas.stain(index, color, paintLight, (cover(edges) * opacity(color)) >> 8);
        } else {
            int painted = glossy ? shining(color, surface) : color;
            canvas.lay(index, painted, inked(surface, edges), cover(edges), opacity(color));
        }
    }

    /**
     * Paints one texel of a solid mass.
     *
     * @param color the colour, under a byte of opacity
     * @param surface bytes of normal X, normal Y, light, and the share of the ink line's full width
     * @param texel the source of the other channels
     */
    void paint(int index, int column, int row, float distance, int color, int surface, Lattice texel) {
        float edges = 0.5f + distance * sharpness;
        int painted = color;
        int shape = inked(surface, edges);
        float own = host == null ? 1 : texel.get(Node.OWN);
        if (skinned || textured) {
            hide.height = 0;
            painted = skinned ? hide.withSkin(painted, texel, own) : painted;
            painted = textured ? hide.withTextures(painted, texel, chart.worldX(column), chart.worldY(row)) : painted;
            shape = hide.hasRelief ? bumped(shape, column - chart.firstColumn(), row - chart.firstRow()) : shape;
        }
        if (glossy) {
            painted = shining(painted, surface);
        }
        if (own < COPY_UNTIL && host != null && host.holds(column, row)) {
            int beneath = host.index(column, row, canvas.size);
            int share = (int) (256 * own / COPY_UNTIL);
            painted = Argb.mix(canvas.colors[beneath], painted, share);
            shape = Argb.mix(canvas.surfaces[beneath], shape, share);
        }
        canvas.lay(index, painted, shape, cover(edges), opacity(color));
    }

    /** Returns the share of a texel that lies inside, in 256ths, for its distance outside in widths of the edge. */
    private static int cover(float edges) {
        return edges <= 0 ? 256 : edges >= 1 ? 0 : (int) (256 - 256 * edges);
    }

    private static int opacity(int color) {
        return (color >>> 24) + (color >>> 31);
    }

    /** Returns a surface whose last byte is no longer the width of the ink line, but how much ink this texel has. */
    private int inked(int surface, float edges) {
        if (edges + inkWidth <= 0) {
            return surface & ~0xFF;
        }
        float width = (surface & 0xFF) * inkWidth * (1 / 255f);
        return (surface & ~0xFF) | (int) (255 * Numbers.unit(edges + width) * Numbers.unit(width));
    }

    private int bumped(int surface, int column, int row) {
        int x = (surface >>> 24) - (int) (bump * (hide.height - rowHeights[row]));
        int y = (surface >> 16 & 0xFF) - (int) (bump * (hide.height - columnHeights[column]));
        rowHeights[row] = hide.height;
        columnHeights[column] = hide.height;
        return Numbers.clamp(x, 0, 255) << 24 | Numbers.clamp(y, 0, 255) << 16 | (surface & 0xFFFF);
    }

    private static int shining(int color, int surface) {
        int up = surface >> 16 & 0xFF;
        return up < SHINE_FROM || up > SHINE_TO ? color : Argb.mix(color, 0xFFFFFF, shine(surface));
    }

    /** Returns the strength of the highlight, in 256ths. */
    private static int shine(int surface) {
        float dx = (Canvas.fromSignedByte(surface >> 24) - SHINE_X) * 0.6f;
        float dy = Canvas.fromSignedByte(surface >> 16) - SHINE_Y;
        float inside = 1 - (dx * dx + dy * dy) * (1 / (SHINE_RADIUS * SHINE_RADIUS));
        return inside <= 0 ? 0 : (int) (256 * SHINE_STRENGTH * Numbers.unit(2.5f * inside));
    }
}
