package dev.bestiary.internal.pipeline.anatomy.limbs;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Role;
import dev.bestiary.genome.Gene;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.body.Centerline;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.pipeline.anatomy.sketch.Traits;
import java.util.List;

/**
 * A swimmer's fins, and what they share. Rayed fins are webs in the accent colour; fleshy ones are smooth, in the colour
 * of the back.
 */
public final class Fins {
    public static final List<Gene> GENES = List.of(
            Traits.choice("tailFin", Gene.Group.BODY, TailFin.Kind.values()),
            Traits.choice("dorsalFin", Gene.Group.BODY, MedianFins.Kind.values()),
            Traits.choice("pectoralFins", Gene.Group.BODY, PairedFins.Kind.values()),
            Gene.number("finSize", Gene.Group.BODY, 0.6, 1, 1.5));

    private static final double LENGTH = 0.17;
    private static final double LENGTH_FOR_GIRTH = 0.62;

    final Sketch sketch;
    final Coat flesh;
    /** The length of a plain fin, in which every fin is measured. */
    final double unit;

    private Fins(Sketch sketch) {
        this.sketch = sketch;
        Coloring colors = sketch.colors;
        flesh = Coat.of(colors.base()).withTipColor(colors.base().toward(colors.dark(), 0.75));
        unit = sketch.traits.get("finSize") * (LENGTH + LENGTH_FOR_GIRTH * sketch.traits.get("girth"));
    }

    public static boolean hasTailFin(Traits traits) {
        return TailFin.kind(traits) != TailFin.Kind.NONE;
    }

    public static void grow(Sketch sketch, Centerline tail, Centerline trunk) {
        Fins fins = new Fins(sketch);
        TailFin.grow(fins, tail);
        MedianFins.grow(fins, tail.then(trunk), trunk);
        PairedFins.grow(fins, trunk);
    }

    /** Returns a pen on a new joint, from which a fin swings. Its unit is {@code size} plain fins. */
    Pen hinge(String name, String parent, Layer layer, Vec2 point, double angle, double size) {
        return sketch.pen(sketch.socket(name, parent, point, layer, Role.FIN), layer)
                .moved(point, angle, size * unit);
    }
}
