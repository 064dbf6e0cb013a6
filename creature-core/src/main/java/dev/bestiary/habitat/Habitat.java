package dev.bestiary.habitat;

import dev.bestiary.Bitmap;
import dev.bestiary.biome.Biome;
import dev.bestiary.biome.Growth;
import dev.bestiary.color.Color;
import dev.bestiary.internal.scenery.Pixels;
import dev.bestiary.internal.scenery.Shades;
import dev.bestiary.internal.util.Argb;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Finite;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.motion.Ground;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * An endless world along X: rolling ground with water, in biomes that blend into each other, before bands of hills,
 * mountains and clouds. It is the {@link Ground} for the creatures that live in it. Immutable; any thread may use it.
 */
public final class Habitat implements Ground {
    /** Water stands wherever the ground is lower than this. Biomes are measured from it, so it never changes. */
    public static final double WATER_LEVEL = 0;

    static final int PIXELS_PER_UNIT = 40;
    static final int CHUNK_WIDTH = 256;
    static final double BIOME_WIDTH = 48;

    private static final double EYE_LEVEL = 2.5;

    private static final int MOST_BIOMES = 256;

    /** Not far beyond this, a double could no longer tell one pixel of a band from the next. */
    private static final double FURTHEST_CHUNK = 1e13;

    /** The heights between which the sky runs through its ramp. */
    private static final double HORIZON = 2;

    private static final double ZENITH = 9.5;

    private final Country country;
    private final Map<Band, Strip> strips = new EnumMap<>(Band.class);

    private Habitat(long seed, List<Biome> biomes) {
        Numbers.require("the number of biomes", biomes.size(), 1, MOST_BIOMES);
        country = new Country(Dice.scramble(seed), List.copyOf(biomes));
        Near near = new Near(country);
        Scatter clouds = new Scatter(country, Band.CLOUDS, 1, Set.of(Growth.Place.SKY));
        strips.put(Band.CLOUDS, (chunk, left) -> clouds.draw(chunk, left, pixel -> 0, 0));
        strips.put(Band.FAR_MOUNTAINS, new Horizon(country, Band.FAR_MOUNTAINS, /* haze= */ 0.5, /* snow= */ 1));
        strips.put(Band.NEAR_MOUNTAINS, new Horizon(country, Band.NEAR_MOUNTAINS, /* haze= */ 0.28, /* snow= */ 0.7));
        strips.put(
                Band.FAR_HILLS,
                new HillBand(country, Band.FAR_HILLS, /* scale= */ 0.32, /* waterLevel= */ 1, /* haze= */ 0.5));
        strips.put(
                Band.NEAR_HILLS,
                new HillBand(country, Band.NEAR_HILLS, /* scale= */ 0.56, /* waterLevel= */ 0.45, /* haze= */ 0.3));
        strips.put(Band.GROUND, near::paintGround);
        strips.put(Band.FOREGROUND, near::paintForeground);
    }

    /** Returns a world of the stock biomes. */
    public static Habitat of(long seed) {
        return of(seed, stockBiomes());
    }

    /** Returns a world of 1 to 256 biomes. From x = 0 they first come in this order, and then in others. */
    public static Habitat of(long seed, List<Biome> biomes) {
        return new Habitat(seed, biomes);
    }

    /** Returns meadow, lake, forest, snow and desert, in that order. A later release may add more after them. */
    public static List<Biome> stockBiomes() {
        return StockBiomes.ALL;
    }

    /** Returns its biomes, in the order given. */
    public List<Biome> biomes() {
        return country.biomes();
    }

    /** Returns the distance in units from the middle of one biome to that of the next. The first is at x = 0. */
    public double biomeWidth() {
        return BIOME_WIDTH;
    }

    /** Returns the scale of its chunks and panoramas. */
    public int pixelsPerUnit() {
        return PIXELS_PER_UNIT;
    }

    /** Returns the width of every {@link #chunk}, in pixels. */
    public int chunkWidth() {
        return CHUNK_WIDTH;
    }

    /** Returns the y of a camera for which the bands line up as they were composed. */
    public double eyeLevel() {
        return EYE_LEVEL;
    }

    /** Returns the y of the bottom edge of a {@link #panorama}. */
    public double panoramaBottom() {
        return Panorama.BOTTOM;
    }

    /** Returns the height of the ground, or of the bed under water. It allocates nothing. */
    @Override
    public double height(double x) {
        return country.height(x);
    }

    /** Returns the biomes at a place, and how they mix there. */
    public Blend blend(double x) {
        Finite.require("x", x);
        return new Blend(biomes().get(country.left(x)), biomes().get(country.right(x)), country.ratio(x));
    }

    /** Returns the colour of the sky at a height, while the camera is at x and at {@link #eyeLevel()}. */
    public Color sky(double x, double y) {
        int[] sky = country.swatches(Finite.require("x", x)).sky;
        double place = Numbers.clamp((ZENITH - Finite.require("y", y)) / (ZENITH - HORIZON), 0, 1) * (Shades.COUNT - 1);
        int upper = Math.min(Shades.COUNT - 2, (int) place);
        return Swatches.color(Argb.mix(sky[upper], sky[upper + 1], (int) (256 * (place - upper))));
    }

    /**
     * Paints one chunk of a band. It starts {@code index * chunkWidth()} pixels along the band, stands on the band's
     * {@linkplain Band#bottom() bottom}, and is as high as what it shows. Nothing is cached but the sprites.
     *
     * @param index from -1e13 to 1e13
     * @throws IllegalStateException if a game's own sprite draws another size than it was asked for
     */
    public Bitmap chunk(Band band, long index) {
        Numbers.require("a chunk's index", (double) index, -FURTHEST_CHUNK, FURTHEST_CHUNK);
        return stretch(Objects.requireNonNull(band, "band"), index * CHUNK_WIDTH);
    }

    /** Paints a chunk's width from any even pixel along a band. */
    Bitmap stretch(Band band, long left) {
        Pixels canvas = new Pixels(CHUNK_WIDTH, band.rows());
        Objects.requireNonNull(strips.get(band)).paint(canvas, left);
        return canvas.trimmed();
    }

    /**
     * Paints the world as a camera at {@code middleX} would see it, from {@link #panoramaBottom()} up to the clouds.
     *
     * @param width 1 to 400 units
     */
    public Bitmap panorama(double middleX, double width) {
        return Panorama.paint(this, middleX, width);
    }
}
