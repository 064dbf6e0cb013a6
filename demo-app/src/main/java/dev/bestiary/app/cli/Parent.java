package dev.bestiary.app.cli;

import dev.bestiary.file.CreatureFile;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Genome;
import dev.bestiary.plan.BodyPlan;
import java.io.IOException;
import java.nio.file.Path;

/** A file that is bred from, and the stock plan of its genome. */
record Parent(Path path, CreatureFile contents, BodyPlan plan) {
    /** Refuses a file without a genome of a stock plan. */
    static Parent of(Path path, CreatureFile contents, PartOption parts) throws IOException {
        String name = contents.planName()
                .orElseThrow(() -> new IOException(path + ": it has no genome; only a generated creature has genes"));
        try {
            return new Parent(path, contents, parts.addedTo(BodyPlan.named(name)));
        } catch (IllegalArgumentException unknown) {
            throw new IOException(
                    path + ": its genome is of a plan that this program lacks; the plans are "
                            + String.join(", ", new PlanOption.Names()),
                    unknown);
        }
    }

    /** Returns the genome, with the locked genes of a pool of its plan in place of its own. */
    Genome genome(GenePool pool) {
        return contents.genome(pool).orElseThrow();
    }
}
