package dev.bestiary.internal.pipeline.anatomy.body;

import dev.bestiary.genome.Gene;
import dev.bestiary.internal.pipeline.anatomy.sketch.Sketch;
import dev.bestiary.internal.pipeline.anatomy.sketch.Traits;

/** What covers the trunk. */
public final class Covering {
    /** The kinds of covering. */
    public enum Kind {
        NONE,
        /** Lines across the belly, as a snake has. */
        SCUTES,
        /** A tortoise's dome. */
        SHELL,
        /** A snail's coil. */
        COIL,
        /** A beetle's wing case and shield. */
        CASE,
        /** A row of hard rings. */
        SEGMENTS,
        /** An insect's furry thorax. */
        THORAX,
        /** An ant's thorax, of two hard beads. */
        BEADS,
        WOOL,
        /** A lion's ring of hair. */
        RUFF;

        /** Tells whether the creature is built like an insect, of hard parts that each have an outline. */
        public boolean isJointed() {
            return this == CASE || this == SEGMENTS || this == THORAX || this == BEADS;
        }

        /** Tells whether it leaves the back free for a crest. */
        public boolean leavesBack() {
            return this == NONE || this == SCUTES || this == SEGMENTS || this == RUFF;
        }
    }

    public static final Gene GENE = Traits.choice("covering", Gene.Group.BODY, Kind.values());

    private Covering() {}

    public static Kind kind(Traits traits) {
        return traits.get("covering", Kind.class);
    }

    /** Covers a back, which is the trunk and any tail that runs on from it. */
    public static void grow(Sketch sketch, Centerline back, Spine spine, Neck neck) {
        switch (kind(sketch.traits)) {
            case NONE -> {}
            case SCUTES -> Plating.scutes(sketch, back.then(neck.run()));
            case SEGMENTS -> Plating.segments(sketch, back.then(neck.run()));
            case BEADS -> Plating.beads(sketch, spine.trunk());
            case SHELL -> Carapace.draw(sketch, spine);
            case COIL -> SnailShell.draw(sketch, spine);
            case CASE -> WingCase.draw(sketch, spine);
            case THORAX -> Fur.thorax(sketch, spine.trunk());
            case WOOL -> Fur.wool(sketch, spine);
            case RUFF -> Fur.ruff(sketch, neck.skull());
        }
    }
}
