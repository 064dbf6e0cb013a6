package dev.bestiary.internal.pipeline.paint;

import dev.bestiary.blueprint.Look;
import dev.bestiary.internal.pipeline.field.Scale;
import dev.bestiary.internal.util.Argb;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.texture.Raster;
import java.util.Optional;
import java.util.stream.Stream;

/** Adds the skin to a cell's colours: its marks, the pale belly, and the relief. Not thread-safe. */
final class SkinShader {
    /** How much of the relief shows on the belly. */
    private static final float BELLY_RELIEF = 0.4f;
    /** Enough to shrink any mark to nothing. */
    private static final float HANDOVER = 0.9f;
    /** A mark is where its tile is above this, and a bias of as much leaves none. */
    private static final float THRESHOLD = 0.5f;

    private static final float LAST_SPECKS = 0.14f;
    private static final float OWN_ENOUGH = 0.999f;

    // Each is empty if the skin has no such tile.
    private final float[] marking;
    private final float[] accent;
    private final float[] relief;

    private final int markingColor;
    private final int accentColor;
    private final int bellyColor;
    private final float edgeInTiles;
    private final float bellySharpness;

    private final GreyTiles limb;
    /** The place in the tile of the body beneath a seamless limb. */
    private final GreyTiles body;

    /** Prepares for texels that are {@code texel} world units wide. */
    SkinShader(Look look, Scale scale, double texel, Linework linework) {
        marking = plane(look.skin().marking());
        accent = plane(look.skin().accent());
        relief = plane(look.skin().relief());
        int side = Stream.of(
                        look.skin().marking(), look.skin().accent(), look.skin().relief())
                .flatMap(Optional::stream)
                .mapToInt(Raster::width)
                .max()
                .orElse(1);
        limb = new GreyTiles(side);
        body = new GreyTiles(side);
        markingColor = look.palette().marking().rgb();
        accentColor = look.palette().accent().rgb();
        bellyColor = look.palette().belly().rgb();
        double edge = texel * linework.markSoftness();
        edgeInTiles = (float) (edge / (Surface.TILE * scale.size() * look.patternScale()));
        bellySharpness = (float) (1 / (edge + linework.bellySoftness() * scale.size()));
    }

    private static float[] plane(Optional<Raster> tile) {
        return tile.map(GreyTiles::plane).orElse(new float[0]);
    }

    boolean hasRelief() {
        return relief.length > 0;
    }

    /** Changes the colours of a cell's texels, and writes their heights, about -0.5 to 0.5, if there is a relief. */
    void paint(Cell cell, int[] colors, float[] heights) {
        boolean allBelly = cell.isAtLeast(NodeChannels.BELLY, 0.5f / bellySharpness);
        boolean noBelly = cell.isAtMost(NodeChannels.BELLY, -0.5f / bellySharpness);
        boolean marked =
                marking.length + accent.length > 0 && !allBelly && !cell.isAtLeast(NodeChannels.BIAS, THRESHOLD);
        boolean joining = !cell.isAtLeast(NodeChannels.OWN, OWN_ENOUGH);
        if (!marked && noBelly && !hasRelief()) {
            return;
        }
        cell.prepare(NodeChannels.TILE, joining ? NodeChannels.TEXTURES : NodeChannels.OWN);
        if (marked && joining) {
            markJoin(cell, colors, marking, markingColor);
            markJoin(cell, colors, accent, accentColor);
        } else if (marked) {
            mark(cell, colors, marking, markingColor);
            mark(cell, colors, accent, accentColor);
        }
        if (!noBelly) {
            for (int texel = 0; texel < cell.size; texel++) {
                colors[texel] = Argb.mix(colors[texel], bellyColor, (int) (256 * belly(cell, texel)));
            }
        }
        if (hasRelief()) {
            emboss(cell, colors, heights, joining, noBelly);
        }
    }

    private float belly(Cell cell, int texel) {
        return Numbers.unit(0.5f + cell.get(NodeChannels.BELLY, texel) * bellySharpness);
    }

    private void mark(Cell cell, int[] colors, float[] tile, int color) {
        for (int texel = 0; texel < cell.size && tile.length > 0; texel++) {
            limb.seek(cell.get(NodeChannels.TILE, texel), cell.get(NodeChannels.TILE + 1, texel));
            colors[texel] = marked(
                    colors[texel], color, limb.read(tile), limb.steepness(tile), cell.get(NodeChannels.BIAS, texel));
        }
    }

    /** Across a limb's root the body's marks shrink away as the limb's own grow, so none is cut off or left a ghost. */
    private void markJoin(Cell cell, int[] colors, float[] tile, int color) {
        for (int texel = 0; texel < cell.size && tile.length > 0; texel++) {
            float own = cell.get(NodeChannels.OWN, texel);
            limb.seek(cell.get(NodeChannels.TILE, texel), cell.get(NodeChannels.TILE + 1, texel));
            body.seek(cell.get(NodeChannels.HOST_TILE, texel), cell.get(NodeChannels.HOST_TILE + 1, texel));
            float level = Math.max(
                    body.read(tile) - HANDOVER * own * own, limb.read(tile) - HANDOVER * (1 - own) * (1 - own));
            colors[texel] =
                    marked(colors[texel], color, level, limb.steepness(tile), cell.get(NodeChannels.BIAS, texel));
        }
    }

    /** Returns a colour with as much of a mark as covers its texel. */
    private int marked(int base, int color, float level, float steepness, float bias) {
        float over = level - bias - THRESHOLD;
        float soft = steepness * edgeInTiles / 2;
        if (over <= -soft) {
            return base;
        }
        float cover = over >= soft ? 256 : 128 + 128 * over / soft;
        // The last specks of a shrinking mark fade, or they would look like dirt.
        return Argb.mix(base, color, (int) (cover * Numbers.unit((THRESHOLD - bias) * (1 / LAST_SPECKS))));
    }

    private void emboss(Cell cell, int[] colors, float[] heights, boolean joining, boolean noBelly) {
        for (int texel = 0; texel < cell.size; texel++) {
            limb.seek(cell.get(NodeChannels.TILE, texel), cell.get(NodeChannels.TILE + 1, texel));
            float level = limb.read(relief);
            if (joining) {
                body.seek(cell.get(NodeChannels.HOST_TILE, texel), cell.get(NodeChannels.HOST_TILE + 1, texel));
                level = Numbers.mix(body.read(relief), level, cell.get(NodeChannels.OWN, texel));
            }
            float height = (level - 0.5f) * cell.get(NodeChannels.RELIEF, texel);
            height = noBelly ? height : height * Numbers.mix(1, BELLY_RELIEF, belly(cell, texel));
            heights[texel] = height;
            colors[texel] = Argb.scaled(colors[texel], 1 + height);
        }
    }
}
