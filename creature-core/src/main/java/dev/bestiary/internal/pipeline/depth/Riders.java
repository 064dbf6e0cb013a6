package dev.bestiary.internal.pipeline.depth;

import dev.bestiary.blueprint.View;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.field.Field;
import dev.bestiary.internal.pipeline.field.LayerField;
import dev.bestiary.internal.pipeline.field.Ranks;
import dev.bestiary.internal.pipeline.mesh.Patch;
import dev.bestiary.internal.pipeline.weights.Influences;
import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A comb, a mane or a tail fin is drawn behind the flesh that it rides on. Left behind the whole body, it would vanish
 * whenever the head or the tail passed in front of the trunk. So it comes forward, to just behind what covers it at rest.
 */
final class Riders {
    /** How far from its hinge a tail is wholly in front, as a multiple of how far the body covers it. */
    private static final double RISEN = 1.6;

    private Riders() {}

    /** Changes the depths in place. The back of the body must be at 0. */
    static void bringForward(Field field, List<Patch> patches, List<Influences> influences, List<float[]> depths) {
        List<LayerField> layers = field.layers();
        for (int i = layers.size() - 2; i >= 0; i--) {
            LayerField layer = layers.get(i);
            if (layer.layer().depth() >= 0
                    || layer.tier() > 0
                    || layers.get(i + 1).tier() > 0) {
                continue;
            }
            if (layer.flesh() == null && rides(influences.get(i), patches.get(i).size(), field.ranks())) {
                closeUp(field, i, patches, depths);
            }
            Optional<Vec2> hinge = field.ranks().hingeOfTail(influences.get(i).joint(0, 0));
            if (hinge.isPresent() && field.view() == View.SIDE && layer.layer().shade() == 0) {
                raiseTail(field, hinge.get(), patches.get(i), depths.get(i));
            }
        }
    }

    private static void closeUp(Field field, int back, List<Patch> patches, List<float[]> depths) {
        float[] z = depths.get(back);
        double room = Double.POSITIVE_INFINITY;
        for (int front = back + 1; front < patches.size(); front++) {
            int depth = field.layers().get(front).layer().depth();
            if (depth > field.layers().get(back).layer().depth() && depth <= 0) {
                room = room(patches.get(back), z, patches.get(front), depths.get(front), room);
            }
        }
        double shift = room - Depths.HAIR * field.scale().gap();
        for (int vertex = 0; vertex < z.length && shift > 0 && Double.isFinite(shift); vertex++) {
            z[vertex] += (float) shift;
        }
    }

    /** A tail of feathers or hair starts behind the rump. Beyond what the body covers, it rises as one of flesh does. */
    private static void raiseTail(Field field, Vec2 hinge, Patch tail, float[] z) {
        double[] away = new double[z.length];
        Arrays.setAll(away, vertex -> Numbers.length(tail.x(vertex) - hinge.x(), tail.y(vertex) - hinge.y()));
        double covered = field.scale().reach();
        for (LayerField layer : field.layers()) {
            for (int vertex = 0; vertex < z.length && layer.layer().depth() == 0; vertex++) {
                if (away[vertex] > covered && layer.distance(tail.x(vertex), tail.y(vertex)) < 0) {
                    covered = away[vertex];
                }
            }
        }
        double rise = Ranks.TAIL * field.scale().gap() - z[0];
        for (int vertex = 0; vertex < z.length && rise > 0; vertex++) {
            z[vertex] += (float) (rise * Numbers.smoothstep(covered, RISEN * covered, away[vertex]));
        }
    }

    private static boolean rides(Influences influences, int vertices, Ranks ranks) {
        for (int vertex = 0; vertex < vertices; vertex++) {
            if (ranks.isRaised(influences.joint(vertex, 0))) {
                return true;
            }
        }
        return false;
    }

    /** Returns how far the back layer can come forward, up to a limit, before one of its vertices meets the front layer. */
    private static double room(Patch back, float[] backZ, Patch front, float[] frontZ, double limit) {
        Bounds box = Bounds.EMPTY;
        float nearest = Float.NEGATIVE_INFINITY;
        for (int vertex = 0; vertex < back.size(); vertex++) {
            box = box.union(Bounds.around(back.x(vertex), back.y(vertex), 0));
            nearest = Math.max(nearest, backZ[vertex]);
        }
        double room = limit;
        int[] triangles = front.triangles();
        for (int i = 0; i < triangles.length; i += 3) {
            int a = triangles[i];
            int b = triangles[i + 1];
            int c = triangles[i + 2];
            double z = Math.min(frontZ[a], Math.min(frontZ[b], frontZ[c]));
            if (z - nearest >= room) {
                continue;
            }
            double left = Math.min(front.x(a), Math.min(front.x(b), front.x(c)));
            double right = Math.max(front.x(a), Math.max(front.x(b), front.x(c)));
            double bottom = Math.min(front.y(a), Math.min(front.y(b), front.y(c)));
            double top = Math.max(front.y(a), Math.max(front.y(b), front.y(c)));
            if (left > box.maxX() || right < box.minX() || bottom > box.maxY() || top < box.minY()) {
                continue;
            }
            for (int vertex = 0; vertex < back.size(); vertex++) {
                if (back.x(vertex) >= left
                        && back.x(vertex) <= right
                        && back.y(vertex) >= bottom
                        && back.y(vertex) <= top) {
                    room = Math.min(room, z - backZ[vertex]);
                }
            }
        }
        return room;
    }
}
