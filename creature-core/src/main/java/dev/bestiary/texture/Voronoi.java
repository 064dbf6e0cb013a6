package dev.bestiary.texture;

import dev.bestiary.internal.util.Numbers;

/**
 * The Voronoi diagram of a lattice's sites. Distances are in cells, so a lattice with more rows than columns gives long
 * cells. One instance serves one render.
 */
final class Voronoi implements Pattern {
    /** How many cells each way are searched for sites. */
    private static final int REACH = 2;

    static final int SIDE = 2 * REACH + 1;

    private final Sites lattice;
    private final boolean border;
    private final boolean cell;
    private final double rounding;

    /** The sites round the cell that was last sampled, which the next pixel most often shares. */
    private final double[] siteX = new double[SIDE * SIDE];

    private final double[] siteY = new double[SIDE * SIDE];
    private int homeColumn = Integer.MIN_VALUE;
    private int homeRow;

    Voronoi(TextureNode node) {
        lattice = new Sites(node);
        border = node.word("output").equals("border");
        cell = node.word("output").equals("cell");
        rounding = node.number("rounding");
    }

    @Override
    public double at(double x, double y) {
        double u = x * lattice.columns;
        double v = y * lattice.rows;
        gather(Numbers.floor(u), Numbers.floor(v));
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < siteX.length; i++) {
            double squared = (siteX[i] - u) * (siteX[i] - u) + (siteY[i] - v) * (siteY[i] - v);
            if (squared < least) {
                least = squared;
                nearest = i;
            }
        }
        if (cell) {
            return lattice.luck(homeColumn + nearest % SIDE - REACH, homeRow + nearest / SIDE - REACH);
        }
        return border ? toBorder(u, v, nearest) : Math.sqrt(least);
    }

    /** A cell is bounded by the bisectors between its site and each other one. */
    private double toBorder(double u, double v, int own) {
        double first = Double.POSITIVE_INFINITY;
        double second = first;
        double third = first;
        for (int i = 0; i < siteX.length; i++) {
            if (i == own) {
                continue;
            }
            double dx = siteX[i] - siteX[own];
            double dy = siteY[i] - siteY[own];
            double distance =
                    ((siteX[own] + dx / 2 - u) * dx + (siteY[own] + dy / 2 - v) * dy) / Math.sqrt(dx * dx + dy * dy);
            if (distance < first) {
                third = second;
                second = first;
                first = distance;
            } else if (distance < second) {
                third = second;
                second = distance;
            } else if (distance < third) {
                third = distance;
            }
        }
        return smoothMin(smoothMin(first, second), third);
    }

    private double smoothMin(double lesser, double greater) {
        double overlap = rounding - (greater - lesser);
        return overlap > 0 ? lesser - overlap * overlap / (4 * rounding) : lesser;
    }

    private void gather(int column, int row) {
        if (column == homeColumn && row == homeRow) {
            return;
        }
        homeColumn = column;
        homeRow = row;
        for (int i = 0; i < siteX.length; i++) {
            int siteColumn = column + i % SIDE - REACH;
            int siteRow = row + i / SIDE - REACH;
            siteX[i] = lattice.x(siteColumn, siteRow) * lattice.columns;
            siteY[i] = lattice.y(siteColumn, siteRow) * lattice.rows;
        }
    }
}
