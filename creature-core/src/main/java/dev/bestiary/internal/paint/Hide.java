package dev.bestiary.internal.paint;

import dev.bestiary.blueprint.Look;
import dev.bestiary.internal.field.Field;
import dev.bestiary.internal.field.Scale;
import dev.bestiary.internal.util.Argb;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.texture.Raster;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Colours one texel at a time with the skin's marks, the pale belly and the base textures. Not thread-safe. */
final class Hide {
    /** The length of a base texture's tile, as a share of the creature's size. */
    private static final double BASE_TILE = 0.19;
    /** The width of the belly's edge, as a share of the creature's size. */
    private static final double BELLY_EDGE = 0.003;
    /** The height of a relief of 1, as a share of the creature's size. */
    private static final double RELIEF_HEIGHT = 0.005;
    /** How much of the relief shows on the belly. */
    private static final float BELLY_RELIEF = 0.4f;
    /** Enough to shrink any mark to nothing. */
    private static final float HANDOVER = 0.9f;

    private static final float LAST_SPECKS = 0.14f;
    private static final float FAINT = 0.02f;
    private static final float OWN_ENOUGH = 0.999f;

    final boolean hasRelief;
    /** The height of a relief of 1, in world units. */
    final double reliefHeight;
    /** The relief at the current texel, about -0.5 to 0.5. Skin and textures add to it. */
    float height;

    private final @Nullable Tile marking;
    private final @Nullable Tile accent;
    private final @Nullable Tile relief;
    private final int markingColor;
    private final int accentColor;
    private final int bellyColor;
    private final Tile[] baseTextures;
    /** How many of the base textures are the game's own, which may have colour. The generated ones are grey. */
    private final int ownTextures;

    private final float baseTilesPerUnit;
    private final float edgeInTiles;
    private final float bellySharpness;

    // Where the current texel lies in the tile, for the limb itself and for the body beneath it.
    private float along;
    private float across;
    private float hostAlong;
    private float hostAcross;

    /** Makes a hide whose edges are {@code edge} world units soft. */
    Hide(Look look, Field field, List<Raster> ownTextures, double edge, boolean hardBelly) {
        Scale scale = field.scale();
        boolean textured = field.layers().stream()
                .flatMap(layer -> layer.masses().stream())
                .anyMatch(mass -> mass.traits().textured());
        marking = look.skin().marking().map(Tile::new).orElse(null);
        accent = look.skin().accent().map(Tile::new).orElse(null);
        relief = look.skin().relief().map(Tile::new).orElse(null);
        markingColor = look.palette().marking().rgb();
        accentColor = look.palette().accent().rgb();
        bellyColor = look.palette().belly().rgb();
        this.ownTextures = ownTextures.size();
        baseTextures = new Tile[textured ? 4 : 0];
        Arrays.setAll(
                baseTextures, i -> new Tile((i < ownTextures.size() ? ownTextures : BaseTextures.stock()).get(i)));
        hasRelief = textured || relief != null;
        reliefHeight = RELIEF_HEIGHT * scale.size();
        baseTilesPerUnit = (float) (1 / (BASE_TILE * scale.size()));
        edgeInTiles = (float) (edge / (Surface.TILE * scale.size() * look.patternScale()));
        bellySharpness = (float) (1 / (edge + (hardBelly ? 0 : BELLY_EDGE * scale.size())));
    }

    /** Adds marks, belly and relief. {@code own} is how far a limb's own pattern has taken over from the body's. */
    int withSkin(int base, Lattice texel, float own) {
        float belly = Numbers.unit(0.5f + texel.get(Node.BELLY) * bellySharpness);
        float bias = belly == 1 || (marking == null && accent == null) ? 1 : texel.get(Node.BIAS);
        boolean marked = bias < 0.5f;
        if (marked || relief != null) {
            along = texel.get(Node.TILE);
            across = texel.get(Node.TILE + 1);
            hostAlong = own < OWN_ENOUGH ? texel.get(Node.HOST_TILE) : 0;
            hostAcross = own < OWN_ENOUGH ? texel.get(Node.HOST_TILE + 1) : 0;
        }
        int color = base;
        if (marked && marking != null) {
            color = Argb.mix(color, markingColor, mark(marking, bias, own));
        }
        if (marked && accent != null) {
            color = Argb.mix(color, accentColor, mark(accent, bias, own));
        }
        color = belly > 0 ? Argb.mix(color, bellyColor, (int) (256 * belly)) : color;
        if (relief == null) {
            return color;
        }
        float level = relief.seek(along, across);
        level = own < OWN_ENOUGH ? Numbers.mix(relief.seek(hostAlong, hostAcross), level, own) : level;
        height = (level - 0.5f) * texel.get(Node.RELIEF) * Numbers.mix(1, BELLY_RELIEF, belly);
        return brightened(color, height, height, height);
    }

    /** Multiplies by the base textures, which lie in world coordinates and so are never stretched. */
    int withTextures(int color, Lattice texel, double x, double y) {
        float u = (float) x * baseTilesPerUnit;
        float v = (float) y * baseTilesPerUnit;
        float red = 0;
        float green = 0;
        float blue = 0;
        for (int i = 0; i < baseTextures.length; i++) {
            float weight = texel.get(Node.TEXTURES + i);
            if (weight > FAINT) {
                Tile tile = baseTextures[i];
                float first = 2 * tile.seek(u, v) - 1;
                red += weight * first;
                green += weight * (i < ownTextures ? 2 * tile.green() - 1 : first);
                blue += weight * (i < ownTextures ? 2 * tile.blue() - 1 : first);
            }
        }
        height += green / 2;
        return brightened(color, red, green, blue);
    }

    /**
     * Returns how much of a texel a mark covers, in 256ths. Across a limb's root the body's marks shrink away as the
     * limb's own grow, so none is cut off or left a ghost.
     */
    private int mark(Tile tile, float bias, float own) {
        float beneath = own < OWN_ENOUGH ? tile.seek(hostAlong, hostAcross) - HANDOVER * own * own : 0;
        float itself = tile.seek(along, across) - HANDOVER * (1 - own) * (1 - own);
        float over = (beneath > itself ? beneath : itself) - bias - 0.5f;
        float soft = tile.steepness * edgeInTiles / 2;
        int cover = over >= soft ? 256 : over <= -soft ? 0 : (int) (128 + 128 * over / soft);
        // The last specks of a shrinking mark fade, or they would look like dirt.
        return cover == 0 ? 0 : (int) (cover * Numbers.unit((0.5f - bias) * (1 / LAST_SPECKS)));
    }

    private static int brightened(int color, float red, float green, float blue) {
        return scaled(color >> 16, red) << 16 | scaled(color >> 8, green) << 8 | scaled(color, blue);
    }

    private static int scaled(int channel, float gain) {
        return Numbers.clamp((int) ((channel & 0xFF) * (1 + gain) + 0.5f), 0, 255);
    }
}
