package dev.bestiary.habitat;

import dev.bestiary.biome.Biome;

/**
 * The country at one place: two neighbouring biomes, mixed.
 *
 * @param ratio 0 where it is all the left one, and 1 where it is all the right one
 */
public record Blend(Biome left, Biome right, double ratio) {
    /** Returns the biome that there is more of. */
    public Biome main() {
        return ratio < 0.5 ? left : right;
    }
}
