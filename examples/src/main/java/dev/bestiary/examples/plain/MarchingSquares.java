package dev.bestiary.examples.plain;

import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import dev.bestiary.examples.plain.Metaballs.Ball;
import dev.bestiary.examples.plain.Metaballs.Box;
import java.util.ArrayList;
import java.util.List;

/**
 * Step 3: find the outline, where the density is exactly 1 (sections 3.3 and 4.3 of the thesis).
 *
 * <p>We lay a grid of small squares over the creature. If a square has a corner inside and a corner outside, the
 * outline goes through it. The thesis saves time by visiting only those squares. We visit all of them.
 */
final class MarchingSquares {
    /** The side of a square. Flesh that is thinner than this can be lost. */
    private static final float STEP = 0.04f;

    /** A line with a direction. When you walk along an edge of the outline, the creature is on your left. */
    record Edge(Vector2f from, Vector2f to) {}

    private record Corner(Vector2f point, float density) {
        boolean isInside() {
            return density >= Metaballs.SURFACE;
        }
    }

    private MarchingSquares() {}

    /** The edges are in no special order, but each one ends where another one starts. */
    static List<Edge> outline(List<Ball> balls) {
        Box box = Metaballs.box(balls);
        int columns = (int) Math.ceil(box.width() / STEP);
        int rows = (int) Math.ceil(box.height() / STEP);

        Corner[][] grid = new Corner[columns + 1][rows + 1];
        for (int x = 0; x <= columns; x++) {
            for (int y = 0; y <= rows; y++) {
                Vector2f point = new Vector2f(box.left() + x * STEP, box.bottom() + y * STEP);
                grid[x][y] = new Corner(point, Metaballs.density(balls, point));
            }
        }

        List<Edge> outline = new ArrayList<>();
        for (int x = 0; x < columns; x++) {
            for (int y = 0; y < rows; y++) {
                Corner[] anticlockwise = {grid[x][y], grid[x + 1][y], grid[x + 1][y + 1], grid[x][y + 1]};
                addEdges(anticlockwise, outline);
            }
        }
        return outline;
    }

    /**
     * Four corners can be inside or outside in 16 ways. Books show a table of them, but one rule covers all 16: walk
     * round the square, and draw an edge from where you leave the creature to where you enter it again.
     */
    private static void addEdges(Corner[] square, List<Edge> outline) {
        for (int i = 0; i < 4; i++) {
            if (square[i].isInside() && !square[(i + 1) % 4].isInside()) {
                int last = i + 1; // This will be the last corner that is outside.
                while (!square[(last + 1) % 4].isInside()) {
                    last++;
                }
                Vector2f leave = crossing(square[i], square[(i + 1) % 4]);
                Vector2f enter = crossing(square[(last + 1) % 4], square[last % 4]);
                outline.add(new Edge(leave, enter));
            }
        }
    }

    /** Guesses where the density is 1 between two corners. If they have 1.3 and 0.9, it is 3/4 of the way. */
    private static Vector2f crossing(Corner inside, Corner outside) {
        float share = (inside.density() - Metaballs.SURFACE) / (inside.density() - outside.density());
        // Stay a little away from the corners, so that two crossings are never the same point.
        return new Vector2f().interpolateLocal(inside.point(), outside.point(), FastMath.clamp(share, 0.02f, 0.98f));
    }
}
