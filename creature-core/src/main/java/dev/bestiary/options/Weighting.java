package dev.bestiary.options;

/** How vertices are tied to joints. */
public enum Weighting {
    /** {@link #DENSITY}, then diffused over the surface so that joints bend without folding. */
    SMOOTHED,
    /** By each bone's share of the density, as in Janno's thesis. */
    DENSITY,
    /** To the four nearest bones by distance, as in Christo's report. */
    NEAREST,
    /** Wholly to the bone with the greatest density. */
    RIGID
}
