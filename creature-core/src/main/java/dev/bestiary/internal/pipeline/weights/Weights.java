package dev.bestiary.internal.pipeline.weights;

import dev.bestiary.internal.pipeline.field.Field;
import dev.bestiary.internal.pipeline.field.Flesh;
import dev.bestiary.internal.pipeline.field.LayerField;
import dev.bestiary.internal.pipeline.field.Root;
import dev.bestiary.internal.pipeline.field.Shares;
import dev.bestiary.internal.pipeline.field.Skull;
import dev.bestiary.internal.pipeline.mesh.Patch;
import dev.bestiary.options.Weighting;
import java.util.ArrayList;
import java.util.List;

/**
 * Ties the vertices of every layer to joints. Weights by density are those of Janno, "Procedural Generation of 2D
 * Creatures", section 4.5, and weights by the nearest bones those of Christo, "Procedural Creature Generation and
 * Animation for Games", section 4.1.3.
 */
public final class Weights {
    /** How far weights spread, in radii of the layer's thickest flesh. */
    private static final double SPREAD = 0.55;

    private Weights() {}

    /** Returns the influences of each layer, in the field's order. */
    public static List<Influences> of(Field field, List<Patch> patches, Weighting weighting, PaintedWeights painted) {
        List<Influences> all = new ArrayList<>();
        for (int i = 0; i < patches.size(); i++) {
            LayerField layer = field.layers().get(i);
            Patch patch = patches.get(i);
            double[] holds = new double[patch.size()];
            Influences influences = claimed(field, layer, patch, weighting, holds);
            Flesh flesh = layer.flesh();
            if (weighting == Weighting.SMOOTHED && layer.tier() == 0) {
                double radius = flesh == null ? layer.solids().get(0).thickest() : flesh.thickest();
                influences = Diffusion.spread(patch, influences, holds, SPREAD * radius);
            }
            Root root = layer.root();
            if (root != null && weighting != Weighting.RIGID) {
                SeamWeights.follow(root, patch, influences, patches.get(root.host()), all.get(root.host()));
            }
            painted.apply(layer, patch, influences);
            all.add(influences);
        }
        return all;
    }

    /** Also writes how firmly a skull holds each vertex. The weightings of the papers know no skulls. */
    private static Influences claimed(Field field, LayerField layer, Patch patch, Weighting weighting, double[] holds) {
        List<Skull> skulls = weighting == Weighting.SMOOTHED ? layer.skulls() : List.of();
        Influences influences = new Influences(patch.size());
        Shares shares = new Shares();
        for (int vertex = 0; vertex < patch.size(); vertex++) {
            field.shares(layer, patch.x(vertex), patch.y(vertex), weighting == Weighting.NEAREST, shares);
            for (Skull skull : skulls) {
                holds[vertex] = Math.max(holds[vertex], skull.hold(patch.x(vertex), patch.y(vertex), shares));
            }
            influences.set(vertex, shares, weighting == Weighting.RIGID ? 1 : Influences.PER_VERTEX);
        }
        return influences;
    }
}
