package dev.bestiary.app.studio.files;

import dev.bestiary.app.studio.files.Prompts.Answer;
import dev.bestiary.app.studio.files.Prompts.Question;
import dev.bestiary.app.studio.work.Handiwork;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.app.studio.work.Workshop;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sees that no work is lost without a question. It judges an edit by what it does, so no control can forget to ask. */
final class LossGuard implements Workshop.Guard {
    /** A question about some work, which waits for the end of a drag. */
    private record Held(Work work, Runnable ask) {}

    private final Workshop workshop;
    private final Documents documents;
    private final Saver saver;
    private final Prompts prompts;
    private @Nullable Held held;

    LossGuard(Workshop workshop, Documents documents, Saver saver, Prompts prompts) {
        this.workshop = workshop;
        this.documents = documents;
        this.saver = saver;
        this.prompts = prompts;
    }

    @Override
    public void admit(Work next, Runnable proceed) {
        Work work = workshop.work();
        // A relative that takes all the edits along loses none, but it does leave the file behind.
        boolean inherits = !work.edits().list().isEmpty() && next.edits().equals(work.edits());
        if (!next.identity().equals(work.identity())
                && !(inherits && documents.current().path().isEmpty())
                && keepsCreature()) {
            held = new Held(work, () -> offerToSave("another creature takes its place", proceed));
        } else {
            proceed.run();
        }
    }

    /** Genes that were only tried out, on a creature without a file, are not worth a question. */
    @Override
    public boolean keepsCreature() {
        return documents.isUnsaved()
                && (documents.current().path().isPresent()
                        || !workshop.handiwork().isEmpty());
    }

    void update() {
        if (held != null && prompts.isFree()) {
            Held due = held;
            held = null;
            if (due.work().equals(workshop.work())) {
                due.ask().run();
            }
        }
    }

    /** Goes on once nothing is unsaved, or the user has given it up. */
    void offerToSave(String deed, Runnable proceed) {
        if (!documents.isUnsaved()) {
            proceed.run();
            return;
        }
        Set<Handiwork> handiwork = workshop.handiwork();
        // Where there is a file or an example, some of the handiwork may be safe in that.
        String unsaved = handiwork.isEmpty() || documents.current().stored().isPresent()
                ? " has unsaved changes. Save them before "
                : " is not saved, and would lose its " + Handiwork.words(handiwork) + ". Save it before ";
        prompts.ask(new Question(
                "Save your work?",
                documents.name() + unsaved + deed + "?",
                List.of(
                        // The user can go on editing while a slow save runs, so it asks again if need be.
                        new Answer(
                                "Save",
                                "Saves, and goes on (Enter)",
                                () -> saver.save(() -> offerToSave(deed, proceed))),
                        new Answer("Don't save", "Gives up the changes, and goes on", proceed),
                        Answer.CANCEL)));
    }
}
