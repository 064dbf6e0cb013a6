package dev.bestiary.internal.pipeline.outline;

import dev.bestiary.internal.pipeline.field.Flesh;
import dev.bestiary.internal.pipeline.field.LayerField;
import dev.bestiary.internal.pipeline.field.Mass;
import dev.bestiary.internal.pipeline.field.Source;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.internal.util.PointGrid;
import java.util.ArrayList;
import java.util.List;

/**
 * Spaces the points of traced contours so that they can be the corners of well-shaped triangles. Stations at even
 * steps along the contours each get a wanted edge length, which changes only gradually, along the outline and across
 * the flesh.
 */
final class Spacing {
    /** How much the edge length may grow for each unit of distance. */
    private static final double GRADE = 0.42;
    /** The longest edge beside thin flesh, in its radii. */
    private static final double EDGE_IN_RADII = 2.4;
    /** The shortest edge, in cells of the tracing grid. */
    private static final double SHORTEST = 0.8;

    private static final int FEWEST_POINTS = 6;

    private final List<Loop> loops = new ArrayList<>();
    /** The first station of each loop, and last the number of stations. */
    private final int[] starts;

    private final double[] stations;
    private final double[] wanted;
    private final PointGrid grid;
    private final double longest;

    private Spacing(List<double[]> traced, double cell, double longest) {
        this.longest = longest;
        starts = new int[traced.size() + 1];
        for (int i = 0; i < traced.size(); i++) {
            loops.add(new Loop(traced.get(i)));
            starts[i + 1] =
                    starts[i] + Math.max(FEWEST_POINTS, (int) (loops.get(i).length() / cell));
        }
        wanted = new double[starts[traced.size()]];
        stations = new double[2 * wanted.length];
        grid = new PointGrid(Math.min(longest, 8 * cell), wanted.length);
        for (int i = 0; i < traced.size(); i++) {
            for (int station = starts[i]; station < starts[i + 1]; station++) {
                loops.get(i).read((station - starts[i]) * stride(i), stations, 2 * station);
                grid.add(stations[2 * station], stations[2 * station + 1]);
            }
        }
    }

    static List<double[]> respace(List<double[]> traced, LayerField layer, double cell, double tolerance, double step) {
        double thickest = 0;
        for (Mass mass : layer.solids()) {
            thickest = Math.max(thickest, mass.thickest());
        }
        Spacing spacing = new Spacing(traced, cell, Math.min(step, EDGE_IN_RADII * thickest));
        for (int loop = 0; loop < traced.size(); loop++) {
            spacing.followCurvature(loop, tolerance, SHORTEST * cell);
        }
        for (int loop = 0; loop < traced.size(); loop++) {
            spacing.spreadFromBends(loop);
        }
        for (Mass mass : layer.solids()) {
            if (mass instanceof Flesh flesh) {
                flesh.sources().forEach(spacing::fitThinFlesh);
            }
        }
        List<double[]> spaced = new ArrayList<>();
        for (int loop = 0; loop < traced.size(); loop++) {
            spacing.grade(loop);
            spaced.add(spacing.place(loop));
        }
        return spaced;
    }

    private double stride(int loop) {
        return loops.get(loop).length() / (starts[loop + 1] - starts[loop]);
    }

    /** Returns the station that is {@code steps} further round the same loop. */
    private int round(int loop, int station, int steps) {
        int count = starts[loop + 1] - starts[loop];
        int moved = station + steps;
        return moved >= starts[loop + 1] ? moved - count : moved < starts[loop] ? moved + count : moved;
    }

    /** A chord of length h strays from a curve of radius R by h² / 8R, and the bow of nearby stations gives R. */
    private void followCurvature(int loop, double tolerance, double shortest) {
        double stride = stride(loop);
        for (int i = starts[loop]; i < starts[loop + 1]; i++) {
            // Bows over one and over two strides, together, even out the noise of the grid.
            double bowX = 0;
            double bowY = 0;
            for (int steps = -2; steps <= 2; steps++) {
                int other = round(loop, i, steps);
                bowX += stations[2 * other] - stations[2 * i];
                bowY += stations[2 * other + 1] - stations[2 * i + 1];
            }
            double radius = 5 * stride * stride / (Numbers.length(bowX, bowY) + Double.MIN_NORMAL);
            wanted[i] = Math.min(longest, Math.max(shortest, Math.sqrt(8 * tolerance * radius)));
        }
    }

    /** Short edges at a tight bend need short edges across the flesh from it as well. */
    private void spreadFromBends(int loop) {
        for (int i = starts[loop]; i < starts[loop + 1]; i++) {
            if (wanted[i] < longest / 2
                    && wanted[i] <= wanted[round(loop, i, -1)]
                    && wanted[i] < wanted[round(loop, i, 1)]) {
                limitAround(stations[2 * i], stations[2 * i + 1], wanted[i]);
            }
        }
    }

    private void fitThinFlesh(Source source) {
        if (EDGE_IN_RADII * source.thinnest() >= longest) {
            return;
        }
        for (double along = 0; along <= source.length; along += 2 * source.radiusAt(along)) {
            limitAround(
                    source.x + source.dirX * along,
                    source.y + source.dirY * along,
                    EDGE_IN_RADII * source.radiusAt(along));
        }
    }

    private void limitAround(double x, double y, double length) {
        double reach = Math.min((longest - length) / GRADE, 3 * length);
        for (int row = grid.cellOf(y - reach); row <= grid.cellOf(y + reach); row++) {
            for (int column = grid.cellOf(x - reach); column <= grid.cellOf(x + reach); column++) {
                for (int i = grid.first(column, row); i >= 0; i = grid.next(i)) {
                    wanted[i] = Math.min(
                            wanted[i], length + GRADE * Numbers.length(stations[2 * i] - x, stations[2 * i + 1] - y));
                }
            }
        }
    }

    /** Limits growth along the loop: twice round in each direction. */
    private void grade(int loop) {
        double growth = GRADE * stride(loop);
        for (int direction = -1; direction <= 1; direction += 2) {
            int station = starts[loop];
            for (int n = 2 * (starts[loop + 1] - starts[loop]); n > 0; n--) {
                int next = round(loop, station, direction);
                double limit = wanted[station] + growth;
                wanted[next] = limit < wanted[next] ? limit : wanted[next];
                station = next;
            }
        }
    }

    /** Places points so that each edge spans the same number of wanted lengths, a little under one. */
    private double[] place(int loop) {
        double stride = stride(loop);
        double edges = 0;
        int start = starts[loop];
        for (int i = starts[loop]; i < starts[loop + 1]; i++) {
            edges += 2 * stride / (wanted[i] + wanted[round(loop, i, 1)]);
        }
        int count = Math.max(FEWEST_POINTS, (int) Math.ceil(edges));
        double[] points = new double[2 * count];
        double passed = 0;
        int placed = 0;
        for (int i = start; i < starts[loop + 1]; i++) {
            double span = 2 * stride / (wanted[i] + wanted[round(loop, i, 1)]) * count / edges;
            for (; placed < count && placed <= passed + span; placed++) {
                loops.get(loop).read((i - start + (placed - passed) / span) * stride, points, 2 * placed);
            }
            passed += span;
        }
        return points;
    }
}
