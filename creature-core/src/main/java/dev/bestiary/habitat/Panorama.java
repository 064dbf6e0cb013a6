package dev.bestiary.habitat;

import dev.bestiary.Bitmap;
import dev.bestiary.internal.scenery.Pixels;
import dev.bestiary.internal.scenery.Shades;
import dev.bestiary.internal.util.Numbers;

/** Lays the sky and the bands of a stretch of world over each other. */
final class Panorama {
    static final double BOTTOM = -4;
    private static final double TOP = 8.5;
    private static final double WIDEST = 400;
    private static final double FURTHEST = 1e12;

    private Panorama() {}

    static Bitmap paint(Habitat habitat, double middleX, double width) {
        Numbers.require("the panorama's middle", middleX, -FURTHEST, FURTHEST);
        Numbers.require("the panorama's width", width, 1, WIDEST);
        Pixels canvas = new Pixels(pixels(width), pixels(TOP - BOTTOM));
        for (int y = 0; y < canvas.height(); y++) {
            int sky = Shades.of(habitat.sky(middleX, BOTTOM + (y + 0.5) / Habitat.PIXELS_PER_UNIT));
            for (int x = 0; x < canvas.width(); x++) {
                canvas.set(x, y, sky);
            }
        }
        for (Band band : Band.values()) {
            long left = Math.round(middleX * band.parallax() * Habitat.PIXELS_PER_UNIT) - canvas.width() / 2;
            int row = pixels(band.bottom() - BOTTOM);
            long last = Math.floorDiv(left + canvas.width() - 1, Habitat.CHUNK_WIDTH);
            for (long index = Math.floorDiv(left, Habitat.CHUNK_WIDTH); index <= last; index++) {
                Pixels chunk = Pixels.of(habitat.chunk(band, index));
                int start = (int) (index * Habitat.CHUNK_WIDTH - left);
                canvas.draw(chunk, start, row);
                for (int x = Math.max(0, start);
                        band.isSolidBelow() && x < Math.min(canvas.width(), start + chunk.width());
                        x++) {
                    canvas.column(x, 0, row, chunk.get(x - start, 0));
                }
            }
        }
        return canvas.toBitmap();
    }

    private static int pixels(double units) {
        return (int) Math.round(units * Habitat.PIXELS_PER_UNIT);
    }
}
