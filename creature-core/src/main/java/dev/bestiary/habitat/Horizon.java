package dev.bestiary.habitat;

import dev.bestiary.biome.Mountains;
import dev.bestiary.internal.scenery.MountainRange;
import dev.bestiary.internal.scenery.Pixels;
import dev.bestiary.internal.scenery.Shades;
import dev.bestiary.internal.scenery.sprite.Peaks;
import dev.bestiary.internal.util.Argb;
import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;

/** A band of mountains. A slow band passes a long stretch of country, so it shows the biomes that lie nearby. */
final class Horizon implements Strip {
    private static final int[] SNOW = Shades.of(Peaks.SNOW);

    private final Country country;
    private final Band band;
    private final double haze;
    private final double snow;
    private final long seed;

    /** Takes the haze as a share from 0 to 1, and the share of each biome's snow that the band keeps. */
    Horizon(Country country, Band band, double haze, double snow) {
        this.country = country;
        this.band = band;
        this.haze = haze;
        this.snow = snow;
        seed = country.seed(band);
    }

    @Override
    public void paint(Pixels chunk, long left) {
        int[] air = country.air(band, left, chunk.width());
        for (int column = 0; column < chunk.width(); column++) {
            chunk.set(column, 0, air[column]); // So that the band is solid between two peaks.
        }
        MountainRange.paint(chunk, left, seed, pixel -> look(band.worldX(pixel)));
    }

    private MountainRange.Look look(double x) {
        Mountains one = country.biomes().get(country.left(x)).mountains();
        Mountains other = country.biomes().get(country.right(x)).mountains();
        Swatches swatches = country.swatches(x);
        double ratio = country.ratio(x);
        return new MountainRange.Look(
                hazed(swatches.rock, swatches),
                hazed(SNOW, swatches),
                swatches.haze(),
                Numbers.mix(one.height(), other.height(), ratio),
                Math.max(0, Numbers.mix(one.snow(), other.snow(), ratio) - (1 - snow)));
    }

    private int[] hazed(int[] shades, Swatches swatches) {
        return Arrays.stream(shades)
                .map(color -> Argb.mix(color, swatches.lowSky(), (int) (256 * haze)))
                .toArray();
    }
}
