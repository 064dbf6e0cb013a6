package dev.bestiary.habitat;

import dev.bestiary.Bitmap;
import dev.bestiary.biome.Growth;
import dev.bestiary.biome.Growth.Place;
import dev.bestiary.internal.scenery.LineNoise;
import dev.bestiary.internal.scenery.Pixels;
import dev.bestiary.internal.util.Limits;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;

/**
 * Puts what grows on one band. The band is cut into slots, and each slot decides for itself, so a tree that straddles
 * two chunks is the same in both. Each kind has a few variants, which are drawn once and kept.
 */
final class Scatter {
    private static final int VARIANTS = 10;
    /** The width of a slot, in units at full size. Each holds at most one of each kind. */
    private static final double SLOT = 0.25;
    /** Growth thickens and thins over about this many units. */
    private static final double CLUMP = 6;
    /** The share by which it does. */
    private static final double CLUMPING = 0.8;
    /** Growth is this much denser on the hills. */
    private static final double FAR_CROWDING = 1.5;
    /** How many pixels of a sprite are below the ground. */
    private static final int SUNK = 2;
    /** On the hills, what would be lower than this many pixels is left out. */
    private static final int SMALLEST_FAR = 14;
    /** The shore is this near to the water's level, and dry land starts this far above it. */
    private static final double SHORE = 0.3;

    private static final double DRY = 0.18;
    /** The share of its width under which a sprite must have ground. */
    private static final double FOOTING = 0.22;

    private record PaintedSprite(int biome, int kind, int number) {}

    private record Placed(Pixels picture, long x, int row) {}

    private final Country country;
    private final Band band;
    private final Set<Place> places;
    private final double scale;
    private final double crowding;
    private final long seed;
    private final double reach;
    private final Map<PaintedSprite, Pixels> pictures = new ConcurrentHashMap<>();

    /**
     * Prepares a band.
     *
     * @param scale the size of things on it, where 1 is that on the ground
     */
    Scatter(Country country, Band band, double scale, Set<Place> places) {
        this.country = country;
        this.band = band;
        this.places = places;
        this.scale = scale;
        crowding = scale < 1 ? FAR_CROWDING : 1;
        seed = country.seed(band);
        reach = country.biomes().stream()
                .flatMap(biome -> biome.growth().stream())
                .filter(growth -> places.contains(growth.place()))
                .mapToDouble(growth -> width(growth, pixels(growth.tallest())) / 2.0 + 1)
                .max()
                .orElse(0);
    }

    /**
     * Draws onto a chunk.
     *
     * @param left where the chunk starts along the band, in pixels
     * @param ground gives the height of the band's ground at a pixel along it
     * @param waterLevel the height of the band's water
     */
    void draw(Pixels chunk, long left, DoubleUnaryOperator ground, double waterLevel) {
        double slotWidth = SLOT * scale * Habitat.PIXELS_PER_UNIT;
        List<Placed> placed = new ArrayList<>();
        long last = (long) Math.floor((left + chunk.width() + reach) / slotWidth);
        for (long slot = (long) Math.floor((left - reach) / slotWidth) - 1; slot <= last; slot++) {
            long own = LineNoise.bits(seed, slot);
            double pixel = slotWidth * (slot + LineNoise.chance(own, -1));
            double x = band.worldX(pixel);
            int biome = LineNoise.chance(own, -2) < country.ratio(x) ? country.right(x) : country.left(x);
            List<Growth> kinds = country.biomes().get(biome).growth();
            for (int kind = 0; kind < kinds.size(); kind++) {
                Growth growth = kinds.get(kind);
                if (places.contains(growth.place()) && isDue(growth, kind, slot, own)) {
                    PaintedSprite variant =
                            new PaintedSprite(biome, kind, (int) (VARIANTS * LineNoise.chance(own + 1, kind)));
                    place(placed, growth, variant, pixel, ground, waterLevel, own);
                }
            }
        }
        // Small things stand in front. The sort is stable, so ties keep the order of their slots.
        placed.sort(Comparator.comparingInt(each -> -each.picture.height()));
        placed.forEach(each -> chunk.draw(each.picture, (int) (each.x - left), each.row));
    }

    private boolean isDue(Growth growth, int kind, long slot, long own) {
        double chance = LineNoise.chance(own, kind) / (crowding * growth.density() * SLOT);
        return chance < 2 && chance < 1 + CLUMPING * LineNoise.smooth(seed + kind, slot * SLOT / CLUMP);
    }

    private void place(
            List<Placed> placed,
            Growth growth,
            PaintedSprite variant,
            double pixel,
            DoubleUnaryOperator ground,
            double waterLevel,
            long own) {
        int height = pixels(Numbers.mix(growth.shortest(), growth.tallest(), variant.number / (VARIANTS - 1.0)));
        int width = width(growth, height);
        double y =
                Math.min(ground.applyAsDouble(pixel - FOOTING * width), ground.applyAsDouble(pixel + FOOTING * width));
        double above = y - waterLevel;
        boolean fits =
                switch (growth.place()) {
                    case LAND, FOREGROUND -> above > DRY * scale && (scale == 1 || height >= SMALLEST_FAR);
                    case SHORE -> Math.abs(above) < SHORE;
                    case WATER -> above + (double) height / Habitat.PIXELS_PER_UNIT < -DRY;
                    case SKY -> true;
                };
        if (fits) {
            int row = growth.place() == Place.SKY
                    ? (int) (LineNoise.chance(own, -3) * Math.max(0, band.rows() - height))
                    : band.row(y) - SUNK;
            Pixels picture = pictures.computeIfAbsent(variant, any -> picture(growth, width, height, variant));
            placed.add(new Placed(picture, (long) Math.floor(pixel) - width / 2, row));
        }
    }

    private Pixels picture(Growth growth, int width, int height, PaintedSprite variant) {
        Bitmap bitmap = growth.sprite().draw(width, height, LineNoise.bits(seed + variant.kind, variant.number));
        if (bitmap.width() != width || bitmap.height() != height) {
            throw new IllegalStateException("a sprite of the biome \""
                    + country.biomes().get(variant.biome).name() + "\" was asked for " + width + " by " + height
                    + " pixels, and drew " + bitmap.width() + " by " + bitmap.height());
        }
        return Pixels.of(bitmap);
    }

    private int pixels(double units) {
        return Math.max(1, (int) Math.round(units * scale * Habitat.PIXELS_PER_UNIT));
    }

    private int width(Growth growth, int height) {
        return Numbers.clamp((int) Math.round(height * growth.sprite().aspect()), 1, pixels(Limits.GROWTH_SIZE));
    }
}
