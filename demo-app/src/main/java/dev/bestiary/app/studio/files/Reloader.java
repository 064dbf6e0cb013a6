package dev.bestiary.app.studio.files;

import dev.bestiary.app.studio.files.Prompts.Answer;
import dev.bestiary.app.studio.files.Prompts.Question;
import dev.bestiary.app.studio.work.Status;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.app.studio.work.Workshop;
import dev.bestiary.file.CreatureFile;
import dev.bestiary.options.Options;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Follows the open file on disk. A file counts as changed only if it holds another creature than it did. */
final class Reloader {
    private static final float PERIOD = 0.2f;

    /** What became of a document's file, and what it was known to hold before. Without contents, it is gone. */
    private record News(
            OpenDocument document,
            Path path,
            Optional<CreatureFile> before,
            @Nullable CreatureFile contents) {}

    private final Workshop workshop;
    private final Documents documents;
    private final Status status;
    private final Prompts prompts;
    private final JobQueue jobs = new JobQueue("reload");
    private Watcher watcher = new Watcher();
    private @Nullable OpenDocument watched;
    private @Nullable News news;
    private boolean broken;
    private float waited;

    Reloader(Workshop workshop, Documents documents, Status status, Prompts prompts) {
        this.workshop = workshop;
        this.documents = documents;
        this.status = status;
        this.prompts = prompts;
    }

    /** Must not be called while a save is under way, whose file it would take for somebody else's. */
    void update(float seconds) {
        jobs.poll();
        if (news != null && prompts.isFree()) {
            take(news);
            news = null;
        }
        OpenDocument document = documents.current();
        if (!document.equals(watched)) {
            watched = document;
            watcher = new Watcher();
            broken = false;
        }
        waited += seconds;
        if (waited >= PERIOD && !jobs.isBusy()) {
            waited = 0;
            document.path().ifPresent(path -> look(document, path));
        }
    }

    void close() {
        jobs.close();
    }

    private void look(OpenDocument document, Path path) {
        Watcher eye = watcher;
        Optional<CreatureFile> before = document.stored();
        Options options = workshop.work().options();
        jobs.run(
                () -> switch (eye.look(path)) {
                    case NOTHING -> Optional.<News>empty();
                    case GONE -> Optional.of(new News(document, path, before, null));
                    case TOUCHED -> Optional.of(new News(document, path, before, read(path, before, options)));
                },
                found -> news = found.orElse(news),
                reason -> {
                    news = null;
                    broken = true;
                    status.complain(reason);
                });
    }

    private static CreatureFile read(Path path, Optional<CreatureFile> before, Options options) throws IOException {
        CreatureFile contents = CreatureFile.read(path);
        if (!before.equals(Optional.of(contents))) {
            LoadedFile.prove(path.toString(), contents.blueprint(), options);
        }
        return contents;
    }

    private void take(News found) {
        OpenDocument document = found.document();
        if (!document.equals(documents.current())
                || !document.path().equals(Optional.of(found.path()))
                || !document.stored().equals(found.before())) {
            watcher = new Watcher(); // A save or another file has overtaken it, so look afresh.
            return;
        }
        CreatureFile contents = found.contents();
        if (contents == null) {
            document.lose();
            documents.changed();
            broken = true;
            status.complain(found.path() + " is no longer on disk. Save to write it again.");
            return;
        }
        boolean changed = !found.before().equals(Optional.of(contents));
        boolean unsaved = document.isEdited(workshop.work());
        if (changed || broken) {
            document.store(found.path(), contents, LoadedFile.into(workshop.work(), contents));
            documents.changed();
        }
        if (changed && unsaved && documents.isUnsaved()) {
            prompts.ask(new Question(
                    "The file has changed",
                    documents.name() + " has changed on disk, and you have unsaved work on it here.",
                    List.of(
                            new Answer("Keep mine", "Saving will replace what is on disk (Enter)", () -> {}),
                            new Answer("Reload", "Takes what is on disk", () -> reload(document, contents)))));
        } else if (changed) {
            reload(document, contents);
        } else if (broken) {
            status.say(documents.name() + " is as it was");
        }
        broken = false;
    }

    private void reload(OpenDocument document, CreatureFile contents) {
        Work work = LoadedFile.into(workshop.work(), contents);
        documents.begin("reload", work, document);
        status.say("Reloaded " + documents.name());
        document.path().ifPresent(path -> jobs.run(() -> Warnings.of(path), status::warn, status::complain));
    }
}
