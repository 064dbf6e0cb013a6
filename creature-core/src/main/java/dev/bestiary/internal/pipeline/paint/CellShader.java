package dev.bestiary.internal.pipeline.paint;

import org.jspecify.annotations.Nullable;

/**
 * Works out the colour and surface of each texel of one mass, a cell at a time: those that the cell interpolates, and
 * then skin, grain, highlight and bumps, where the mass has them.
 */
final class CellShader {
    final Cell cell;

    private final Chart chart;
    private final @Nullable SkinShader skin;
    private final @Nullable Grain grain;
    private final boolean glossy;
    private final @Nullable BumpMapper bumps;
    /** A mass with nothing to add is read straight from the cell, and only at the texels that show. */
    private final boolean plain;

    // For each texel of the cell.
    private final int[] colors;
    private final int[] surfaces;
    private final float[] heights;

    CellShader(
            Cell cell,
            Chart chart,
            @Nullable SkinShader skin,
            @Nullable Grain grain,
            boolean glossy,
            @Nullable BumpMapper bumps) {
        this.cell = cell;
        this.chart = chart;
        this.skin = skin;
        this.grain = grain;
        this.glossy = glossy;
        this.bumps = bumps;
        plain = skin == null && grain == null && !glossy;
        colors = new int[cell.size];
        surfaces = new int[cell.size];
        heights = new float[cell.size];
    }

    /** Tells whether it reads more of a node than its distance, colour and surface. */
    boolean needsChannels() {
        return skin != null || grain != null;
    }

    /** Shades the cell where it now is. */
    void shade() {
        if (plain) {
            return;
        }
        for (int texel = 0; texel < cell.size; texel++) {
            colors[texel] = cell.color(texel);
            surfaces[texel] = cell.surface(texel);
            heights[texel] = 0;
        }
        if (skin != null) {
            skin.paint(cell, colors, heights);
        }
        if (grain != null) {
            grain.paint(cell, chart, colors, heights);
        }
        if (glossy) {
            Highlight.paint(colors, surfaces);
        }
        if (bumps != null) {
            bumps.tilt(cell, heights, surfaces);
        }
    }

    int color(int texel) {
        return plain ? cell.color(texel) : colors[texel];
    }

    /** Returns a {@link PackedSurface} whose ink is the share of the line's full width. */
    int surface(int texel) {
        return plain ? cell.surface(texel) : surfaces[texel];
    }
}
