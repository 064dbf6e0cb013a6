package dev.bestiary.internal.pipeline.field;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.View;
import dev.bestiary.options.Options;
import dev.bestiary.rig.Rig;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields of all of a creature's layers. Immutable. */
public final class Field {
    private final List<LayerField> layers;
    private final Scale scale;
    private final Kernel kernel;
    private final Ranks ranks;
    private final @Nullable Flesh[] fleshOfJoint;
    private final View view;

    Field(List<LayerField> layers, Scale scale, Kernel kernel, Ranks ranks, @Nullable Flesh[] fleshOfJoint, View view) {
        this.view = view;
        this.layers = List.copyOf(layers);
        this.scale = scale;
        this.kernel = kernel;
        this.ranks = ranks;
        this.fleshOfJoint = fleshOfJoint;
    }

    public static Field of(Blueprint blueprint, Rig rig, Options options) {
        Scale scale = Scale.of(blueprint, rig);
        CostLimit.check(blueprint, rig, scale, options);
        return new FieldBuilder(blueprint, rig, Kernel.of(options.falloff()), scale).build();
    }

    /** Returns the layers from back to front. */
    public List<LayerField> layers() {
        return layers;
    }

    public View view() {
        return view;
    }

    public Scale scale() {
        return scale;
    }

    public Ranks ranks() {
        return ranks;
    }

    public int ballCount() {
        int count = 0;
        for (LayerField layer : layers) {
            Flesh flesh = layer.flesh();
            count += flesh == null
                    ? 0
                    : (int) flesh.sources().stream().filter(Source::isBall).count();
        }
        return count;
    }

    /** Returns the greatest density of any layer: 1 on the skin, more inside, and fading to 0 outside. */
    public double density(double x, double y) {
        double greatest = 0;
        for (LayerField layer : layers) {
            for (Mass mass : layer.solids()) {
                if (mass instanceof Flesh flesh) {
                    greatest = Math.max(greatest, flesh.density(x, y));
                } else {
                    double radii = Math.max(0, 1 + mass.distance(x, y) / mass.thickest());
                    greatest = Math.max(greatest, kernel.density(radii * radii));
                }
            }
        }
        return greatest;
    }

    /**
     * Writes which joints claim a point of a layer. Flesh is shared by density or by nearness, a stroke goes with the
     * joint that carries it, and a sheet stretches between the bones around it. One that covers the trunk, as a
     * shell does, lets the tail and the neck move beneath it.
     */
    public void shares(LayerField layer, double x, double y, boolean byNearness, Shares out) {
        out.clear();
        Mass owner = layer.owner(x, y);
        Flesh flesh = layer.flesh();
        Flesh frame = fleshOfJoint[owner.attributes().joint()];
        if (flesh != null && flesh.equals(owner)) {
            if (!byNearness) {
                flesh.shares(x, y, out);
            }
            if (out.size() == 0) {
                flesh.nearness(x, y, false, out);
            }
        } else if (owner instanceof Sheet && frame != null) {
            frame.nearness(x, y, true, out);
            if (layer.layer().depth() > 0 && !ranks.isRaised(owner.attributes().joint())) {
                out.drop(ranks::isRaised);
            }
        } else {
            out.add(owner.attributes().joint(), 1);
        }
    }
}
