package dev.bestiary.internal.pipeline.anatomy.head;

/** The builds of mouth. */
enum Mouth {
    /** A mammal's, with a step below the brow. */
    MUZZLE,
    /** A reptile's, running straight on from the brow. */
    SNOUT,
    /** A fish's. */
    LIPS,
    /** A snout drawn out to a sword. */
    SWORD,
    TRUNK,
    BEAK,
    HOOK,
    BILL,
    MANDIBLES,
    /** Only a small, drawn smile. */
    SMILE
}
