package dev.bestiary.internal.pipeline.outline;

import dev.bestiary.internal.util.Doubles;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.internal.util.PointGrid;
import java.util.List;

/** Finds out whether spacing out the points has made two edges cross, which can happen at a very narrow gap. */
final class Crossings {
    private Crossings() {}

    static boolean any(List<double[]> contours) {
        Doubles list = new Doubles();
        double longest = 0;
        for (double[] contour : contours) {
            for (int i = 0; i < contour.length; i += 2) {
                int next = i + 2 < contour.length ? i + 2 : 0;
                list.add(contour[i], contour[i + 1]);
                list.add(contour[next], contour[next + 1]);
                longest = Math.max(
                        longest, Numbers.length(contour[next] - contour[i], contour[next + 1] - contour[i + 1]));
            }
        }
        double[] edges = list.toArray();
        // The middles of two crossing edges are at most one longest edge apart.
        PointGrid middles = new PointGrid(longest, edges.length / 4);
        for (int edge = 0; edge < edges.length; edge += 4) {
            double x = (edges[edge] + edges[edge + 2]) / 2;
            double y = (edges[edge + 1] + edges[edge + 3]) / 2;
            for (int row = middles.cellOf(y) - 1; row <= middles.cellOf(y) + 1; row++) {
                for (int column = middles.cellOf(x) - 1; column <= middles.cellOf(x) + 1; column++) {
                    for (int other = middles.first(column, row); other >= 0; other = middles.next(other)) {
                        if (straddles(edges, edge, 4 * other) && straddles(edges, 4 * other, edge)) {
                            return true;
                        }
                    }
                }
            }
            middles.add(x, y);
        }
        return false;
    }

    /** Tells whether the ends of one edge lie strictly on opposite sides of another's line. */
    private static boolean straddles(double[] edges, int line, int edge) {
        double dx = edges[line + 2] - edges[line];
        double dy = edges[line + 3] - edges[line + 1];
        double start = dx * (edges[edge + 1] - edges[line + 1]) - dy * (edges[edge] - edges[line]);
        double end = dx * (edges[edge + 3] - edges[line + 1]) - dy * (edges[edge + 2] - edges[line]);
        return start * end < 0;
    }
}
