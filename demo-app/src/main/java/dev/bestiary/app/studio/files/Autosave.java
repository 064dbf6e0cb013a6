package dev.bestiary.app.studio.files;

import dev.bestiary.app.studio.work.Status;
import dev.bestiary.app.studio.work.Workshop;
import dev.bestiary.file.CreatureFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps a copy of the work for as long as it is unsaved. */
final class Autosave {
    private static final float PERIOD = 1;

    private record Copy(CreatureFile contents, @Nullable Path origin) {}

    private final Path folder;
    private final Workshop workshop;
    private final Documents documents;
    private final Status status;
    private final JobQueue jobs = new JobQueue("autosave");
    /** Only the jobs' thread touches it. */
    private @Nullable AutosaveSlot slot;

    private @Nullable Copy kept;
    private boolean failing;
    private float waited;

    Autosave(Path folder, Workshop workshop, Documents documents, Status status) {
        this.folder = folder;
        this.workshop = workshop;
        this.documents = documents;
        this.status = status;
    }

    void update(float seconds) {
        jobs.poll();
        waited += seconds;
        // Work that is still being generated may yet be refused, and must not replace a good copy.
        if (waited >= PERIOD && !jobs.isBusy() && !workshop.isBusy()) {
            waited = 0;
            Copy wanted = wanted();
            if (failing || !Objects.equals(wanted, kept)) {
                keep(wanted);
            }
        }
    }

    /** Makes an abandoned copy its own, once its work is the present one. So there is a copy at every moment. */
    void inherit(AutosaveSlot abandoned) {
        jobs.perform(
                () -> {
                    write(null);
                    slot = abandoned;
                },
                () -> {},
                status::complain);
        keep(wanted());
    }

    /** Leaves a copy of unsaved work behind, unless the user has given that work up. */
    void close(boolean givenUp) {
        keep(givenUp ? null : wanted());
        jobs.perform(
                () -> {
                    if (slot != null) {
                        slot.close();
                    }
                },
                () -> {},
                status::complain);
        jobs.close();
    }

    private @Nullable Copy wanted() {
        OpenDocument document = documents.current();
        return documents.isUnsaved()
                ? new Copy(document.contents(workshop.work()), document.path().orElse(null))
                : null;
    }

    private void keep(@Nullable Copy copy) {
        kept = copy;
        jobs.perform(() -> write(copy), () -> failing = false, reason -> {
            if (!failing) {
                status.complain("Unsaved work would not survive a crash: " + reason);
            }
            failing = true;
        });
    }

    private void write(@Nullable Copy copy) throws IOException {
        if (copy != null) {
            slot = slot == null ? AutosaveSlot.create(folder) : slot;
            slot.write(copy.contents(), copy.origin());
        } else if (slot != null) {
            slot.discard();
            slot = null;
        }
    }
}
