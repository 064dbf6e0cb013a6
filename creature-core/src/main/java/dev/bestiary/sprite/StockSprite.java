package dev.bestiary.sprite;

import dev.bestiary.Bitmap;
import dev.bestiary.internal.scenery.sprite.Generator;

/** A sprite that comes with the library. */
record StockSprite(Generator generator) implements Sprite {
    @Override
    public Bitmap draw(int width, int height, long seed) {
        return generator.draw(width, height, seed);
    }

    @Override
    public double aspect() {
        return generator.aspect();
    }
}
