package dev.bestiary.internal.pipeline.anatomy.head;

import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side.Tier;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import java.util.function.BiConsumer;

/** What grows on top of the head, and what its kinds share. */
final class Headgear {
    enum Kind {
        NONE,
        NUBS,
        SWEPT,
        BULL,
        RAM,
        ANTLERS,
        /** On the snout. */
        NOSE,
        /** One, on the forehead. */
        SPIRE,
        ANTENNAE,
        /** A moth's feathery antennae. */
        FEELERS,
        /** A tuft of feathers. */
        PLUME,
        /** A long blade of bone, pointing back. */
        CASQUE,
        /** An angler's light on a stalk. */
        LURE
    }

    final Sketch sketch;
    final Pen skull;
    /** A multiple of the usual size. */
    final double size;
    /** Both of a pair branch alike, from this. */
    final long seed;

    private Headgear(Sketch sketch, Pen skull) {
        this.sketch = sketch;
        this.skull = skull;
        size = sketch.traits.get("hornSize");
        seed = sketch.traits.dice("horns").nextLong();
    }

    /** Draws it; {@code snout} is the top of the nose. */
    static void draw(Sketch sketch, Pen skull, Vec2 snout) {
        Headgear gear = new Headgear(sketch, skull);
        switch (sketch.traits.get("horns", Kind.class)) {
            case NONE -> {}
            case NUBS -> gear.pair("horn", (side, pen) -> Horns.NUBS.draw(gear, pen));
            case SWEPT -> gear.pair("horn", (side, pen) -> Horns.SWEPT.draw(gear, pen));
            case BULL -> gear.pair("horn", (side, pen) -> Horns.BULL.draw(gear, pen));
            case RAM -> gear.pair("horn", (side, pen) -> Horns.RAM.draw(gear, pen));
            case SPIRE -> Horns.SPIRE.draw(gear, gear.midline());
            case ANTLERS -> gear.pair("antler", (side, pen) -> Horns.antler(gear, pen));
            case NOSE -> Horns.onNose(gear, snout);
            case CASQUE -> Horns.casque(gear);
            case ANTENNAE -> gear.pair("antenna", (side, pen) -> Antennae.clubbed(gear, side, pen));
            case FEELERS -> gear.pair("antenna", (side, pen) -> Antennae.feathery(gear, side, pen));
            case PLUME -> Antennae.plume(gear);
            case LURE -> Antennae.lure(gear);
        }
    }

    /** Returns a pen for a horn on the midline. Its layer is its own, so that marks on the face do not stain it. */
    Pen midline() {
        return skull.on(skull.joint(), Tier.MIDLINE.behind("horn"));
    }

    /** Draws a part on each side. The far one is set forward and tilted, so that it shows. */
    private void pair(String part, BiConsumer<Side, Pen> drawing) {
        for (Side side : Side.values()) {
            Pen pen = skull.on(skull.joint(), side.piece(part, Tier.HORN));
            drawing.accept(side, pen.moved(side.far(0.3), side.far(-0.02), side.far(-0.2), 1));
        }
    }
}
