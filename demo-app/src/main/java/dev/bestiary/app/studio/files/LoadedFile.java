package dev.bestiary.app.studio.files;

import dev.bestiary.Creature;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.app.studio.work.Workshop;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.file.CreatureFile;
import dev.bestiary.genome.Genome;
import dev.bestiary.options.Options;
import dev.bestiary.options.Style;
import dev.bestiary.plan.BodyPlan;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A file that has been read, and is known to give a creature.
 *
 * @param style the style that the user asked for, in place of the file's own
 */
public record LoadedFile(
        Path path, CreatureFile contents, @Nullable Style style) {
    /**
     * Reads a file, and generates its creature once as a trial. It is too slow for the render thread.
     *
     * @throws IOException with a message that names the file and the cause
     */
    public static LoadedFile read(Path path, Options options) throws IOException {
        CreatureFile contents = CreatureFile.read(path);
        prove(path.toString(), contents.blueprint(), options);
        return new LoadedFile(path.toAbsolutePath(), contents, null);
    }

    /** Refuses a blueprint that gives no creature, with a message that starts with a subject. */
    static void prove(String subject, Blueprint blueprint, Options options) throws IOException {
        try {
            Creature.of(blueprint, options.withTextureSize(Workshop.DRAFT_SIZE));
        } catch (IllegalArgumentException refusal) {
            throw new IOException(subject + ": " + refusal.getMessage(), refusal);
        }
    }

    public LoadedFile shownIn(Style asked) {
        return new LoadedFile(path, contents, asked);
    }

    /** Returns the work with this file's creature, genome, plan, locks and style in place of its own. */
    public Work into(Work work) {
        return into(work, style == null ? contents : contents.withStyle(style));
    }

    static Work into(Work work, CreatureFile contents) {
        Work styled = contents.style().map(work::withStyle).orElse(work);
        for (BodyPlan plan : work.parts().plans()) {
            Optional<Genome> genome = contents.genome(plan.genes());
            if (genome.isPresent()) {
                return styled.replaced(plan, genome.get(), contents.edits())
                        .withBlueprint(contents.blueprint())
                        .withLocks(work.locks().with(plan, contents.lockedGenes()));
            }
        }
        return styled.handMade(contents.blueprint());
    }
}
