package dev.bestiary.habitat;

import dev.bestiary.biome.Growth.Place;
import dev.bestiary.internal.scenery.LineNoise;
import dev.bestiary.internal.scenery.Pixels;
import java.util.Set;

/** A band of hills, with what grows on them and the water between them. Lengths in pixels are at full scale. */
final class HillBand implements Strip {
    /** How much it flattens the ground's height and then lifts it, in units. */
    private static final double FLATTENING = 0.5;

    private static final double LIFT = 0.4;

    /** The height and the length of the rolling that it adds of its own, in units. */
    private static final double ROLL = 0.45;

    private static final double ROLL_LENGTH = 6;

    /** The depths of the lit crest and of the half shade below it. */
    private static final Wave CREST = new Wave(10, 16, 10, 50);

    private static final Wave FLANK = new Wave(11, 30, 14, 70);

    /** The water's edge drops this many pixels for each that the ground rises, from this far above its level. */
    private static final double SHORE_SLOPE = 3.2;

    private static final double SHORE_REACH = 34;

    /** Every third row of water may glint, in dashes of about this length, where its noise passes a threshold. */
    private static final int GLINT_ROWS = 3;

    private static final double GLINT_LENGTH = 9;
    private static final double GLINT_THRESHOLD = 0.62;

    private final Country country;
    private final Band band;
    private final double scale;
    private final double waterLevel;
    private final double haze;
    private final long seed;
    private final Scatter growth;

    /**
     * Prepares a band.
     *
     * @param scale the size of things on it, where 1 is that on the ground
     * @param waterLevel the height of its water, which is higher the further away it is
     * @param haze from 0 to 1
     */
    HillBand(Country country, Band band, double scale, double waterLevel, double haze) {
        this.country = country;
        this.band = band;
        this.scale = scale;
        this.waterLevel = waterLevel;
        this.haze = haze;
        seed = country.seed(band);
        growth = new Scatter(country, band, scale, Set.of(Place.LAND));
    }

    @Override
    public void paint(Pixels chunk, long left) {
        growth.draw(chunk, left, this::ground, waterLevel);
        for (int column = 0; column < chunk.width(); column++) {
            long pixel = left + column;
            Swatches swatches = country.swatches(band.worldX(pixel + 0.5));
            int top = band.row(ground(pixel + 0.5));
            land(chunk, column, pixel, top, swatches);
            water(chunk, column, pixel, top, swatches);
        }
        chunk.haze(country.air(band, left, chunk.width()), (int) (256 * haze));
    }

    private double ground(double pixel) {
        double along = pixel / Habitat.PIXELS_PER_UNIT;
        double height = country.height(band.worldX(pixel), along / scale, seed);
        double roll = ROLL * (1 + LineNoise.smooth(seed + 9, along / (ROLL_LENGTH * scale)));
        return waterLevel + FLATTENING * height + LIFT + roll;
    }

    private void land(Pixels chunk, int column, long pixel, int top, Swatches swatches) {
        int lit = top - (int) CREST.at(seed, pixel, scale);
        int shaded = lit - (int) FLANK.at(seed, pixel, scale);
        chunk.column(column, 0, shaded, swatches.surface[1]);
        chunk.column(column, shaded, lit, swatches.surface[2]);
        chunk.column(column, lit, top, swatches.surface[3]);
    }

    /** The water's edge curves toward the viewer where the ground is low. */
    private void water(Pixels chunk, int column, long pixel, int top, Swatches swatches) {
        int level = band.row(waterLevel);
        int shore = Math.min(level, (int) (level - SHORE_SLOPE * (top - level)) + (int) (scale * SHORE_REACH));
        for (int y = 0; y < shore; y++) {
            boolean glint = y % GLINT_ROWS == GLINT_ROWS - 1
                    && LineNoise.smooth(seed + y, pixel / GLINT_LENGTH) > GLINT_THRESHOLD;
            chunk.set(column, y, swatches.water[glint || y == shore - 1 ? 4 : 3]);
        }
    }
}
