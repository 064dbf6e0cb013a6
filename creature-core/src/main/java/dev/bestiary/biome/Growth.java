package dev.bestiary.biome;

import dev.bestiary.internal.util.Numbers;
import dev.bestiary.sprite.Sprite;

/**
 * One kind of thing that is scattered over a biome.
 *
 * @param density how many there are in a unit of ground, on average, 0 to 4
 * @param shortest the height of the smallest, in units, at least 0.05
 * @param tallest the height of the largest, at most 8
 */
public record Growth(Sprite sprite, Place place, double density, double shortest, double tallest) {
    /** The greatest height and width of anything that grows, in units. */
    public static final double LARGEST = 8;

    /** Where it is found. */
    public enum Place {
        /** On dry ground, behind the creatures. What is large enough also shows on the hills beyond. */
        LAND,
        /** On dry ground, in front of the creatures. Keep it low. */
        FOREGROUND,
        /** Where the ground meets the water. */
        SHORE,
        /** On the bed, where the water is deep enough to cover it. */
        WATER,
        SKY
    }

    public Growth {
        Numbers.require("density", density, 0, 4);
        Numbers.require("the least height", shortest, 0.05, LARGEST);
        Numbers.require("the greatest height", tallest, shortest, LARGEST);
    }
}
