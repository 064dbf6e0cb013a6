package dev.bestiary.internal.pipeline.paint;

import dev.bestiary.internal.pipeline.field.Sampler;
import dev.bestiary.internal.pipeline.field.Samples;
import java.util.Arrays;

/** The working memory that all of a creature's masses use in turn. */
final class Scratch {
    final Sampler sampler = new Sampler();
    /** The block of nodes in hand, on the mass itself and on the body that it grows from. */
    final Samples own = new Samples();

    final Samples beneath = new Samples();

    /** A block's rows, and the last row of the block before it. */
    private final NodeRow[] rows = new NodeRow[Samples.SIDE + 1];

    Scratch() {
        Arrays.setAll(rows, row -> new NodeRow());
    }

    /** Returns the store for a row of a lattice. */
    NodeRow row(int row) {
        return rows[row % rows.length];
    }
}
