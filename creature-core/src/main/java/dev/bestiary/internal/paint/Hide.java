package dev.bestiary.internal.paint;

import dev.bestiary.blueprint.Look;
import dev.bestiary.color.Color;
import dev.bestiary.internal.field.Scale;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.texture.BaseTextures;
import dev.bestiary.texture.Raster;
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
    private final List<Raster> ownTextures;
    /** For each base texture, its one grey or three colour channels, read when first needed. */
    private final Tile[] @Nullable [] baseTextures = new Tile[4][];

    private final float baseTilesPerUnit;
    private final float edgeInTiles;
    private final float bellySharpness;

    /** Makes a hide whose edges are {@code edge} world units soft. */
    Hide(Look look, Scale scale, List<Raster> ownTextures, double edge, boolean hardBelly) {
        marking = tile(look.skin().marking());
        accent = tile(look.skin().accent());
        relief = tile(look.skin().relief());
        markingColor = channels(look.palette().marking());
        accentColor = channels(look.palette().accent());
        bellyColor = channels(look.palette().belly());
        this.ownTextures = ownTextures;
        baseTilesPerUnit = (float) (1 / (BASE_TILE * scale.size()));
        edgeInTiles = (float) (edge / (Surface.TILE * scale.size() * look.patternScale()));
        bellySharpness = (float) (1 / (edge + (hardBelly ? 0 : BELLY_EDGE * scale.size())));
    }

    void start(float[] texel) {
        red = texel[Node.COLOR];
        green = texel[Node.COLOR + 1];
        blue = texel[Node.COLOR + 2];
        height = 0;
    }

    /** Adds marks, belly and relief. {@code own} is how far a limb's own pattern has taken over from the body's. */
    void addSkin(float[] texel, float own) {
        float belly = Numbers.unit(0.5f + texel[Node.BELLY] * bellySharpness);
        if (belly < 1 && texel[Node.BIAS] < 0.5f) {
            if (marking != null) {
                mixIn(markingColor, mark(marking, texel, own));
            }
            if (accent != null) {
                mixIn(accentColor, mark(accent, texel, own));
            }
        }
        mixIn(bellyColor, belly);
        if (relief != null) {
            height = (read(relief, texel, own) - 0.5f) * texel[Node.RELIEF] * Numbers.mix(1, BELLY_RELIEF, belly);
            red *= 1 + height;
            green *= 1 + height;
            blue *= 1 + height;
        }
    }

    /** Multiplies by the base textures, which lie in world coordinates and so are never stretched. */
    void addTextures(float[] texel, double x, double y) {
        float u = (float) x * baseTilesPerUnit;
        float v = (float) y * baseTilesPerUnit;
        float redGain = 0;
        float greenGain = 0;
        float blueGain = 0;
        for (int i = 0; i < baseTextures.length; i++) {
            float weight = texel[Node.TEXTURES + i];
            if (weight > FAINT) {
                Tile[] channels = baseTexture(i);
                float first = 2 * channels[0].at(u, v) - 1;
                redGain += weight * first;
                greenGain += weight * (channels.length == 1 ? first : 2 * channels[1].at(u, v) - 1);
                blueGain += weight * (channels.length == 1 ? first : 2 * channels[2].at(u, v) - 1);
            }
        }
        red *= 1 + redGain;
        green *= 1 + greenGain;
        blue *= 1 + blueGain;
        height += greenGain / 2;
    }

    /** Patterns are mixed before they are cut at one half, so a limb's marks join the body's without ghosts. */
    private float mark(Tile tile, float[] texel, float own) {
        float over = read(tile, texel, own) - texel[Node.BIAS] - 0.5f;
        float soft = tile.steepness * edgeInTiles;
        return over >= soft ? 1 : over <= -soft ? 0 : Numbers.unit(0.5f + over / soft);
    }

    private static float read(Tile tile, float[] texel, float own) {
        float beneath = own < 1 ? tile.at(texel[Node.HOST_TILE], texel[Node.HOST_TILE + 1]) : 0;
        return Numbers.mix(beneath, tile.at(texel[Node.TILE], texel[Node.TILE + 1]), own);
    }

    private void mixIn(float[] color, float share) {
        red = Numbers.mix(red, color[0], share);
        green = Numbers.mix(green, color[1], share);
        blue = Numbers.mix(blue, color[2], share);
    }

    private Tile[] baseTexture(int index) {
        Tile[] channels = baseTextures[index];
        if (channels == null) {
            if (index < ownTextures.size()) {
                Raster own = ownTextures.get(index);
                channels = new Tile[] {
                    new Tile(own, Raster::red), new Tile(own, Raster::green), new Tile(own, Raster::blue)
                };
            } else {
                channels = new Tile[] {new Tile(BaseTextures.stock().get(index), Raster::red)};
            }
            baseTextures[index] = channels;
        }
        return channels;
    }

    private static @Nullable Tile tile(Optional<Raster> raster) {
        return raster.map(grey -> new Tile(grey, Raster::red)).orElse(null);
    }

    private static float[] channels(Color color) {
        return new float[] {color.red(), color.green(), color.blue()};
    }
}
