package dev.bestiary.internal.pipeline.mesh;

import dev.bestiary.internal.pipeline.field.CostLimit;
import dev.bestiary.internal.pipeline.field.LayerField;
import dev.bestiary.internal.pipeline.outline.Outline;
import dev.bestiary.options.Options;

/**
 * The flat triangles of one layer.
 *
 * @param points x, y pairs: the outline's first, then the interior's. Each is exactly a float
 * @param triangles three point indices each, anticlockwise
 */
@SuppressWarnings("ArrayRecordComponent") // Flat arrays for speed; never compared, and never written again.
public record Patch(double[] points, int[] triangles) {
    public static Patch of(Outline outline, LayerField layer, Options options) {
        InteriorPoints points = new InteriorPoints(outline, layer, options.interiorSpacing());
        switch (options.interior()) {
            case NONE -> {}
            case BALL_CENTERS -> points.addCenters();
            case GRID -> points.addGrid(outline.bounds());
            case GRADED -> points.addGraded();
        }
        double[] coordinates = points.coordinates();
        // The estimate that comes first can be too low, and the triangulator would run out of memory.
        if (coordinates.length / 2 > CostLimit.MOST_VERTICES) {
            throw new IllegalArgumentException("layer \"" + layer.layer().name() + "\" would have "
                    + coordinates.length / 2 + " vertices, but the limit is " + CostLimit.MOST_VERTICES
                    + ": give it fewer parts, or make the mesh coarser");
        }
        return Triangulator.triangulate(coordinates, points.nextOnOutline());
    }

    public int size() {
        return points.length / 2;
    }

    public double x(int point) {
        return points[2 * point];
    }

    public double y(int point) {
        return points[2 * point + 1];
    }
}
