package dev.bestiary.blueprint;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A sheet of the creature with its own outline and triangles. Flesh blends within a layer only, so limbs in different
 * layers never web together.
 *
 * @param name tells layers apart. Within a blueprint, all layers of one name must be equal
 * @param depth the drawing order: the body is 0, and greater is nearer the viewer. Give layers that can overlap
 *     different depths
 * @param shade how much darker the layer is painted, in OKLab lightness, 0 to 1
 * @param seamless whether the layer's root melts into the layer that it grows from, taking its colour and its weights
 */
public record Layer(String name, int depth, double shade, boolean seamless) {
    /** The layer of a bone that is given no other, at depth 0. */
    public static final Layer BODY = new Layer("body", 0, 0, false);

    private static final double FAR_SHADE = 0.12;

    public Layer {
        Objects.requireNonNull(name, "name");
    }

    /** Returns a layer that is drawn as it is, with its whole outline. */
    public static Layer of(String name, int depth) {
        return new Layer(name, depth, 0, false);
    }

    /** Returns a layer for a limb on the viewer's side, which joins the body without a seam. Depth is above 0. */
    public static Layer near(String name, int depth) {
        return new Layer(name, depth, 0, true);
    }

    /** Returns a darkened layer for a limb on the far side. Depth is below 0. */
    public static Layer far(String name, int depth) {
        return new Layer(name, depth, FAR_SHADE, false);
    }

    public Layer withName(String name) {
        return new Layer(name, depth, shade, seamless);
    }

    public Layer withDepth(int depth) {
        return new Layer(name, depth, shade, seamless);
    }

    public Layer withShade(double shade) {
        return new Layer(name, depth, shade, seamless);
    }

    public Layer withSeamless(boolean seamless) {
        return new Layer(name, depth, shade, seamless);
    }

    // Written out because the JVM takes tens of milliseconds to link a record's own, at the first creature.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Layer that
                && depth == that.depth
                && name.equals(that.name)
                && Double.compare(shade, that.shade) == 0
                && seamless == that.seamless;
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
