package dev.bestiary.biome;

import dev.bestiary.internal.util.Limits;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.sprite.Sprite;
import java.util.Objects;

/**
 * One kind of thing that is scattered over a biome.
 *
 * @param density how many there are in a unit of ground, on average, 0 to 4
 * @param shortest the height of the smallest, in units, at least 0.05
 * @param tallest the height of the largest, at most 8
 */
public record Growth(Sprite sprite, Place place, double density, double shortest, double tallest) {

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
        /** Among the clouds, in the furthest band. */
        SKY
    }

    public Growth {
        Objects.requireNonNull(sprite, "sprite");
        Objects.requireNonNull(place, "place");
        Numbers.require("density", density, 0, 4);
        Numbers.require("the least height", shortest, 0.05, Limits.GROWTH_SIZE);
        Numbers.require("the greatest height", tallest, shortest, Limits.GROWTH_SIZE);
    }

    public Growth withSprite(Sprite sprite) {
        return new Growth(sprite, place, density, shortest, tallest);
    }

    public Growth withPlace(Place place) {
        return new Growth(sprite, place, density, shortest, tallest);
    }

    public Growth withDensity(double density) {
        return new Growth(sprite, place, density, shortest, tallest);
    }

    /** Changes both heights at once, since each bounds the other. */
    public Growth withHeights(double shortest, double tallest) {
        return new Growth(sprite, place, density, shortest, tallest);
    }
}
