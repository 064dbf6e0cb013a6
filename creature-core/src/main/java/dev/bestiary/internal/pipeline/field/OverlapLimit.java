package dev.bestiary.internal.pipeline.field;

import dev.bestiary.geometry.Bounds;
import java.util.List;

/** Refuses parts that lie so deep on each other that every sample would have to visit hundreds of them. */
final class OverlapLimit {
    /** The most places that sources may take up in the cells of all grids. */
    private static final int MOST_ENTRIES = 3_000_000;

    private static final int MOST_IN_A_CELL = 2048;

    /** The most details that may cover a layer, on average. */
    private static final double DEEPEST = 256;

    /** A sheet with this many corners costs as much as one more detail. */
    private static final double CORNERS_PER_DETAIL = 16;

    private int entries;

    /** Checks one grid while it fills. */
    static void checkGrid(int entries, int inTheCell, Source source) {
        if (inTheCell > MOST_IN_A_CELL) {
            throw refusal(source.x, source.y);
        }
        checkEntries(entries);
    }

    /** Counts a mass toward the whole creature's limit, and returns it. */
    <M extends Mass> M counted(M mass) {
        entries += mass instanceof Flesh flesh ? flesh.gridEntries() : 0;
        checkEntries(entries);
        return mass;
    }

    static void checkDepth(List<Mass> solids, List<Mass> masses) {
        Bounds layer = solids.stream().map(Mass::bounds).reduce(Bounds.EMPTY, Bounds::union);
        double depth = 0;
        for (Mass mass : masses) {
            double cost = 1 + (mass instanceof Sheet sheet ? sheet.corners().size() / CORNERS_PER_DETAIL : 0);
            depth += cost
                    * Math.min(1, mass.bounds().width() / layer.width())
                    * Math.min(1, mass.bounds().height() / layer.height());
        }
        if (depth > DEEPEST) {
            throw refusal(layer.center().x(), layer.center().y());
        }
    }

    private static void checkEntries(int entries) {
        if (entries > MOST_ENTRIES) {
            throw new IllegalArgumentException(
                    "the bones and details are too many, or overlap too much: their straight pieces fill more than the limit of "
                            + MOST_ENTRIES + " cells of the field. A curve has up to 24 pieces, and a capsule one");
        }
    }

    private static IllegalArgumentException refusal(double x, double y) {
        return new IllegalArgumentException("too many bones, details or eyes overlap near [" + (float) x + ", "
                + (float) y + "]: the limit is a few hundred deep");
    }
}
