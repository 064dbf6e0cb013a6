package dev.bestiary.app.studio.files;

import dev.bestiary.app.studio.work.Work;
import dev.bestiary.app.studio.work.Workshop;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Knows which document each step of the history belongs to, so that undo brings back the file with the creature. Another
 * creature starts a new document: it must never be saved over the file that was open.
 */
final class Documents {
    /** It goes by identity, since equal work may belong to two files, and lasts while the history holds the work. */
    private record Step(WeakReference<Work> work, OpenDocument document) {}

    private final Workshop workshop;
    private final List<Step> steps = new ArrayList<>();
    private OpenDocument current = new OpenDocument();
    private Work last;
    private @Nullable Boolean unsaved;

    Documents(Workshop workshop) {
        this.workshop = workshop;
        last = workshop.work();
        note();
    }

    @SuppressWarnings("ReferenceEquality") // See Step.
    OpenDocument current() {
        Work work = workshop.work();
        if (work != last) {
            current = ownerOf(work)
                    .orElseGet(() -> work.identity().equals(last.identity()) ? current : new OpenDocument());
            last = work;
            note();
            unsaved = null;
        }
        return current;
    }

    /** Makes some work the present one, as a step that can be undone. */
    void begin(String step, Work work, OpenDocument document) {
        current();
        // The file that the studio starts on is there already, and must not become a step.
        if (!work.withIdentity(last.identity()).equals(last)) {
            workshop.impose(step, work);
        }
        last = workshop.work();
        current = document;
        note();
        changed();
    }

    /** Hears that a document's file has changed. */
    void changed() {
        unsaved = null;
    }

    boolean isUnsaved() {
        OpenDocument document = current();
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

    private Optional<OpenDocument> ownerOf(Work work) {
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
