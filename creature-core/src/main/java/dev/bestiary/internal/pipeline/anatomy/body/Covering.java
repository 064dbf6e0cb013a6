package dev.bestiary.internal.pipeline.anatomy.body;

import dev.bestiary.blueprint.Layer;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import java.util.Set;

/** What covers the trunk. */
public final class Covering {
    private static final Set<String> JOINTED = Set.of("case", "segments", "thorax", "beads");
    /** Where a ruff is rooted, in radii of the skull. */
    static final Vec2 NAPE = new Vec2(-0.5, -0.12);

    private Covering() {}

    /** Tells whether a variant makes the creature an insect, of hard parts that each have an outline. */
    public static boolean isJointed(String variant) {
        return JOINTED.contains(variant);
    }

    public static void grow(Site site) {
        Sketch sketch = site.sketch();
        Landmarks body = site.stretch();
        switch (site.part().stem()) {
            case "scutes" -> Plating.scutes(sketch, body.back().then(body.neck.run()));
            case "segments" -> Plating.segments(sketch, body.back().then(body.neck.run()));
            case "beads" -> Plating.beads(sketch, body.trunk());
            case "shell" -> Carapace.draw(site, body.spine);
            case "coil" -> SnailShell.draw(site, body.spine);
            case "case" -> WingCase.draw(site, body.spine);
            case "thorax" -> Fur.thorax(site, body.trunk());
            case "tufts" -> Tufts.grow(site, body);
            case "wool" -> Fur.wool(sketch, body.spine);
            case "ruff" -> Fur.ruff(site, site.skull(NAPE, false));
            default -> site.draw(body.spine.pen(sketch, Layer.BODY));
        }
    }
}
