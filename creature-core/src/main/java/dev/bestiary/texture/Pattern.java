package dev.bestiary.texture;

/** A grey for each point of the unit square: x runs right and y down. */
interface Pattern {
    double at(double x, double y);

    /** Samples the pattern at the centre of each pixel. */
    default Raster render(int size) {
        float[] values = new float[size * size];
        for (int row = 0; row < size; row++) {
            renderRow(values, row, size);
        }
        return new Raster(size, size, values);
    }

    private void renderRow(float[] values, int row, int size) {
        for (int column = 0; column < size; column++) {
            values[row * size + column] = (float) at((column + 0.5) / size, (row + 0.5) / size);
        }
    }

    /** Returns 1 on a mark's middle, 0.5 at {@code halfWidth} from it, and 0 at twice that. */
    static double ramp(double distance, double halfWidth) {
        return 1 - distance / (2 * halfWidth);
    }
}
