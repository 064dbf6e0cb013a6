package dev.bestiary.app.studio.files;

import dev.bestiary.app.studio.files.Prompts.Answer;
import dev.bestiary.app.studio.files.Prompts.Question;
import dev.bestiary.app.studio.files.Prompts.Request;
import dev.bestiary.app.studio.work.Parts;
import dev.bestiary.app.studio.work.Status;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.app.studio.work.Workshop;
import dev.bestiary.file.CreatureFile;
import dev.bestiary.file.SkinFile;
import dev.bestiary.options.Options;
import dev.bestiary.skin.Skin;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides what comes into the studio, and sees that nothing unsaved leaves it without a question. */
final class FileSession implements AutoCloseable {
    private final Workshop workshop;
    private final Status status;
    private final Prompts prompts;
    private final Path stateFolder;
    private final Documents documents;
    private final Saver saver;
    private final LossGuard guard;
    private final Reloader reloader;
    private final PartFiles partFiles;
    private final Autosave autosave;
    private final JobQueue reads = new JobQueue("open");
    private @Nullable AbandonedWork abandoned;
    private @Nullable Runnable whenWritten;
    private boolean givenUp;

    FileSession(Workshop workshop, Status status, Prompts prompts, Path stateFolder) {
        this.workshop = workshop;
        this.status = status;
        this.prompts = prompts;
        this.stateFolder = stateFolder;
        documents = new Documents(workshop);
        saver = new Saver(workshop, documents, status, prompts);
        guard = new LossGuard(workshop, documents, saver, prompts);
        workshop.setGuard(guard);
        reloader = new Reloader(workshop, documents, status, prompts);
        partFiles = new PartFiles(workshop, status);
        autosave = new Autosave(stateFolder, workshop, documents, status);
        seekAbandoned();
    }

    void update(float seconds) {
        documents.current();
        guard.update();
        reads.poll();
        saver.update();
        if (!saver.isSaving()) {
            reloader.update(seconds);
        }
        partFiles.update(seconds);
        autosave.update(seconds);
        if (whenWritten != null && !saver.isBusy()) {
            Runnable next = whenWritten;
            whenWritten = null;
            next.run();
        }
        if (abandoned != null && prompts.isFree()) {
            offer(abandoned);
            abandoned = null;
        }
    }

    /** Tells whether something that the user asked for is under way. */
    boolean isBusy() {
        return reads.isBusy() || saver.isBusy();
    }

    boolean isUnsaved() {
        return documents.isUnsaved();
    }

    String title() {
        return (isUnsaved() ? "*" : "") + documents.name() + " - Bestiary";
    }

    Saver saver() {
        return saver;
    }

    void open() {
        prompts.choose(
                new Request(
                        "Open",
                        "Open",
                        saver.folder(),
                        "",
                        List.of(FileNames.CREATURE, FileNames.SKIN, Parts.EXTENSION)),
                choice -> open(choice.path()));
    }

    /** Opens a creature, puts on a skin, or takes in a part. It reads before it asks, so a bad file costs no question. */
    void open(Path path) {
        Work work = workshop.work();
        if (FileNames.has(path, FileNames.SKIN)) {
            reads.run(
                    () -> {
                        Skin skin = SkinFile.read(path);
                        LoadedFile.prove(path.toString(), work.withSkin(skin).blueprint(), work.options());
                        return skin;
                    },
                    skin -> {
                        workshop.edit("skin", present -> present.withSkin(skin));
                        status.say("Put on " + path.getFileName());
                    },
                    status::complain);
        } else if (FileNames.has(path, Parts.EXTENSION)) {
            partFiles.open(path);
        } else if (Arrays.stream(Export.values()).anyMatch(format -> FileNames.has(path, format.extension))) {
            status.complain(
                    path.getFileName() + " cannot be opened: the studio opens .creature, .skin and .part files.");
        } else {
            reads.run(() -> LoadedFile.read(path, work.options()), this::replace, status::complain);
        }
    }

    void openExample(String name) {
        reads.run(
                () -> Examples.read(name),
                contents -> guard.offerToSave("opening the " + name, () -> {
                    begin("open " + name, null, contents, LoadedFile.into(workshop.work(), contents));
                    status.say("Opened the example " + name);
                }),
                status::complain);
    }

    /** Makes a file the open one, without a question. */
    void adopt(LoadedFile file) {
        begin("open " + file.path().getFileName(), file.path(), file.contents(), file.into(workshop.work()));
        saver.remember(file.path());
        status.say("Opened " + file.path());
        reads.run(() -> Warnings.of(file.path()), status::warn, status::complain);
    }

    /** Lets writes finish, asks about unsaved work, and then quits. A write that fails keeps the studio open. */
    void leave(Runnable quit) {
        Runnable ask = () -> guard.offerToSave("closing", () -> {
            givenUp = true;
            quit.run();
        });
        if (saver.isBusy() && whenWritten == null) {
            int failures = saver.failures();
            status.say("Closing when the file is written…");
            whenWritten = () -> {
                if (saver.failures() == failures) {
                    ask.run();
                }
            };
        } else {
            whenWritten = null;
            ask.run();
        }
    }

    @Override
    public void close() {
        autosave.close(givenUp);
        saver.close();
        reloader.close();
        partFiles.close();
        reads.close();
    }

    private void replace(LoadedFile file) {
        int writes = saver.writes();
        guard.offerToSave("opening " + file.path().getFileName(), () -> {
            if (saver.writes() == writes) {
                adopt(file);
            } else {
                open(file.path()); // The answer's save may have been to this very file.
            }
        });
    }

    private void begin(String step, @Nullable Path path, CreatureFile contents, Work work) {
        OpenDocument document = new OpenDocument();
        document.store(path, contents, work);
        documents.begin(step, work, document);
    }

    private void seekAbandoned() {
        Options options = workshop.work().options();
        reads.run(
                () -> AbandonedWork.find(stateFolder, options),
                found -> abandoned = found.orElse(null),
                reason -> status.complain("Unsaved work could not be recovered: " + reason));
    }

    private void offer(AbandonedWork found) {
        prompts.ask(new Question(
                "Recover your work?",
                found.description(),
                List.of(
                        new Answer(
                                "Recover",
                                "Opens it, still unsaved (Enter)",
                                () -> guard.offerToSave("recovering", () -> recover(found))),
                        new Answer("Discard", "Deletes it for good", () -> discard(found)),
                        new Answer("Later", "Asks again at the next start (Esc)", () -> {}))));
    }

    private void recover(AbandonedWork found) {
        OpenDocument document = new OpenDocument();
        document.store(found.origin(), found.stored() == null ? found.contents() : found.stored(), null);
        documents.begin("recover", LoadedFile.into(workshop.work(), found.contents()), document);
        autosave.inherit(found.slot());
        status.say("Recovered " + documents.name() + ". It is not saved yet");
    }

    private void discard(AbandonedWork found) {
        reads.perform(found.slot()::discard, this::seekAbandoned, status::complain);
    }
}
