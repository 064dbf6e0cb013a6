package dev.bestiary.internal.pipeline.weights;

import dev.bestiary.geometry.Bounds;
import dev.bestiary.internal.pipeline.field.Root;
import dev.bestiary.internal.pipeline.field.Shares;
import dev.bestiary.internal.pipeline.mesh.Patch;
import dev.bestiary.internal.util.Ints;

/** Makes the root of a seamless limb move with the body beneath it, so that the join stays shut in motion. */
final class SeamWeights {
    private SeamWeights() {}

    static void follow(Root root, Patch limb, Influences own, Patch host, Influences hosts) {
        int[] candidates = trianglesIn(Bounds.around(root.x(), root.y(), Root.EXTENT * root.radius()), host);
        Shares shares = new Shares();
        double[] corners = new double[3];
        for (int vertex = 0; vertex < limb.size() && candidates.length > 0; vertex++) {
            double independence = root.independence(limb.x(vertex), limb.y(vertex));
            if (independence < 1) {
                int triangle = beneath(limb.x(vertex), limb.y(vertex), host, candidates, corners);
                shares.clear();
                own.addTo(shares, vertex, independence);
                for (int corner = 0; corner < 3; corner++) {
                    hosts.addTo(shares, host.triangles()[triangle + corner], (1 - independence) * corners[corner]);
                }
                own.set(vertex, shares, Influences.PER_VERTEX);
            }
        }
    }

    private static int[] trianglesIn(Bounds box, Patch patch) {
        Ints found = new Ints();
        int[] triangles = patch.triangles();
        for (int i = 0; i < triangles.length; i += 3) {
            for (int corner = i; corner < i + 3; corner++) {
                if (box.contains(patch.x(triangles[corner]), patch.y(triangles[corner]))) {
                    found.add(i);
                    break;
                }
            }
        }
        return found.toArray();
    }

    /** Finds the triangle that holds a point, or that misses it by least, and writes the share of each corner. */
    private static int beneath(double x, double y, Patch patch, int[] candidates, double[] corners) {
        int best = candidates[0];
        double bestFit = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < candidates.length && bestFit < 0; i++) {
            int a = patch.triangles()[candidates[i]];
            int b = patch.triangles()[candidates[i] + 1];
            int c = patch.triangles()[candidates[i] + 2];
            double facingA = doubleArea(patch, b, c, x, y);
            double facingB = doubleArea(patch, c, a, x, y);
            double facingC = doubleArea(patch, a, b, x, y);
            double fit = Math.min(facingA, Math.min(facingB, facingC)) / (facingA + facingB + facingC);
            if (fit > bestFit) {
                bestFit = fit;
                best = candidates[i];
                double total = Math.max(0, facingA) + Math.max(0, facingB) + Math.max(0, facingC);
                corners[0] = Math.max(0, facingA) / total;
                corners[1] = Math.max(0, facingB) / total;
                corners[2] = Math.max(0, facingC) / total;
            }
        }
        return best;
    }

    private static double doubleArea(Patch patch, int from, int to, double x, double y) {
        return (patch.x(from) - x) * (patch.y(to) - y) - (patch.y(from) - y) * (patch.x(to) - x);
    }
}
