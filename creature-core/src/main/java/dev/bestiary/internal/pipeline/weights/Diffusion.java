package dev.bestiary.internal.pipeline.weights;

import dev.bestiary.internal.pipeline.field.Shares;
import dev.bestiary.internal.pipeline.mesh.Patch;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Spreads weights over a mesh by one implicit step of heat flow: for each joint it solves (M + tL) w = M w₀, where M
 * holds each vertex's area and L is the cotangent Laplacian. Desbrun, Meyer, Schröder and Barr smooth positions with
 * such a step, in "Implicit Fairing of Irregular Meshes using Diffusion and Curvature Flow".
 */
final class Diffusion {
    /** Weights below this are dropped, which keeps each joint's work to its own part of the mesh. */
    private static final double NEGLIGIBLE = 2e-4;
    /** Heat below this is not passed on while solving. */
    private static final double UNFELT = NEGLIGIBLE / 16;
    /** One more than a vertex keeps: the extra one sets the level at which the others fade out. */
    private static final int TRACKED = Influences.PER_VERTEX + 1;

    /** How many times its area a firmly held vertex counts for. Like a great mass of metal, it keeps its own heat. */
    private static final double HELD = 200;

    private final Patch patch;
    private final double[] holds;
    /** The row of the matrix that each vertex has. */
    private final int[] rowOf;

    private final double[] area;
    private final int[] strongest;
    private final double[] strengths;

    private Diffusion(Patch patch, double[] holds) {
        this.holds = holds;
        this.patch = patch;
        rowOf = Ordering.narrow(patch);
        area = new double[patch.size()];
        strongest = new int[patch.size() * TRACKED];
        strengths = new double[patch.size() * TRACKED];
    }

    /** Returns the weights after they have spread by about {@code distance}, and less where a vertex is held, from 0 to 1. */
    static Influences spread(Patch patch, Influences start, double[] holds, double distance) {
        int joints = 0;
        boolean several = false;
        for (int vertex = 0; vertex < patch.size(); vertex++) {
            several |= start.joint(vertex, 0) != start.joint(0, 0) || start.weight(vertex, 1) > 0;
            for (int place = 0; place < Influences.PER_VERTEX; place++) {
                joints = Math.max(joints, start.joint(vertex, place) + 1);
            }
        }
        return several ? new Diffusion(patch, holds).solve(start, joints, distance * distance) : start;
    }

    private Influences solve(Influences start, int joints, double time) {
        Skyline matrix = assemble(time);
        matrix.factor();
        // Each joint's claims, as a linked list through the places of the influences.
        int[] firstClaim = new int[joints];
        int[] nextClaim = new int[patch.size() * Influences.PER_VERTEX];
        Arrays.fill(firstClaim, -1);
        for (int claim = 0; claim < nextClaim.length; claim++) {
            int vertex = claim / Influences.PER_VERTEX;
            int place = claim % Influences.PER_VERTEX;
            if (start.weight(vertex, place) > NEGLIGIBLE) {
                nextClaim[claim] = firstClaim[start.joint(vertex, place)];
                firstClaim[start.joint(vertex, place)] = claim;
            }
        }
        int[] claiming = IntStream.range(0, joints)
                .filter(joint -> firstClaim[joint] >= 0)
                .toArray();
        double[] heat = new double[patch.size() * Skyline.AT_ONCE];
        for (int first = 0; first < claiming.length; first += Skyline.AT_ONCE) {
            int count = Math.min(Skyline.AT_ONCE, claiming.length - first);
            int low = patch.size();
            int high = -1;
            for (int i = 0; i < count; i++) {
                for (int claim = firstClaim[claiming[first + i]]; claim >= 0; claim = nextClaim[claim]) {
                    int vertex = claim / Influences.PER_VERTEX;
                    int row = rowOf[vertex];
                    heat[Skyline.AT_ONCE * row + i] = area[row] * start.weight(vertex, claim % Influences.PER_VERTEX);
                    low = Math.min(low, row);
                    high = Math.max(high, row);
                }
            }
            high = matrix.forward(heat, low, high, UNFELT);
            low = matrix.backward(heat, low, high, UNFELT);
            for (int row = low; row <= high; row++) {
                for (int i = 0; i < count; i++) {
                    track(row, claiming[first + i], heat[Skyline.AT_ONCE * row + i]);
                    heat[Skyline.AT_ONCE * row + i] = 0;
                }
            }
        }
        return result(start);
    }

    private Skyline assemble(double time) {
        int[] triangles = patch.triangles();
        int[] rows = new int[triangles.length];
        Arrays.setAll(rows, corner -> rowOf[triangles[corner]]);
        Skyline matrix = new Skyline(patch.size(), rows);
        for (int corner = 0; corner < triangles.length; corner++) {
            int second = corner % 3 == 2 ? corner - 2 : corner + 1;
            int third = corner % 3 == 0 ? corner + 2 : corner - 1;
            double ux = patch.x(triangles[second]) - patch.x(triangles[corner]);
            double uy = patch.y(triangles[second]) - patch.y(triangles[corner]);
            double vx = patch.x(triangles[third]) - patch.x(triangles[corner]);
            double vy = patch.y(triangles[third]) - patch.y(triangles[corner]);
            double doubleArea = ux * vy - uy * vx;
            // An obtuse corner would carry heat backward; it carries none instead.
            double conductance = time * Math.max(0, ux * vx + uy * vy) / doubleArea / 2;
            double hold = holds[triangles[corner]] * holds[triangles[corner]];
            double mass = doubleArea / 6 * (1 + HELD * hold * hold);
            area[rows[corner]] += mass;
            matrix.add(rows[corner], rows[corner], mass);
            matrix.add(rows[second], rows[second], conductance);
            matrix.add(rows[third], rows[third], conductance);
            matrix.add(rows[second], rows[third], -conductance);
        }
        return matrix;
    }

    private void track(int row, int joint, double weight) {
        int place = row * TRACKED + TRACKED - 1;
        if (weight <= NEGLIGIBLE || weight <= strengths[place]) {
            return;
        }
        for (; place > row * TRACKED && strengths[place - 1] < weight; place--) {
            strengths[place] = strengths[place - 1];
            strongest[place] = strongest[place - 1];
        }
        strengths[place] = weight;
        strongest[place] = joint;
    }

    /** Lowering the four strongest by the fifth lets a joint fade out, where cutting it off would leave a step. */
    private Influences result(Influences start) {
        Influences influences = new Influences(patch.size());
        Shares shares = new Shares();
        for (int vertex = 0; vertex < patch.size(); vertex++) {
            int first = rowOf[vertex] * TRACKED;
            shares.clear();
            for (int place = first; place < first + Influences.PER_VERTEX; place++) {
                shares.add(strongest[place], strengths[place] - strengths[first + TRACKED - 1]);
            }
            if (shares.size() == 0) {
                start.addTo(shares, vertex, 1);
            }
            influences.set(vertex, shares, Influences.PER_VERTEX);
        }
        return influences;
    }
}
