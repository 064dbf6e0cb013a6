package dev.bestiary.internal.paint;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.internal.field.Mass;
import dev.bestiary.internal.util.Argb;
import dev.bestiary.internal.util.Numbers;
import org.jspecify.annotations.Nullable;

/** Paints the texels of one mass onto the canvas. */
final class Brush implements Lattice.Visitor {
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
    private final int channels;
    private final float sharpness;
    private final float bump;
    /** The relief of the row below, for the slope that bumps the normal. */
    private final float[] heights;

    /**
     * Makes a brush.
     *
     * @param host the chart of the layer that this mass melts into, if any
     * @param edge the softness of edges, in world units
     * @param bump how far the normal leans for a step of 1 in the relief from one texel to the next
     */
    Brush(
            Canvas canvas,
            Chart chart,
            @Nullable Chart host,
            Hide hide,
            Mass mass,
            int channels,
            double edge,
            double bump) {
        this.canvas = canvas;
        this.chart = chart;
        this.host = host;
        this.hide = hide;
        this.channels = channels;
        this.bump = (float) bump;
        finish = mass.traits().finish();
        sharpness = (float) (1 / edge);
        heights = new float[channels > Node.SOLID_SIZE ? chart.width() + 1 : 0];
    }

    @Override
    public void visit(int column, int row, float[] texel) {
        int index = chart.index(column, row, canvas.size);
        float cover = Numbers.unit(0.5f - texel[Node.DISTANCE] * sharpness);
        if (channels == Node.PAINT_SIZE) {
            int color = Canvas.color(texel[Node.COLOR], texel[Node.COLOR + 1], texel[Node.COLOR + 2]);
            int light = finish == Coat.Finish.FLAT ? Canvas.signedByte(Surface.LEVEL_LIGHT) : -1;
            canvas.stain(index, color, light, cover * texel[Node.OPACITY]);
            return;
        }
        float normalX = texel[Node.NORMAL];
        float normalY = texel[Node.NORMAL + 1];
        float shine = finish == Coat.Finish.GLOSSY ? shine(normalX, normalY) : 0;
        float own = channels >= Node.ROOTED_SIZE ? texel[Node.OWN] : 1;
        hide.start(texel);
        if (channels > Node.SOLID_SIZE) {
            hide.addSkin(texel, own);
            if (channels == Node.SIZE) {
                hide.addTextures(texel, chart.worldX(column), chart.worldY(row));
            }
            int place = column - chart.firstColumn() + 1;
            normalX -= bump * (hide.height - heights[place - 1]);
            normalY -= bump * (hide.height - heights[place]);
            heights[place] = hide.height;
        }
        float width = texel[Node.INK] * sharpness;
        float ink = Numbers.unit(0.5f + texel[Node.DISTANCE] * sharpness + width) * Numbers.unit(width);
        int color = Canvas.color(
                Numbers.mix(hide.red, 1, shine), Numbers.mix(hide.green, 1, shine), Numbers.mix(hide.blue, 1, shine));
        int surface = Canvas.surface(normalX, normalY, texel[Node.LIGHT], ink);
        if (own < COPY_UNTIL && host != null && host.holds(column, row)) {
            int beneath = host.index(column, row, canvas.size);
            int share = (int) (256 * own / COPY_UNTIL);
            color = Argb.mix(canvas.colors[beneath], color, share);
            surface = Argb.mix(canvas.surfaces[beneath], surface, share);
        }
        canvas.lay(index, color, surface, cover, texel[Node.OPACITY]);
    }

    private static float shine(float normalX, float normalY) {
        float dx = (normalX - SHINE_X) * 0.6f;
        float dy = normalY - SHINE_Y;
        return SHINE_STRENGTH * Numbers.unit(2.5f * (1 - (dx * dx + dy * dy) / (SHINE_RADIUS * SHINE_RADIUS)));
    }
}
