package dev.bestiary.sprite;

import dev.bestiary.Bitmap;
import dev.bestiary.internal.scenery.sprite.StockSprites;
import java.util.List;
import java.util.Objects;

/**
 * Draws one kind of scenery. A game adds its own by implementing this, or from a picture. A biome's file can change the
 * measures and the colours of a stock one.
 */
@FunctionalInterface
public interface Sprite {
    /**
     * Draws one on a clear background, filling the size, and standing on the middle of the bottom edge. The picture
     * must have exactly this size. The same arguments must give the same picture, and several threads may ask at once.
     *
     * @param width in pixels. The library's sprites draw 1 to 4096 on each side
     */
    Bitmap draw(int width, int height, long seed);

    /** Returns its natural width as a share of its height, above 0. A habitat asks for pictures of this shape. */
    default double aspect() {
        return 1;
    }

    /** Returns the stock sprite of a name, in any letter case, or refuses the name and lists the right ones. */
    static Sprite named(String name) {
        return new StockSprite(StockSprites.named(name));
    }

    /** Returns the names of the sprites that come with the library. */
    static List<String> names() {
        return StockSprites.names();
    }

    /** Returns a sprite that is always one picture, scaled without blending its pixels. */
    static Sprite of(Bitmap picture) {
        return new BitmapSprite(Objects.requireNonNull(picture, "picture"));
    }
}
