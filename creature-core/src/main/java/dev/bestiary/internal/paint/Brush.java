package dev.bestiary.internal.paint;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail.Placement;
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
    /** Below this, a limb is a plain copy of the body beneath it, with whatever is drawn there. */
    private static final float COPY_UNTIL = 0.2f;

    private final Canvas canvas;
    private final Chart chart;
    private final @Nullable Chart host;
    private final Hide hide;
    private final Coat.Finish finish;
    private final boolean solid;
    private final boolean translucent;
    private final boolean skinned;
    private final boolean textured;
    private final float sharpness;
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
        finish = traits.finish();
        solid = traits.placement().isSolid();
        translucent = traits.placement() == Placement.AIRBRUSH || traits.placement() == Placement.ROOTED;
        skinned = traits.skinned();
        textured = traits.textured();
        sharpness = (float) (1 / edge);
        bump = (float) (hide.reliefHeight / chart.texel());
        columnHeights = new float[skinned || textured ? chart.width() : 0];
        rowHeights = new float[skinned || textured ? chart.height() : 0];
    }

    void paint(int column, int row, float distance, Lattice texel) {
        int index = chart.index(column, row, canvas.size);
        float cover = Numbers.unit(0.5f - distance * sharpness);
        float opacity = translucent ? Numbers.unit(texel.get(Node.OPACITY)) : 1;
        hide.start(texel);
        if (!solid) {
            int light = finish == Coat.Finish.FLAT ? Canvas.signedByte(Surface.LEVEL_LIGHT) : -1;
            canvas.stain(index, Canvas.color(hide.red, hide.green, hide.blue), light, cover * opacity);
            return;
        }
        float normalX = texel.get(Node.NORMAL);
        float normalY = texel.get(Node.NORMAL + 1);
        float shine = finish == Coat.Finish.GLOSSY ? shine(normalX, normalY) : 0;
        float own = host == null ? 1 : texel.get(Node.OWN);
        float width = texel.get(Node.INK) * sharpness;
        float ink = Numbers.unit(0.5f + distance * sharpness + width) * Numbers.unit(width);
        if (skinned || textured) {
            if (skinned) {
                hide.addSkin(texel, own);
            }
            if (textured) {
                hide.addTextures(texel, chart.worldX(column), chart.worldY(row));
            }
            normalX -= bump * (hide.height - rowHeights[row - chart.firstRow()]);
            normalY -= bump * (hide.height - columnHeights[column - chart.firstColumn()]);
            rowHeights[row - chart.firstRow()] = hide.height;
            columnHeights[column - chart.firstColumn()] = hide.height;
        }
        int color = Canvas.color(hide.red, hide.green, hide.blue);
        color = shine > 0 ? Argb.mix(color, 0xFFFFFF, (int) (256 * shine)) : color;
        int surface = Canvas.surface(normalX, normalY, texel.get(Node.LIGHT), ink);
        if (own < COPY_UNTIL && host != null && host.holds(column, row)) {
            int beneath = host.index(column, row, canvas.size);
            int share = (int) (256 * own / COPY_UNTIL);
            color = Argb.mix(canvas.colors[beneath], color, share);
            surface = Argb.mix(canvas.surfaces[beneath], surface, share);
        }
        canvas.lay(index, color, surface, cover, opacity);
    }

    private static float shine(float normalX, float normalY) {
        float dx = (normalX - SHINE_X) * 0.6f;
        float dy = normalY - SHINE_Y;
        return SHINE_STRENGTH * Numbers.unit(2.5f - (dx * dx + dy * dy) * (2.5f / (SHINE_RADIUS * SHINE_RADIUS)));
    }
}
