package dev.bestiary.app.studio.files;

import dev.bestiary.app.studio.work.Work;
import dev.bestiary.app.studio.work.Workshop;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Knows which document each step of the history belongs to, so that undo brings back the file with the creature. A new
 * seed or plan starts a new document: a reroll must never be saved over the file that was open.
 */
final class Documents {
    /** It goes by identity, since equal work may belong to two files, and lasts while the history holds the work. */
    private record Step(WeakReference<Work> work, Document document) {}

    private final Workshop workshop;
    private final List<Step> steps = new ArrayList<>();
    /** Documents with unsaved handiwork that a new creature took the place of, and how each was left. */
    private final Map<Document, Work> leftBehind = new LinkedHashMap<>();

    private Document current = new Document();
    private Work last;
    private @Nullable Boolean unsaved;

    Documents(Workshop workshop) {
        this.workshop = workshop;
        last = workshop.work();
        note();
    }

    @SuppressWarnings("ReferenceEquality") // See Step.
    Document current() {
        Work work = workshop.work();
        if (work != last) {
            Document before = current;
            current = ownerOf(work).orElseGet(() -> isNewCreature(work) ? new Document() : current);
            if (!current.equals(before)
                    && before.wouldLose(last)
                    && (before.path().isPresent() || last.isSculpted())) {
                leftBehind.put(before, last);
            }
            leftBehind.remove(current);
            last = work;
            note();
            unsaved = null;
        }
        return current;
    }

    /** Makes some work the present one, as a step that can be undone. */
    void begin(String step, Work work, Document document) {
        current();
        workshop.edit(step, any -> work);
        last = workshop.work();
        current = document;
        leftBehind.remove(document);
        note();
        changed();
    }

    /** Returns unsaved handiwork that is no longer on the stage. Genes that were only tried out do not count. */
    Optional<Map.Entry<Document, Work>> leftBehind() {
        current();
        return leftBehind.entrySet().stream().findFirst().map(entry -> Map.entry(entry.getKey(), entry.getValue()));
    }

    /** Hears that a document's file has changed. */
    void changed() {
        unsaved = null;
    }

    boolean isUnsaved() {
        Document document = current();
        if (unsaved == null) {
            unsaved = document.wouldLose(last);
        }
        return unsaved;
    }

    /** Returns the file's name, or else the creature's. */
    String name() {
        return current()
                .path()
                .map(Path::getFileName)
                .map(Path::toString)
                .orElse(workshop.work().blueprint().name());
    }

    /** A file has no seed, so growing the seed that was there before it was opened is a new creature too. */
    private boolean isNewCreature(Work work) {
        return !work.seed().equals(last.seed())
                || !work.plan().equals(last.plan())
                || (work.isOfItsSeed() && !last.isOfItsSeed());
    }

    private Optional<Document> ownerOf(Work work) {
        return steps.stream()
                .filter(step -> step.work().refersTo(work))
                .map(Step::document)
                .findFirst();
    }

    private void note() {
        steps.removeIf(step -> step.work().refersTo(null) || step.work().refersTo(last));
        steps.add(new Step(new WeakReference<>(last), current));
    }
}
