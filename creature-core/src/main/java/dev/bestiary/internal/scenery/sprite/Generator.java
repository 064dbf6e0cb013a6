package dev.bestiary.internal.scenery.sprite;

import dev.bestiary.Bitmap;
import dev.bestiary.internal.util.Limits;
import dev.bestiary.internal.util.Numbers;

/** The measures of one kind of scenery, which draw it as the public {@code Sprite} promises. */
public sealed interface Generator permits Tree, Rock, Plant, Peaks {
    Bitmap draw(int width, int height, long seed);

    /** Returns its natural width as a share of its height. */
    double aspect();

    static void requireSize(int width, int height) {
        Numbers.require("a sprite's width", width, 1, Limits.SPRITE_SIDE);
        Numbers.require("a sprite's height", height, 1, Limits.SPRITE_SIDE);
    }
}
