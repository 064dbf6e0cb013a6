package dev.bestiary.internal.pipeline.paint;

import dev.bestiary.internal.pipeline.field.Scale;
import dev.bestiary.internal.util.Argb;
import dev.bestiary.internal.util.Lazy;
import dev.bestiary.texture.Raster;
import java.util.Arrays;
import java.util.List;

/**
 * Multiplies a cell's colours by the base textures, which lie in world coordinates and so are never stretched. Not
 * thread-safe.
 */
final class Grain {
    /** The length of a tile, as a share of the creature's size. */
    private static final double TILE = 0.19;
    /** A texture with no more weight than this in a whole cell is left out. */
    private static final float FAINT = 0.02f;

    private static final Lazy<List<float[]>> STOCK =
            new Lazy<>(() -> BaseTextures.stock().stream().map(GreyTiles::plane).toList());

    /** The game's own textures, which take the first places and may have colour. The generated ones are grey. */
    private final List<TileSampler> own;

    private final List<float[]> stock = STOCK.get();
    private final GreyTiles reader = new GreyTiles(BaseTextures.stock().get(0).width());
    private final double tilesPerUnit;
    /** For each texel of a cell, how much brighter the grey textures make it. */
    private float[] gains = new float[0];

    Grain(Scale scale, List<Raster> ownTextures) {
        own = ownTextures.stream().map(TileSampler::new).toList();
        tilesPerUnit = 1 / (TILE * scale.size());
    }

    /** Changes the colours of a cell's texels, and adds to their heights. */
    void paint(Cell cell, Chart chart, int[] colors, float[] heights) {
        if (gains.length < cell.size) {
            gains = new float[cell.size];
        }
        cell.prepare(NodeChannels.TEXTURES, NodeChannels.SIZE);
        float left = fraction(chart.worldX(cell.left) * tilesPerUnit);
        float bottom = fraction(chart.worldY(cell.bottom) * tilesPerUnit);
        float stepU = (float) (chart.texelX() * tilesPerUnit);
        float stepV = (float) (chart.texelY() * tilesPerUnit);
        Arrays.fill(gains, 0, cell.size, 0);
        for (int i = own.size(); i < stock.size(); i++) {
            if (!cell.isAtMost(NodeChannels.TEXTURES + i, FAINT)) {
                float[] plane = stock.get(i);
                for (int texel = 0; texel < cell.size; texel++) {
                    reader.seek(left + stepU * cell.column(texel), bottom + stepV * cell.row(texel));
                    gains[texel] += cell.get(NodeChannels.TEXTURES + i, texel) * gain(reader.read(plane));
                }
            }
        }
        for (int texel = 0; texel < cell.size; texel++) {
            if (own.isEmpty()) {
                heights[texel] += gains[texel] / 2;
                colors[texel] = Argb.scaled(colors[texel], 1 + gains[texel]);
            } else {
                addOwn(
                        cell,
                        texel,
                        left + stepU * cell.column(texel),
                        bottom + stepV * cell.row(texel),
                        colors,
                        heights);
            }
        }
    }

    private void addOwn(Cell cell, int texel, float u, float v, int[] colors, float[] heights) {
        float red = gains[texel];
        float green = red;
        float blue = red;
        for (int i = 0; i < own.size(); i++) {
            float weight = cell.get(NodeChannels.TEXTURES + i, texel);
            TileSampler tile = own.get(i);
            tile.seek(u, v);
            red += weight * gain(tile.red());
            green += weight * gain(tile.green());
            blue += weight * gain(tile.blue());
        }
        heights[texel] += green / 2;
        colors[texel] = (Argb.scaled(colors[texel], 1 + red) & 0xFF0000)
                | (Argb.scaled(colors[texel], 1 + green) & 0xFF00)
                | (Argb.scaled(colors[texel], 1 + blue) & 0xFF);
    }

    /** Mid-grey changes nothing. */
    private static float gain(float level) {
        return 2 * level - 1;
    }

    private static float fraction(double value) {
        return (float) (value - Math.floor(value));
    }
}
