package dev.bestiary.internal.pipeline.outline;

import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.field.Flesh;
import dev.bestiary.internal.pipeline.field.LayerField;
import dev.bestiary.internal.pipeline.field.Mass;
import dev.bestiary.internal.pipeline.field.Scale;
import dev.bestiary.internal.pipeline.field.Sheet;
import dev.bestiary.internal.pipeline.field.Source;
import dev.bestiary.internal.util.Doubles;

/** What the tracer must know of a layer so that it misses nothing: how fine a grid to use, and where flesh is. */
final class TraceHints {
    /** A grid this fine, in radii, has a connected run of nodes inside any cone. */
    private static final double CELL_IN_CONE = 1.35;
    /** The neck between two metaballs can be as narrow as 0.43 of their radius. */
    private static final double CELL_IN_BALL = 0.58;
    /** The coarsest grid, as a share of the thickest flesh. */
    private static final double CELL_IN_THICKEST = 0.4;

    private TraceHints() {}

    static double cellSize(LayerField layer, Scale scale, double step) {
        double cell = Math.min(step, scale.coarsest());
        double thickest = 0;
        for (Mass mass : layer.solids()) {
            thickest = Math.max(thickest, mass.thickest());
            if (mass instanceof Flesh flesh) {
                for (Source source : flesh.sources()) {
                    cell = Math.min(cell, source.thinnest() * (source.isBall() ? CELL_IN_BALL : CELL_IN_CONE));
                }
            } else if (mass instanceof Sheet sheet) {
                cell = Math.min(cell, sheet.rounding() * CELL_IN_CONE);
            }
        }
        return Math.min(cell, CELL_IN_THICKEST * thickest);
    }

    /** Returns x, y pairs, with at least one in each separate piece. */
    static double[] inside(LayerField layer) {
        Doubles points = new Doubles();
        for (Mass mass : layer.solids()) {
            if (mass instanceof Flesh flesh) {
                Source last = null;
                for (Source source : flesh.sources()) {
                    if (last == null || !source.continues(last)) {
                        points.add(source.x, source.y);
                    }
                    last = source;
                }
            } else if (mass instanceof Sheet sheet) {
                Vec2 corner = sheet.corners().get(0);
                points.add(corner.x(), corner.y());
            }
        }
        return points.toArray();
    }
}
