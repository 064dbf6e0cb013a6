package dev.bestiary.options;

/** How vertices get their z. */
public enum Depth {
    /** Each layer has a band of its own, and within it each limb lies in front of the body. */
    LAYERED,
    /** Higher is nearer, as in the thesis: a raised limb slides behind the body. */
    HEIGHT,
    /** All 0, so that overlapping limbs fight for the same pixels. */
    FLAT
}
