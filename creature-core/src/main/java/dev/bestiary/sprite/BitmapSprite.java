package dev.bestiary.sprite;

import dev.bestiary.Bitmap;
import dev.bestiary.internal.scenery.sprite.Generator;

/** One picture at any size: each pixel takes the colour that lies under its centre, and a clear one has none. */
record BitmapSprite(Bitmap picture) implements Sprite {
    @Override
    public Bitmap draw(int width, int height, long seed) {
        Generator.requireSize(width, height);
        int[] argb = new int[width * height];
        for (int y = 0; y < height; y++) {
            int row = (int) ((y + 0.5) * picture.height() / height);
            for (int x = 0; x < width; x++) {
                int color = picture.argb((int) ((x + 0.5) * picture.width() / width), row);
                argb[y * width + x] = color >>> 24 == 0 ? 0 : color;
            }
        }
        return Bitmap.of(width, height, argb);
    }

    @Override
    public double aspect() {
        return (double) picture.width() / picture.height();
    }
}
