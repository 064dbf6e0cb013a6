package dev.bestiary.internal.pipeline.paint;

/**
 * The rectangle of the atlas that one layer is painted in. Its texels are numbered on a grid that runs through the
 * world's origin, so that charts of equal scale agree on where each texel lies.
 *
 * @param left the atlas column of its first texel
 * @param bottom the atlas row of its first texel, from the bottom
 * @param firstColumn the grid column of its first texel
 * @param texelX the width of a texel in world units
 */
public record Chart(
        int left, int bottom, int width, int height, int firstColumn, int firstRow, double texelX, double texelY) {
    /** Returns the place of a world x in the atlas, in texels. */
    public double atlasX(double x) {
        return left + x / texelX - firstColumn;
    }

    /** Returns the place of a world y in the atlas, in texels from the bottom. */
    public double atlasY(double y) {
        return bottom + y / texelY - firstRow;
    }

    double worldX(int column) {
        return (column + 0.5) * texelX;
    }

    double worldY(int row) {
        return (row + 0.5) * texelY;
    }

    double texel() {
        return Math.min(texelX, texelY);
    }

    boolean holds(int column, int row) {
        return column >= firstColumn && column < firstColumn + width && row >= firstRow && row < firstRow + height;
    }

    /** Returns the index of a texel of the grid in an atlas whose rows are stored from the top. */
    int index(int column, int row, int atlasSize) {
        return (atlasSize - 1 - bottom - row + firstRow) * atlasSize + left + column - firstColumn;
    }

    Chart movedTo(int left, int bottom) {
        return new Chart(left, bottom, width, height, firstColumn, firstRow, texelX, texelY);
    }
}
