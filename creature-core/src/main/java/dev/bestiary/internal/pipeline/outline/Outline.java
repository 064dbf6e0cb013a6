package dev.bestiary.internal.pipeline.outline;

import dev.bestiary.geometry.Bounds;
import dev.bestiary.internal.pipeline.field.LayerField;
import dev.bestiary.internal.pipeline.field.Scale;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.options.Options;
import java.util.Arrays;
import java.util.List;

/**
 * The contours of one layer. No two cross.
 *
 * @param contours closed loops of x, y pairs with the flesh on their left: pieces run anticlockwise, holes clockwise
 */
public record Outline(List<double[]> contours) {
    /** The tolerance is made for this step, and follows the square of any other. */
    private static final double USUAL_STEP = 0.1;

    private static final int ATTEMPTS = 3;

    /** Traces a layer's silhouette, grown by {@code margin}. */
    public static Outline trace(LayerField layer, Scale scale, double margin, Options options) {
        double cell = TraceHints.cellSize(layer, scale, options.outlineStep());
        Tracer tracer = new Tracer((x, y) -> layer.distance(x, y) - margin, cell, options.interpolation());
        List<double[]> traced = tracer.trace(TraceHints.inside(layer), options.outlineStep() / 2);
        if (!options.interpolation()) {
            return new Outline(traced);
        }
        double coarseness = options.outlineStep() / USUAL_STEP;
        double tolerance = scale.tolerance() * coarseness * coarseness;
        for (int attempt = 0; attempt < ATTEMPTS; attempt++, tolerance /= 8) {
            List<double[]> spaced = Spacing.respace(traced, layer, cell, tolerance, options.outlineStep());
            // A slit may cross itself however finely it is spaced. It alone then stays as it was traced.
            for (int i = 0; i < spaced.size() && attempt == ATTEMPTS - 1; i++) {
                spaced.set(i, Crossings.any(List.of(spaced.get(i))) ? traced.get(i) : spaced.get(i));
            }
            if (!Crossings.any(spaced)) {
                return new Outline(spaced);
            }
        }
        List<double[]> thinned =
                traced.stream().map(contour -> thinned(contour, cell / 2)).toList();
        return new Outline(Crossings.any(thinned) ? traced : thinned);
    }

    /** Drops each point that is nearer than {@code gap} to the one before, for the two would make a sliver. */
    private static double[] thinned(double[] contour, double gap) {
        double[] kept = contour.clone();
        int end = 2;
        for (int i = 2; i < contour.length; i += 2) {
            if (Numbers.length(contour[i] - kept[end - 2], contour[i + 1] - kept[end - 1]) >= gap) {
                kept[end++] = contour[i];
                kept[end++] = contour[i + 1];
            }
        }
        return end < 6 ? contour : Arrays.copyOf(kept, end);
    }

    public Bounds bounds() {
        double minX = Double.POSITIVE_INFINITY;
        double minY = Double.POSITIVE_INFINITY;
        double maxX = Double.NEGATIVE_INFINITY;
        double maxY = Double.NEGATIVE_INFINITY;
        for (double[] contour : contours) {
            for (int i = 0; i < contour.length; i += 2) {
                minX = Math.min(minX, contour[i]);
                maxX = Math.max(maxX, contour[i]);
                minY = Math.min(minY, contour[i + 1]);
                maxY = Math.max(maxY, contour[i + 1]);
            }
        }
        return new Bounds(minX, minY, maxX, maxY);
    }
}
