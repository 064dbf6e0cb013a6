package dev.bestiary.sprite;

import dev.bestiary.Bitmap;
import java.util.Arrays;
import java.util.List;

/** Draws one kind of scenery. A game adds its own by implementing this, or from a picture. */
@FunctionalInterface
public interface Sprite {
    /** The most pixels on a side that a stock sprite draws. */
    int LARGEST = 4096;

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
        return StockSprites.named(name);
    }

    static List<String> names() {
        return StockSprites.names();
    }

    /** Returns a sprite that is always one picture, scaled without blending its pixels. */
    static Sprite of(Bitmap picture) {
        return new Sprite() {
            @Override
            public Bitmap draw(int width, int height, long seed) {
                Figure.requireSize(width, height);
                int[] argb = new int[width * height];
                Arrays.setAll(
                        argb,
                        i -> picture.argb((int) ((i % width + 0.5) * picture.width() / width), (int)
                                ((Math.floorDiv(i, width) + 0.5) * picture.height() / height)));
                return Bitmap.of(width, height, argb);
            }

            @Override
            public double aspect() {
                return (double) picture.width() / picture.height();
            }
        };
    }
}
