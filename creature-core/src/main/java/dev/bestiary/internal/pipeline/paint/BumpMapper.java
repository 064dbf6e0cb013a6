package dev.bestiary.internal.pipeline.paint;

/**
 * Tilts normals by the slope of a relief, after Blinn, "Simulation of Wrinkled Surfaces". The slope is the step from the
 * texels to the left and below, so those must have come first.
 */
final class BumpMapper {
    private final Chart chart;
    /** How many bytes a normal leans for a step of 1 in the relief. */
    private final float lean;

    // The latest height in each row and in each column.
    private final float[] leftHeights;
    private final float[] lowerHeights;

    /** Prepares for one mass, on which a relief of 1 is {@code reliefHeight} world units high. */
    BumpMapper(Chart chart, Cell cell, double reliefHeight) {
        this.chart = chart;
        lean = (float) (127.5 * reliefHeight / chart.texel());
        leftHeights = new float[chart.height() + cell.size];
        lowerHeights = new float[chart.width() + cell.size];
    }

    /** Changes the surfaces of a cell's texels, which have these heights. */
    void tilt(Cell cell, float[] heights, int[] surfaces) {
        int left = cell.left - chart.firstColumn();
        int bottom = cell.bottom - chart.firstRow();
        for (int texel = 0; texel < cell.size; texel++) {
            int column = left + cell.column(texel);
            int row = bottom + cell.row(texel);
            int surface = surfaces[texel];
            float height = heights[texel];
            int x = PackedSurface.normalX(surface) - (int) (lean * (height - leftHeights[row]));
            int y = PackedSurface.normalY(surface) - (int) (lean * (height - lowerHeights[column]));
            leftHeights[row] = height;
            lowerHeights[column] = height;
            surfaces[texel] = PackedSurface.withNormal(surface, x, y);
        }
    }
}
