package dev.bestiary.internal.pipeline.weights;

import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.field.Shares;
import dev.bestiary.internal.pipeline.mesh.Patch;
import java.util.Arrays;

/**
 * The weights under a brush, blurred. They are averaged on a small grid and read back, so the blur is as wide on a fine mesh
 * as on a coarse one. A mean of each vertex's neighbours would not be.
 */
final class Blur {
    /** The grid reaches half a radius beyond the brush, in cells of half a radius. */
    private static final int CELLS = 6;

    private static final int NODES = CELLS + 1;

    private interface Corner {
        void take(Shares node, double share);
    }

    private final Shares[] nodes = new Shares[NODES * NODES];
    private final Vec2 center;
    private final double cell;
    private final Patch patch;
    private final Shares[] weights;

    Blur(Vec2 center, double radius, Patch patch, double[] areas, Shares[] weights) {
        this.center = center;
        this.patch = patch;
        this.weights = weights;
        cell = radius / 2;
        Arrays.setAll(nodes, any -> new Shares());
        for (int vertex = 0; vertex < weights.length; vertex++) {
            Shares own = weights[vertex];
            double area = areas[vertex];
            around(vertex, (node, share) -> add(node, own, share * area));
        }
        for (Shares node : nodes) {
            node.keepStrongest(node.size());
        }
    }

    /** Returns the area of the triangles round each vertex, so that the crowded vertices of an outline count no more. */
    static double[] areas(Patch patch) {
        double[] areas = new double[patch.size()];
        int[] corners = patch.triangles();
        for (int i = 0; i < corners.length; i += 3) {
            Vec2 a = new Vec2(patch.x(corners[i]), patch.y(corners[i]));
            Vec2 b = new Vec2(patch.x(corners[i + 1]), patch.y(corners[i + 1]));
            Vec2 c = new Vec2(patch.x(corners[i + 2]), patch.y(corners[i + 2]));
            for (int corner = i; corner < i + 3; corner++) {
                areas[corners[corner]] += b.minus(a).cross(c.minus(a)) / 2;
            }
        }
        return areas;
    }

    /** Returns a vertex's weights, moved some share of the way to the blurred ones. */
    Shares mixed(int vertex, double amount) {
        Shares mixed = new Shares();
        add(mixed, weights[vertex], 1 - amount);
        around(vertex, (node, share) -> add(mixed, node, share * amount));
        mixed.keepStrongest(mixed.size());
        return mixed.size() == 0 ? weights[vertex] : mixed;
    }

    /** Visits the corners of the cell that holds a vertex, each with its bilinear share. */
    private void around(int vertex, Corner corner) {
        double x = (patch.x(vertex) - center.x()) / cell + CELLS / 2.0;
        double y = (patch.y(vertex) - center.y()) / cell + CELLS / 2.0;
        if (x >= 0 && x < CELLS && y >= 0 && y < CELLS) {
            for (int row = (int) y; row <= (int) y + 1; row++) {
                for (int column = (int) x; column <= (int) x + 1; column++) {
                    corner.take(nodes[row * NODES + column], (1 - Math.abs(x - column)) * (1 - Math.abs(y - row)));
                }
            }
        }
    }

    private static void add(Shares to, Shares from, double scale) {
        for (int i = 0; i < from.size(); i++) {
            to.add(from.joint(i), scale * from.amount(i));
        }
    }
}
