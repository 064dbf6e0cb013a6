package dev.bestiary.texture;

import dev.bestiary.internal.util.Dice;

/** One site in each cell of a grid that repeats for ever, so that any column and row may be asked for. */
final class Sites {
    final int columns;
    final int rows;
    private final double stagger;

    /** Where each site lies from its cell's corner, in cells. */
    private final double[] offsetX;

    private final double[] offsetY;
    private final double[] luck;

    Sites(TextureNode node) {
        this(node, node.number("stagger"), node.numberOr("jitter", 0), node.numberOr("jitter", 0));
    }

    Sites(TextureNode node, double stagger, double jitterX, double jitterY) {
        this.stagger = stagger;
        columns = node.whole("columns");
        rows = node.whole("rows");
        offsetX = new double[columns * rows];
        offsetY = new double[columns * rows];
        luck = new double[columns * rows];
        Dice dice = new Dice((long) node.numberOr("seed", 0), "lattice");
        for (int i = 0; i < luck.length; i++) {
            offsetX[i] = 0.5 + jitterX * dice.range(-0.5, 0.5);
            offsetY[i] = 0.5 + jitterY * dice.range(-0.5, 0.5) + shift(i % columns);
            luck[i] = dice.next();
        }
    }

    /** Returns how far down a column is moved, in cells. */
    double shift(int column) {
        return Math.floorMod(column, columns) % 2 * stagger;
    }

    double x(int column, int row) {
        return (column + offsetX[index(column, row)]) / columns;
    }

    double y(int column, int row) {
        return (row + offsetY[index(column, row)]) / rows;
    }

    /** Returns the site's own random number, from 0 to 1. */
    double luck(int column, int row) {
        return luck[index(column, row)];
    }

    private int index(int column, int row) {
        return Math.floorMod(row, rows) * columns + Math.floorMod(column, columns);
    }
}
