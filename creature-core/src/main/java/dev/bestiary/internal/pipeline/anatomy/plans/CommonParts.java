package dev.bestiary.internal.pipeline.anatomy.plans;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.genome.Gene;
import dev.bestiary.internal.pipeline.anatomy.body.Centerline;
import dev.bestiary.internal.pipeline.anatomy.body.Covering;
import dev.bestiary.internal.pipeline.anatomy.body.Crest;
import dev.bestiary.internal.pipeline.anatomy.body.Neck;
import dev.bestiary.internal.pipeline.anatomy.body.Spine;
import dev.bestiary.internal.pipeline.anatomy.body.Tail;
import dev.bestiary.internal.pipeline.anatomy.body.Torso;
import dev.bestiary.internal.pipeline.anatomy.head.Head;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import java.util.List;
import java.util.stream.Stream;

/** What all three plans have in common: a trunk, its covering and crest, a neck and a head. */
final class CommonParts {
    static final List<Gene> GENES = Stream.of(
                    Torso.GENES,
                    Neck.GENES,
                    Head.GENES,
                    Crest.GENES,
                    List.of(Covering.GENE, Gene.number("speed", Gene.Group.MOTION, 0.25, 1, 2.5)),
                    Coloring.GENES)
            .flatMap(List::stream)
            .toList();

    private CommonParts() {}

    static Spine spine(Sketch sketch, List<Knot> knots, boolean wet, boolean supple) {
        boolean glossy = wet || Covering.kind(sketch.traits).isJointed();
        return Spine.rig(
                sketch,
                knots,
                glossy ? Coat.Finish.GLOSSY : Coat.Finish.MATTE,
                wet || Tail.runsOn(sketch.traits),
                supple);
    }

    /** Adds everything above and before the trunk. {@code back} is the trunk, with any tail that runs on from it. */
    static Neck dress(Sketch sketch, Spine spine, Centerline back) {
        Covering.Kind covering = Covering.kind(sketch.traits);
        Neck neck = Neck.grow(sketch, spine, covering.isJointed());
        if (covering.leavesBack()) {
            Crest.grow(sketch, back, spine, neck.run());
        }
        Covering.grow(sketch, back, spine, neck);
        Head.draw(sketch, neck.skull());
        return neck;
    }
}
