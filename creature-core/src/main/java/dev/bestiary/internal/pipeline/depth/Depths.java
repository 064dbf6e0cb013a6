package dev.bestiary.internal.pipeline.depth;

import dev.bestiary.geometry.Bounds;
import dev.bestiary.internal.pipeline.field.Field;
import dev.bestiary.internal.pipeline.field.LayerField;
import dev.bestiary.internal.pipeline.field.Root;
import dev.bestiary.internal.pipeline.mesh.Patch;
import dev.bestiary.internal.pipeline.weights.Influences;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.options.Depth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Gives each vertex its z, so that parts which overlap in motion are never level with each other. The ramp by height is
 * that of the thesis: Janno, "Procedural Generation of 2D Creatures".
 */
public final class Depths {
    /** The rise of the thesis's ramp from the lowest point to the highest, in gaps. */
    private static final double RAMP = 30;
    /** A layer with more limbs than this squeezes them into as many gaps. */
    private static final double MOST_GAPS = 16;
    /** The step to the next part of an eye, and from the body to a limb's root, in gaps. */
    static final double HAIR = 0.35;

    /** How far round a limb's root the body lies beneath it, in root radii. */
    private static final double ROOT = 1.5;

    private Depths() {}

    /** Returns the z of each vertex of each layer. The back of the body's layer is at 0. */
    public static List<float[]> of(
            Field field, List<Patch> patches, List<Influences> influences, Bounds bounds, Depth depth) {
        double gap = depth == Depth.FLAT ? 0 : field.scale().gap();
        List<float[]> all = new ArrayList<>();
        List<double[]> allRanks = new ArrayList<>();
        for (int i = 0; i < patches.size(); i++) {
            double[] ranks = new double[patches.get(i).size()];
            Influences own = influences.get(i);
            if (depth == Depth.LAYERED && field.layers().get(i).tier() == 0) {
                Arrays.setAll(ranks, vertex -> rank(field, own, vertex));
            }
            allRanks.add(ranks);
        }
        double lowest = lowestInBand(field.layers(), allRanks, 0);
        double floor = 0;
        double ceiling = 0;
        double origin = Double.NaN;
        for (int i = 0; i < patches.size(); i++) {
            LayerField layer = field.layers().get(i);
            Patch patch = patches.get(i);
            if (i > 0 && !sharesBand(layer, field.layers().get(i - 1))) {
                floor = ceiling + (layer.tier() > 0 ? HAIR : 1) * gap;
                lowest = lowestInBand(field.layers(), allRanks, i);
            }
            origin = Double.isNaN(origin) && layer.layer().depth() >= 0 ? floor : origin;
            double[] ranks = allRanks.get(i);
            double highest = 0;
            for (int vertex = 0; vertex < ranks.length; vertex++) {
                ranks[vertex] -= lowest;
                highest = Math.max(highest, ranks[vertex]);
            }
            double step = gap / Math.max(1, highest / MOST_GAPS);
            ceiling = Math.max(ceiling, floor + highest * step);
            Root root = layer.root();
            double rest = root == null ? 0 : beneath(root, patches.get(root.host()), all.get(root.host())) + HAIR * gap;
            float[] z = new float[patch.size()];
            for (int vertex = 0; vertex < z.length; vertex++) {
                double own = floor + ranks[vertex] * step;
                if (root != null) {
                    own = rest + (own - rest) * root.prominence(patch.x(vertex), patch.y(vertex));
                }
                z[vertex] = (float) own;
            }
            all.add(z);
        }
        for (int i = 0; i < all.size(); i++) {
            float[] z = all.get(i);
            for (int vertex = 0; vertex < z.length; vertex++) {
                double height =
                        depth == Depth.HEIGHT ? (patches.get(i).y(vertex) - bounds.minY()) / bounds.height() : 0;
                z[vertex] += (float) (RAMP * gap * height - (Double.isNaN(origin) ? 0 : origin));
            }
        }
        if (depth == Depth.LAYERED) {
            Riders.bringForward(field, patches, influences, all);
        }
        return all;
    }

    /** Returns the greatest z of the host round a limb's root. The root has no outline, so it must hide nothing more. */
    private static double beneath(Root root, Patch host, float[] z) {
        double near = Double.NEGATIVE_INFINITY;
        double any = Double.NEGATIVE_INFINITY;
        for (int vertex = 0; vertex < z.length; vertex++) {
            any = Math.max(any, z[vertex]);
            if (Numbers.length(host.x(vertex) - root.x(), host.y(vertex) - root.y()) < ROOT * root.radius()) {
                near = Math.max(near, z[vertex]);
            }
        }
        return root.flush() || Double.isInfinite(near) ? any : near;
    }

    /** A band starts at its least rank, so that one of teeth or horns is no thicker for riding on a head. */
    private static double lowestInBand(List<LayerField> layers, List<double[]> ranks, int first) {
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = first; i < layers.size() && sharesBand(layers.get(i), layers.get(first)); i++) {
            for (double rank : ranks.get(i)) {
                lowest = Math.min(lowest, rank);
            }
        }
        return lowest;
    }

    private static boolean sharesBand(LayerField a, LayerField b) {
        return a.layer().depth() == b.layer().depth() && a.tier() == b.tier();
    }

    /** A vertex's rank is eased from one limb to the next along its weights. */
    private static double rank(Field field, Influences influences, int vertex) {
        double rank = 0;
        for (int place = 0; place < Influences.PER_VERTEX; place++) {
            rank += influences.weight(vertex, place) * field.ranks().of(influences.joint(vertex, place));
        }
        return rank;
    }
}
