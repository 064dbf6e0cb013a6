package dev.bestiary.internal.pipeline.depth;

import dev.bestiary.geometry.Bounds;
import dev.bestiary.internal.pipeline.field.Field;
import dev.bestiary.internal.pipeline.field.LayerField;
import dev.bestiary.internal.pipeline.field.Root;
import dev.bestiary.internal.pipeline.mesh.Patch;
import dev.bestiary.internal.pipeline.weights.Influences;
import dev.bestiary.options.Depth;
import java.util.ArrayList;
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
    private static final double HAIR = 0.35;

    private Depths() {}

    /** Returns the z of each vertex of each layer. The back of the body's layer is at 0. */
    public static List<float[]> of(
            Field field, List<Patch> patches, List<Influences> influences, Bounds bounds, Depth depth) {
        double gap = depth == Depth.FLAT ? 0 : field.scale().gap();
        double[] tops = new double[patches.size()];
        List<float[]> all = new ArrayList<>();
        double floor = 0;
        double ceiling = 0;
        double origin = Double.NaN;
        for (int i = 0; i < patches.size(); i++) {
            LayerField layer = field.layers().get(i);
            Patch patch = patches.get(i);
            if (i > 0 && !sharesBand(layer, field.layers().get(i - 1))) {
                floor = ceiling + (layer.tier() > 0 ? HAIR : 1) * gap;
            }
            origin = Double.isNaN(origin) && layer.layer().depth() >= 0 ? floor : origin;
            double[] ranks = new double[patch.size()];
            double highest = 0;
            for (int vertex = 0; vertex < ranks.length && depth == Depth.LAYERED && layer.tier() == 0; vertex++) {
                ranks[vertex] = rank(field, influences.get(i), vertex);
                highest = Math.max(highest, ranks[vertex]);
            }
            double step = gap / Math.max(1, highest / MOST_GAPS);
            tops[i] = floor + highest * step;
            ceiling = Math.max(ceiling, tops[i]);
            Root root = layer.root();
            float[] z = new float[patch.size()];
            for (int vertex = 0; vertex < z.length; vertex++) {
                double own = floor + ranks[vertex] * step;
                if (root != null) {
                    double rest = tops[root.host()] + HAIR * gap;
                    own = rest + (own - rest) * root.independence(patch.x(vertex), patch.y(vertex));
                }
                double height = depth == Depth.HEIGHT ? (patch.y(vertex) - bounds.minY()) / bounds.height() : 0;
                z[vertex] = (float) (own + RAMP * gap * height);
            }
            all.add(z);
        }
        for (float[] z : all) {
            for (int vertex = 0; vertex < z.length && !Double.isNaN(origin); vertex++) {
                z[vertex] -= (float) origin;
            }
        }
        return all;
    }

    private static boolean sharesBand(LayerField a, LayerField b) {
        return a.layer().depth() == b.layer().depth() && a.tier() == b.tier();
    }

    /** A vertex's rank is eased from one limb to the next along its weights. */
    private static double rank(Field field, Influences influences, int vertex) {
        double rank = 0;
        for (int place = 0; place < Influences.PER_VERTEX; place++) {
            rank += influences.weight(vertex, place) * field.rank(influences.joint(vertex, place));
        }
        return rank;
    }
}
