package dev.bestiary.internal.pipeline.anatomy.head;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail.Placement;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Part;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.body.Landmarks;
import dev.bestiary.internal.pipeline.anatomy.body.Site;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Measures;
import dev.bestiary.internal.pipeline.anatomy.drawing.Drawing;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import java.util.Optional;

/** Masks and mouths. */
public final class Face {

    /** The top of a face that has no snout, and how far forward that of a beak is. */
    private static final Vec2 BARE_FACE = new Vec2(0.8, 0.4);

    private static final double BEAK_ROOT = 0.9;

    private Face() {}

    public static void mask(Site site) {
        Pen skull = site.skull(site.part().drawing().map(Drawing::root).orElse(Muzzle.ROOT), false);
        site.draw(skull);
        if (site.part().drawing().isEmpty()) {
            Knot tip =
                    mouth(site.body()).filter(Face::isFleshy).map(Muzzle::tip).orElse(Knot.at(Muzzle.ROOT, 0.25));
            double size = site.get("size");
            Knot cheek = new Knot(Math.max(0.62, tip.x() - 0.55), Muzzle.LIP - 0.05, 0.3 * size);
            Knot nose = Knot.at(tip.point().plus(0.2, -0.1), (tip.radius() + 0.1) * size);
            skull.stroke(Placement.PAINT, Coat.of(site.colors().belly()), cheek, nose);
        }
    }

    public static void mouth(Site site) {
        Pen skull = site.skull(site.part().drawing().map(Drawing::root).orElse(Muzzle.ROOT), false);
        site.draw(skull);
        if (isFleshy(site.part())) {
            Muzzle.grow(site, skull);
        }
    }

    /** Returns the top of the nose, in the skull's units. */
    static Vec2 snout(Landmarks body) {
        return mouth(body)
                .map(mouth -> mouth.drawing()
                        .map(beak -> new Vec2(BEAK_ROOT, beak.top(mouth::get)))
                        .orElseGet(() -> Muzzle.tip(mouth)
                                .point()
                                .plus(-0.1, Muzzle.tip(mouth).radius())))
                .filter(top -> Double.isFinite(top.y()))
                .orElse(BARE_FACE);
    }

    private static Optional<Measures> mouth(Landmarks body) {
        return body.part(Part.Kind.MOUTH);
    }

    private static boolean isFleshy(Measures mouth) {
        return mouth.drawing().isEmpty();
    }
}
