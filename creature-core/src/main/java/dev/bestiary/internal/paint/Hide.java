package dev.bestiary.internal.paint;

import dev.bestiary.blueprint.Look;
import dev.bestiary.color.Color;
import dev.bestiary.internal.field.Field;
import dev.bestiary.internal.field.Scale;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.texture.BaseTextures;
import dev.bestiary.texture.Raster;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Colours one texel at a time with the skin's marks, the pale belly and the base textures. Not thread-safe. */
final class Hide {
    /** The length of a base texture's tile, as a share of the creature's size. */
    private static final double BASE_TILE = 0.19;
    /** The width of the belly's edge, as a share of the creature's size. */
    private static final double BELLY_EDGE = 0.003;
    /** How much of the relief shows on the belly. */
    private static final float BELLY_RELIEF = 0.4f;

    private static final float FAINT = 0.02f;

    /** Enough to shrink any mark to nothing. */
    private static final float HANDOVER = 0.9f;

    private static final float OWN_ENOUGH = 0.999f;
    /** The height of a relief of 1, as a share of the creature's size. */
    private static final double RELIEF_HEIGHT = 0.005;

    /** The height of a relief of 1, in world units. */
    final double reliefHeight;

    float red;
    float green;
    float blue;
    /** The height of the relief, about -0.5 to 0.5. */
    float height;

    private final @Nullable Tile marking;
    private final @Nullable Tile accent;
    private final @Nullable Tile relief;
    private final float[] markingColor;
    private final float[] accentColor;
    private final float[] bellyColor;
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
    private float own;

    /** Makes a hide whose edges are {@code edge} world units soft. */
    Hide(Look look, Field field, List<Raster> ownTextures, double edge, boolean hardBelly) {
        Scale scale = field.scale();
        boolean textured = field.layers().stream()
                .flatMap(layer -> layer.masses().stream())
                .anyMatch(mass -> mass.traits().textured());
        marking = tile(look.skin().marking());
        accent = tile(look.skin().accent());
        relief = tile(look.skin().relief());
        markingColor = channels(look.palette().marking());
        accentColor = channels(look.palette().accent());
        bellyColor = channels(look.palette().belly());
        this.ownTextures = ownTextures.size();
        baseTextures = new Tile[textured ? 4 : 0];
        Arrays.setAll(
                baseTextures, i -> new Tile((i < ownTextures.size() ? ownTextures : BaseTextures.stock()).get(i)));
        reliefHeight = RELIEF_HEIGHT * scale.size();
        baseTilesPerUnit = (float) (1 / (BASE_TILE * scale.size()));
        edgeInTiles = (float) (edge / (Surface.TILE * scale.size() * look.patternScale()));
        bellySharpness = (float) (1 / (edge + (hardBelly ? 0 : BELLY_EDGE * scale.size())));
    }

    void start(Lattice texel) {
        red = texel.get(Node.COLOR);
        green = texel.get(Node.COLOR + 1);
        blue = texel.get(Node.COLOR + 2);
        height = 0;
    }

    /** Adds marks, belly and relief. {@code own} is how far a limb's own pattern has taken over from the body's. */
    void addSkin(Lattice texel, float own) {
        float belly = Numbers.unit(0.5f + texel.get(Node.BELLY) * bellySharpness);
        this.own = own;
        along = texel.get(Node.TILE);
        across = texel.get(Node.TILE + 1);
        if (own < OWN_ENOUGH) {
            hostAlong = texel.get(Node.HOST_TILE);
            hostAcross = texel.get(Node.HOST_TILE + 1);
        }
        float bias = texel.get(Node.BIAS);
        if (belly < 1 && bias < 0.5f) {
            if (marking != null) {
                mixIn(markingColor, mark(marking, bias));
            }
            if (accent != null) {
                mixIn(accentColor, mark(accent, bias));
            }
        }
        mixIn(bellyColor, belly);
        if (relief != null) {
            height = (read(relief) - 0.5f) * texel.get(Node.RELIEF) * Numbers.mix(1, BELLY_RELIEF, belly);
            red *= 1 + height;
            green *= 1 + height;
            blue *= 1 + height;
        }
    }

    /** Multiplies by the base textures, which lie in world coordinates and so are never stretched. */
    void addTextures(Lattice texel, double x, double y) {
        float u = (float) x * baseTilesPerUnit;
        float v = (float) y * baseTilesPerUnit;
        float redGain = 0;
        float greenGain = 0;
        float blueGain = 0;
        for (int i = 0; i < baseTextures.length; i++) {
            float weight = texel.get(Node.TEXTURES + i);
            if (weight > FAINT) {
                Tile tile = baseTextures[i];
                float first = 2 * tile.seek(u, v) - 1;
                redGain += weight * first;
                greenGain += weight * (i < ownTextures ? 2 * tile.green() - 1 : first);
                blueGain += weight * (i < ownTextures ? 2 * tile.blue() - 1 : first);
            }
        }
        red *= 1 + redGain;
        green *= 1 + greenGain;
        blue *= 1 + blueGain;
        height += greenGain / 2;
    }

    /** Across a limb's root the body's marks shrink away as the limb's own grow, so none is cut off or left a ghost. */
    private float mark(Tile tile, float bias) {
        float beneath = own < OWN_ENOUGH ? tile.seek(hostAlong, hostAcross) - HANDOVER * own * own : 0;
        float itself = tile.seek(along, across) - HANDOVER * (1 - own) * (1 - own);
        float over = (beneath > itself ? beneath : itself) - bias - 0.5f;
        float soft = tile.steepness * edgeInTiles;
        return over >= soft ? 1 : over <= -soft ? 0 : Numbers.unit(0.5f + over / soft);
    }

    private float read(Tile tile) {
        return own < OWN_ENOUGH
                ? Numbers.mix(tile.seek(hostAlong, hostAcross), tile.seek(along, across), own)
                : tile.seek(along, across);
    }

    private void mixIn(float[] color, float share) {
        red = Numbers.mix(red, color[0], share);
        green = Numbers.mix(green, color[1], share);
        blue = Numbers.mix(blue, color[2], share);
    }

    private static @Nullable Tile tile(Optional<Raster> raster) {
        return raster.map(Tile::new).orElse(null);
    }

    private static float[] channels(Color color) {
        return new float[] {color.red(), color.green(), color.blue()};
    }
}
