package dev.bestiary.sprite;

import dev.bestiary.Bitmap;
import dev.bestiary.internal.sprite.StockSprites;
import java.util.List;
import java.util.Objects;

/** Draws one kind of scenery. A game adds its own by implementing this, or from a picture. */
@FunctionalInterface
public interface Sprite {
    /**
     * Draws one on a clear background, filling the size, and standing on the middle of the bottom edge. The same
     * arguments must give the same picture, on any thread.
     */
    Bitmap draw(int width, int height, long seed);

    /** Returns its natural width as a share of its height. */
    default double aspect() {
        return 1;
    }

    /** Returns a stock sprite, or refuses a name that is not among {@link #names()}. */
    static Sprite named(String name) {
        return new StockSprite(StockSprites.named(name));
    }

    static List<String> names() {
        return StockSprites.names();
    }

    /** Returns a sprite that is always one picture, scaled without blending its pixels. */
    static Sprite of(Bitmap picture) {
        return new BitmapSprite(Objects.requireNonNull(picture, "picture"));
    }
}
