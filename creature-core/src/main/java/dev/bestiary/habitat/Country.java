package dev.bestiary.habitat;

import dev.bestiary.biome.Biome;
import dev.bestiary.biome.Land;
import dev.bestiary.internal.scenery.LineNoise;
import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;
import java.util.List;

/** The map: which biome lies where, and how high the ground is. Finding a height allocates nothing. */
final class Country {
    /** The width of the border in which two biomes blend. */
    private static final double BORDER = 18;
    /** The lengths of the ground's long and short waves, and the share of the long. */
    private static final double SWELL = 7;

    private static final double RIPPLE = 3.1;
    private static final double SWELL_SHARE = 0.82;

    private final long seed;
    private final List<Biome> biomes;
    private final Swatches[] swatches;

    Country(long seed, List<Biome> biomes) {
        this.seed = seed;
        this.biomes = biomes;
        swatches = biomes.stream().map(Swatches::new).toArray(Swatches[]::new);
    }

    List<Biome> biomes() {
        return biomes;
    }

    /** Returns a seed of a band's own. */
    long seed(Band band) {
        return LineNoise.bits(seed, band.name().hashCode());
    }

    /** Returns the number of the biome whose middle lies to the left of a place. */
    int left(double x) {
        return biomeOf(region(x));
    }

    int right(double x) {
        return biomeOf(region(x) + 1);
    }

    double ratio(double x) {
        return Numbers.smoothstep(-BORDER / 2, BORDER / 2, x - (region(x) + 0.5) * Habitat.BIOME_WIDTH);
    }

    Swatches swatches(double x) {
        return swatches[left(x)].toward(swatches[right(x)], ratio(x));
    }

    /** Returns the colour of the air in front of each column of a chunk. */
    int[] air(Band band, long left, int width) {
        int[] colors = new int[width];
        Arrays.setAll(
                colors, column -> swatches(band.worldX(left + column + 0.5)).air());
        return colors;
    }

    double height(double x) {
        return height(x, x, seed);
    }

    /** Returns the height of ground that has the biome of one place, and the waves of another. */
    double height(double x, double along, long waves) {
        double roll = SWELL_SHARE * LineNoise.smooth(waves + 1, along / SWELL)
                + (1 - SWELL_SHARE) * LineNoise.smooth(waves + 2, along / RIPPLE);
        double ratio = ratio(x);
        Land one = biomes.get(ratio == 1 ? right(x) : left(x)).land();
        Land other = ratio == 0 || ratio == 1 ? one : biomes.get(right(x)).land();
        return Numbers.mix(one.level() + one.relief() * roll, other.level() + other.relief() * roll, ratio);
    }

    private static long region(double x) {
        return (long) Math.floor(x / Habitat.BIOME_WIDTH);
    }

    /**
     * Regions come in rounds that have each biome once. The round that starts at the origin is in the order given, and
     * every other steps through that order from a start and by a stride of its own. No biome follows itself.
     */
    private int biomeOf(long region) {
        int count = biomes.size();
        long round = Math.floorDiv(region, count);
        int place = Math.floorMod(region, count);
        if (count < 3) {
            return place;
        }
        // A clash between two rounds is settled by the one further from the origin, with its two nearest regions.
        if (round > 0 && place < 2 && inRound(round, 0) == inRound(round - 1, count - 1)) {
            place = 1 - place;
        } else if (round < 0 && place >= count - 2 && inRound(round, count - 1) == inRound(round + 1, 0)) {
            place = 2 * count - 3 - place;
        }
        return inRound(round, place);
    }

    private int inRound(long round, int place) {
        int count = biomes.size();
        if (round == 0) {
            return place;
        }
        long bits = LineNoise.bits(seed + 3, round) >>> 1;
        int stride = 1 + (int) (bits % (count - 1));
        while (!isCoprime(stride, count)) {
            stride++;
        }
        return (int) (((bits >> 20) + (long) stride * place) % count);
    }

    private static boolean isCoprime(int a, int b) {
        return b == 0 ? a == 1 : isCoprime(b, a % b);
    }
}
