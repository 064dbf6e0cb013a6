package dev.bestiary.internal.pipeline.paint;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.internal.pipeline.field.Mass;
import dev.bestiary.internal.util.Argb;
import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Paints the cells of one mass onto the canvas: colour and shape, then skin, grain, bumps and shine, then the edge. */
final class Brush {
    /** The normal that mirrors the light toward the viewer, and how far from it the highlight reaches. */
    private static final float SHINE_X = 0.14f;

    private static final float SHINE_Y = 0.56f;
    private static final float SHINE_RADIUS = 0.17f;
    /** The highlight is a streak: along X, distances count this much. */
    private static final float SHINE_SQUEEZE = 0.6f;
    /** The higher, the crisper its rim. */
    private static final float SHINE_HARDNESS = 2.5f;

    private static final float SHINE_STRENGTH = 0.34f;
    /** The bytes of normal Y outside which there is no highlight. */
    private static final int SHINE_FROM = GBuffer.signedByte(SHINE_Y - SHINE_RADIUS);

    private static final int SHINE_TO = GBuffer.signedByte(SHINE_Y + SHINE_RADIUS);
    /** Below this, a limb is a plain copy of the body beneath it, with whatever is drawn there. */
    private static final float COPY_UNTIL = 0.2f;

    private static final int INK = 0xFF;

    /**
     * What is the same for every mass of a creature.
     *
     * @param grain the base textures, if any mass shows them
     * @param reliefHeight the height of a relief of 1, in world units
     */
    record Kit(GBuffer canvas, SkinShader hide, @Nullable Grain grain, double reliefHeight) {}

    private final GBuffer canvas;
    private final Chart chart;
    private final @Nullable Chart host;
    private final @Nullable SkinShader hide;
    private final @Nullable Grain grain;
    private final boolean solid;
    private final boolean glossy;
    private final boolean bumpy;
    /** Whether anything is added to the colour and surface that the cell gives. */
    private final boolean dressed;
    /** The byte of light that paint sets, or -1 if it leaves the light alone. */
    private final int paintLight;

    private final float sharpness;
    /** The width of the ink line for each step of its byte, in 256ths of an edge. */
    private final float inkWidth;
    /** How deep inside neither the edge nor its ink shows, in world units. */
    private final float inland;
    /** How many bytes the normal leans for a step of 1 in the relief from one texel to the next. */
    private final float bump;
    /** The latest relief in each column and in each row, for the slope that bumps the normal. */
    private float[] columnHeights = {};

    private float[] rowHeights = {};

    private float beyond;
    // For each texel of the cell in hand.
    private int[] offsets = {};
    private int[] colors = {};
    private int[] surfaces = {};
    private float[] heights = {};

    /**
     * Makes a brush.
     *
     * @param host the chart of the layer that this mass melts into, if any
     * @param edge the softness of edges, in world units
     */
    Brush(Kit kit, Chart chart, @Nullable Chart host, Surface surface, double edge) {
        Mass.Attributes attributes = surface.attributes();
        canvas = kit.canvas();
        this.chart = chart;
        this.host = host;
        solid = attributes.placement().isSolid();
        hide = solid && attributes.skinned() ? kit.hide() : null;
        grain = solid && attributes.textured() ? kit.grain() : null;
        glossy = attributes.finish() == Coat.Finish.GLOSSY && canvas.cel == null;
        bumpy = grain != null || (hide != null && hide.hasRelief());
        dressed = glossy || needsChannels();
        paintLight = attributes.finish() == Coat.Finish.FLAT ? GBuffer.signedByte(Surface.LEVEL_LIGHT) : -1;
        sharpness = (float) (256 / edge);
        inkWidth = (float) (surface.ink / edge * 256 / INK);
        inland = (float) (surface.ink + edge / 2);
        bump = (float) (127.5 * kit.reliefHeight() / chart.texel());
    }

    /** Tells whether it reads more of a node than its distance, colour and surface. */
    boolean needsChannels() {
        return hide != null || grain != null || host != null;
    }

    /** Prepares for cells of one size, whose texels are painted up to {@code reach} outside the mass. */
    void fit(Cell cell, float reach) {
        beyond = reach;
        offsets = new int[cell.size];
        Arrays.setAll(offsets, texel -> cell.column(texel) - cell.row(texel) * canvas.size);
        colors = new int[cell.size];
        surfaces = new int[cell.size];
        heights = new float[cell.size];
        if (bumpy) {
            columnHeights = new float[chart.width() + cell.size];
            rowHeights = new float[chart.height() + cell.size];
        }
    }

    void paint(Cell cell) {
        int start = chart.index(cell.left, cell.bottom, canvas.size);
        if (!solid) {
            stain(cell, start);
            return;
        }
        if (dressed) {
            dress(cell);
        }
        if (canvas.cel != null) {
            claim(cell, start, canvas.cel);
        }
        if (host != null && !cell.isAtLeast(NodeChannels.OWN, COPY_UNTIL)) {
            layOverHost(cell, start, host);
        } else if (cell.liesBelow(inland) && cell.isOpaque() && !cell.clipped) {
            for (int texel = 0; texel < cell.size; texel++) {
                canvas.set(start + offsets[texel], color(cell, texel), surface(cell, texel) & ~INK);
            }
        } else {
            layEdge(cell, start);
        }
    }

    private void claim(Cell cell, int start, FlatAtlas cel) {
        for (int texel = 0; texel < cell.size; texel++) {
            float distance = cell.distance(texel);
            if (distance < 0 && shows(cell, texel, distance) && opacity(cell.color(texel)) > 128) {
                cel.claim(start + offsets[texel], (surface(cell, texel) & INK) > INK / 2);
            }
        }
    }

    private void dress(Cell cell) {
        for (int texel = 0; texel < cell.size; texel++) {
            colors[texel] = cell.color(texel);
            surfaces[texel] = cell.surface(texel);
            heights[texel] = 0;
        }
        if (hide != null) {
            hide.paint(cell, colors, heights);
        }
        if (grain != null) {
            grain.paint(cell, chart, colors, heights);
        }
        if (glossy) {
            shine();
        }
        if (bumpy) {
            bump(cell);
        }
    }

    private int color(Cell cell, int texel) {
        return dressed ? colors[texel] : cell.color(texel);
    }

    private int surface(Cell cell, int texel) {
        return dressed ? surfaces[texel] : cell.surface(texel);
    }

    private boolean shows(Cell cell, int texel, float distance) {
        return distance < beyond && (!cell.clipped || cell.exists(texel));
    }

    private void stain(Cell cell, int start) {
        for (int texel = 0; texel < cell.size; texel++) {
            float distance = cell.distance(texel);
            if (shows(cell, texel, distance)) {
                int color = cell.color(texel);
                canvas.stain(start + offsets[texel], color, paintLight, (cover(edges(distance)) * opacity(color)) >> 8);
            }
        }
    }

    private void layEdge(Cell cell, int start) {
        boolean opaque = cell.isOpaque();
        for (int texel = 0; texel < cell.size; texel++) {
            float distance = cell.distance(texel);
            if (shows(cell, texel, distance)) {
                int edges = edges(distance);
                int index = start + offsets[texel];
                if (edges < 256 || canvas.cover(index) == 0) {
                    int opacity = opaque ? 256 : opacity(cell.color(texel));
                    canvas.lay(index, color(cell, texel), inked(surface(cell, texel), edges), cover(edges), opacity);
                }
            }
        }
    }

    private void layOverHost(Cell cell, int start, Chart body) {
        cell.prepare(NodeChannels.OWN, NodeChannels.OWN + 1);
        for (int texel = 0; texel < cell.size; texel++) {
            float distance = cell.distance(texel);
            if (shows(cell, texel, distance)) {
                int edges = edges(distance);
                int color = colors[texel];
                int surface = inked(surfaces[texel], edges);
                int column = cell.left + cell.column(texel);
                int row = cell.bottom + cell.row(texel);
                float own = cell.get(NodeChannels.OWN, texel);
                if (own < COPY_UNTIL && body.holds(column, row)) {
                    int beneath = body.index(column, row, canvas.size);
                    int share = Math.max(0, (int) (256 * own / COPY_UNTIL));
                    color = Argb.mix(canvas.colors[beneath], color, share);
                    surface = Argb.mix(canvas.surfaces[beneath], surface, share);
                }
                canvas.lay(start + offsets[texel], color, surface, cover(edges), opacity(cell.color(texel)));
            }
        }
    }

    /** Returns how far outside a texel lies, in 256ths of the edge's width: it is wholly inside at 0, and outside at 256. */
    private int edges(float distance) {
        return (int) (128 + distance * sharpness);
    }

    /** Returns the share of a texel that lies inside, in 256ths. */
    private static int cover(int edges) {
        return Numbers.clamp(256 - edges, 0, 256);
    }

    private static int opacity(int color) {
        return (color >>> 24) + (color >>> 31);
    }

    /** Returns a surface whose last byte is no longer the width of the ink line, but how much ink this texel has. */
    private int inked(int surface, int edges) {
        int width = (int) ((surface & INK) * inkWidth);
        return (surface & ~INK) | ((Numbers.clamp(edges + width, 0, 255) * Math.min(width, 256)) >> 8);
    }

    private void bump(Cell cell) {
        int left = cell.left - chart.firstColumn();
        int bottom = cell.bottom - chart.firstRow();
        for (int texel = 0; texel < cell.size; texel++) {
            int column = left + cell.column(texel);
            int row = bottom + cell.row(texel);
            int surface = surfaces[texel];
            float height = heights[texel];
            int x = (surface >>> 24) - (int) (bump * (height - rowHeights[row]));
            int y = (surface >> 16 & 0xFF) - (int) (bump * (height - columnHeights[column]));
            rowHeights[row] = height;
            columnHeights[column] = height;
            surfaces[texel] = Numbers.clamp(x, 0, 255) << 24 | Numbers.clamp(y, 0, 255) << 16 | (surface & 0xFFFF);
        }
    }

    private void shine() {
        for (int texel = 0; texel < colors.length; texel++) {
            int up = surfaces[texel] >> 16 & 0xFF;
            if (up >= SHINE_FROM && up <= SHINE_TO) {
                float dx = (GBuffer.fromSignedByte(surfaces[texel] >> 24) - SHINE_X) * SHINE_SQUEEZE;
                float dy = GBuffer.fromSignedByte(up) - SHINE_Y;
                float inside = 1 - (dx * dx + dy * dy) * (1 / (SHINE_RADIUS * SHINE_RADIUS));
                int strength = (int) (256 * SHINE_STRENGTH * Numbers.unit(SHINE_HARDNESS * inside));
                colors[texel] = Argb.mix(colors[texel], 0xFFFFFF, strength);
            }
        }
    }
}
