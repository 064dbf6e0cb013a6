package dev.bestiary.app.studio.files;

import dev.bestiary.app.studio.work.Handiwork;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.file.CreatureFile;
import dev.bestiary.plan.BodyPlan;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One creature through all its edits: the file that it belongs to, if any, and which state of it is safe. */
final class OpenDocument {
    private @Nullable Path path;
    /** What the file or the example held when it was last read or written. */
    private @Nullable CreatureFile stored;
    /** The work that can be had again from there. */
    private @Nullable Work safe;

    private boolean gone;

    Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    Optional<CreatureFile> stored() {
        return Optional.ofNullable(stored);
    }

    /** Notes what a file holds now, or with no path an example, and the work that it stands for. */
    void store(@Nullable Path file, @Nullable CreatureFile contents, @Nullable Work work) {
        path = file;
        stored = contents;
        safe = work;
        gone = false;
    }

    /** Notes that the file is gone, so that the studio has the only copy. */
    void lose() {
        gone = true;
    }

    /** Tells whether some work would be lost. A seed can be typed again. */
    boolean wouldLose(Work work) {
        return gone || isEdited(work);
    }

    /** Tells whether some work is not what was last read or written. The style and the locks count only in a file. */
    boolean isEdited(Work work) {
        if (safe == null) {
            return path != null || !work.isOfItsSeed() || !Handiwork.in(work).isEmpty();
        }
        boolean sameCreature = safe.blueprint().equals(work.blueprint())
                && Objects.equals(safe.withParts(work.parts()).genome(), work.genome())
                && safe.edits().equals(work.edits());
        boolean sameChoices = safe.options().style() == work.options().style()
                && safe.lockedGenes().equals(work.lockedGenes());
        return !sameCreature || (path != null && !sameChoices);
    }

    /** Returns what saving some work writes. A file that has not been edited gains nothing, not even a style. */
    CreatureFile contents(Work work) {
        if (path != null && stored != null && !isEdited(work)) {
            return stored;
        }
        return creature(work).withStyle(work.options().style());
    }

    private CreatureFile creature(Work work) {
        CreatureFile plain = CreatureFile.of(work.blueprint());
        if (work.genome() != null) {
            return plain.withGenome(work.genome())
                    .withLockedGenes(work.lockedGenes())
                    .withEdits(work.edits());
        }
        // The genome of a game's own plan means nothing here, and must still survive a save.
        return stored().filter(file -> BodyPlan.stock().stream()
                        .allMatch(plan -> file.genome(plan.genes()).isEmpty()))
                .map(file -> file.withBlueprint(work.blueprint()))
                .orElse(plain);
    }
}
