package dev.bestiary.internal.pipeline.field;

import dev.bestiary.blueprint.Layer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The field of one layer: its masses, and the silhouette that they make together. */
public final class LayerField {
    private final Layer layer;
    private final int tier;
    private final List<Mass> masses;
    private final Mass[] solids;
    /** The middle and the half size of each solid's box, side by side for speed. */
    private final double[] boxes;

    private final @Nullable Flesh flesh;
    private final @Nullable Root root;
    private final List<Skull> skulls;
    private final double fillet;

    LayerField(
            Layer layer,
            int tier,
            List<Mass> masses,
            @Nullable Flesh flesh,
            @Nullable Root root,
            List<Skull> skulls,
            Scale scale) {
        this.layer = layer;
        this.tier = tier;
        this.masses = List.copyOf(masses);
        this.flesh = flesh;
        this.root = root;
        this.skulls = skulls;
        solids = masses.stream()
                .filter(mass -> mass.attributes().placement().isSolid())
                .toArray(Mass[]::new);
        fillet = scale.point();
        boxes = Arrays.stream(solids)
                .map(Mass::bounds)
                .flatMapToDouble(
                        box -> DoubleStream.of(box.center().x(), box.center().y(), box.width() / 2, box.height() / 2))
                .toArray();
    }

    public Layer layer() {
        return layer;
    }

    /** Returns 0 for a layer of the blueprint, and 1 to 3 for the parts of eyes in front of it. */
    public int tier() {
        return tier;
    }

    /** Returns the masses in the order of painting. */
    public List<Mass> masses() {
        return masses;
    }

    /** Returns the masses that make the silhouette. */
    public List<Mass> solids() {
        return List.of(solids);
    }

    /** Returns the flesh of the layer's bones, if it has any. */
    public @Nullable Flesh flesh() {
        return flesh;
    }

    /** Returns where the layer blends into another, if it is seamless. */
    public @Nullable Root root() {
        return root;
    }

    /** Returns the skulls within its flesh. */
    public List<Skull> skulls() {
        return skulls;
    }

    /** Returns the signed distance to the silhouette. A slight fillet closes the cracks between masses. */
    public double distance(double x, double y) {
        double joined = Double.MAX_VALUE;
        for (int i = 0; i < solids.length; i++) {
            if (mayReach(i, x, y)) {
                joined = Flesh.smoothMin(joined, solids[i].distance(x, y), fillet);
            }
        }
        return joined;
    }

    /** Tells whether a point is in a solid's box. */
    private boolean mayReach(int solid, double x, double y) {
        int at = 4 * solid;
        return (Math.abs(x - boxes[at]) <= boxes[at + 2]) && (Math.abs(y - boxes[at + 1]) <= boxes[at + 3]);
    }

    /** Returns the mass that a point belongs to: the flesh wherever it covers the point, or else the nearest. */
    Mass owner(double x, double y) {
        if (solids.length == 1) {
            return solids[0];
        } else if (flesh != null && flesh.distance(x, y) < fillet) {
            return flesh;
        }
        Mass nearest = solids[0];
        double least = Double.POSITIVE_INFINITY;
        for (Mass mass : solids) {
            double distance = mass.bounds().contains(x, y) ? mass.distance(x, y) : Double.MAX_VALUE;
            if (distance < least) {
                least = distance;
                nearest = mass;
            }
        }
        return nearest;
    }
}
