package dev.bestiary.habitat;

import dev.bestiary.biome.Growth.Place;
import dev.bestiary.internal.scenery.Pixels;
import java.util.Set;

/** The two bands that move with the creatures: the ground behind them, cut open, and what lies in front of them. */
final class Near {
    private static final Band BAND = Band.GROUND;

    /** What grows in front stands this far below the ground's edge, in units. */
    private static final double FORWARD = 0.04;

    private final Country country;
    private final Water water;
    private final Soil soil;
    private final Turf turf;
    private final Scatter behind;
    private final Scatter submerged;
    private final Scatter before;

    Near(Country country) {
        this.country = country;
        long seed = country.seed(BAND);
        water = new Water(seed);
        soil = new Soil(seed);
        turf = new Turf(seed);
        behind = new Scatter(country, BAND, 1, Set.of(Place.LAND, Place.SHORE));
        submerged = new Scatter(country, BAND, 1, Set.of(Place.WATER));
        before = new Scatter(country, Band.FOREGROUND, 1, Set.of(Place.FOREGROUND));
    }

    void paintGround(Pixels chunk, long left) {
        Column[] columns = new Column[chunk.width()];
        for (int x = 0; x < columns.length; x++) {
            columns[x] = column(chunk, x, left, groundRow(left + x));
            water.paintBehind(columns[x]);
        }
        submerged.draw(chunk, left, this::ground, Habitat.WATER_LEVEL);
        behind.draw(chunk, left, this::ground, Habitat.WATER_LEVEL);
        for (Column column : columns) {
            soil.paint(column);
            turf.paint(column);
        }
    }

    void paintForeground(Pixels chunk, long left) {
        before.draw(chunk, left, pixel -> ground(pixel) - FORWARD, Habitat.WATER_LEVEL);
        for (int x = 0; x < chunk.width(); x++) {
            int bed = groundRow(left + x);
            if (bed < Water.ROW) {
                water.paintInFront(column(chunk, x, left, bed));
            }
        }
    }

    private Column column(Pixels chunk, int x, long left, int groundRow) {
        return new Column(chunk, x, left + x, groundRow, country.swatches(BAND.worldX(left + x + 0.5)));
    }

    private int groundRow(long pixel) {
        return BAND.row(ground(pixel + 0.5));
    }

    private double ground(double pixel) {
        return country.height(BAND.worldX(pixel));
    }
}
