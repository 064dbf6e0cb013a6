package dev.bestiary.texture;

import dev.bestiary.internal.util.Numbers;

/** A black tile on which marks are stamped. They wrap round its edges, and where two meet the lighter wins. */
final class Stamps {
    private final int size;
    private final float[] values;

    Stamps(int size) {
        this.size = size;
        values = new float[size * size];
    }

    /** Stamps a mark, which is drawn around its own origin and is black beyond its reach, at a point of the tile. */
    void stamp(double x, double y, double reachX, double reachY, Pattern mark) {
        int left = Numbers.floor((x - reachX) * size);
        int right = Numbers.floor((x + reachX) * size);
        int bottom = Numbers.floor((y + reachY) * size);
        double pixel = 1.0 / size;
        for (int row = Numbers.floor((y - reachY) * size); row <= bottom; row++) {
            int start = Math.floorMod(row, size) * size;
            int wrapped = Math.floorMod(left, size);
            for (int column = left; column <= right; column++) {
                float value = (float) mark.at((column + 0.5) * pixel - x, (row + 0.5) * pixel - y);
                if (value > values[start + wrapped]) {
                    values[start + wrapped] = value;
                }
                wrapped = wrapped + 1 == size ? 0 : wrapped + 1;
            }
        }
    }

    Raster finish() {
        return new Raster(size, size, values);
    }
}
