package dev.bestiary.texture;

import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;

/**
 * Ken Perlin's two gradient noises, from -1 to 1, repeating over the unit square. Each lattice point has the value 0 and
 * one of 16 slopes, picked by a hash of its wrapped place.
 */
final class Noise {
    private static final int SLOPES = 16;
    private static final double[] SLOPE_X = new double[SLOPES];
    private static final double[] SLOPE_Y = new double[SLOPES];

    /** The factors that bring each noise's greatest possible value to 1. */
    private static final double PERLIN_SCALE = Math.sqrt(2);

    private static final double SIMPLEX_SCALE = 10.9;

    /** The squared distance at which a corner's influence ends: the least height of the lattice's triangles. */
    private static final double SIMPLEX_REACH = 0.8;

    static {
        for (int i = 0; i < SLOPES; i++) {
            SLOPE_X[i] = StrictMath.cos(2 * Math.PI * i / SLOPES);
            SLOPE_Y[i] = StrictMath.sin(2 * Math.PI * i / SLOPES);
        }
    }

    private final boolean simplex;
    private final int columns;
    private final int rows;
    private final long seed;

    Noise(boolean simplex, int columns, int rows, long seed) {
        this.simplex = simplex;
        this.columns = columns;
        this.rows = simplex ? rows + rows % 2 : rows;
        this.seed = seed;
    }

    double at(double x, double y) {
        return simplex ? simplex(x * columns, y * rows) : perlin(x * columns, y * rows);
    }

    private double perlin(double x, double y) {
        int column = Numbers.floor(x);
        int row = Numbers.floor(y);
        double dx = x - column;
        double dy = y - row;
        double across = fade(dx);
        double top = Numbers.mix(rise(column, row, dx, dy), rise(column + 1, row, dx - 1, dy), across);
        double bottom =
                Numbers.mix(rise(column, row + 1, dx, dy - 1), rise(column + 1, row + 1, dx - 1, dy - 1), across);
        return PERLIN_SCALE * Numbers.mix(top, bottom, fade(dy));
    }

    /** Shifts each row by half a cell, as Gustavson and McEwan do: unlike equilateral triangles, these fit a square. */
    private double simplex(double x, double y) {
        double skewed = x + y / 2;
        int column = Numbers.floor(skewed);
        int row = Numbers.floor(y);
        double third = skewed - column > y - row ? corner(column + 1, row, x, y) : corner(column, row + 1, x, y);
        return SIMPLEX_SCALE * (corner(column, row, x, y) + corner(column + 1, row + 1, x, y) + third);
    }

    private double corner(int skewedColumn, int row, double x, double y) {
        double cornerX = skewedColumn - row / 2.0;
        double dx = x - cornerX;
        double dy = y - row;
        double weight = Math.max(0, SIMPLEX_REACH - dx * dx - dy * dy);
        return weight * weight * weight * weight * rise(Numbers.floor(cornerX), row, dx, dy);
    }

    /** Returns the height of a lattice point's slope at an offset from it. */
    private double rise(int column, int row, double dx, double dy) {
        long place = (long) Math.floorMod(row, rows) * columns + Math.floorMod(column, columns);
        int slope = (int) (Dice.scramble(seed + place) & (SLOPES - 1));
        return SLOPE_X[slope] * dx + SLOPE_Y[slope] * dy;
    }

    /** 6t⁵ - 15t⁴ + 10t³, whose first two derivatives are 0 at both ends. */
    static double fade(double t) {
        return t * t * t * (t * (t * 6 - 15) + 10);
    }
}
