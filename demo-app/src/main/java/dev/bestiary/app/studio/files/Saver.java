package dev.bestiary.app.studio.files;

import dev.bestiary.app.studio.files.Prompts.Answer;
import dev.bestiary.app.studio.files.Prompts.Question;
import dev.bestiary.app.studio.files.Prompts.Request;
import dev.bestiary.app.studio.work.Status;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.app.studio.work.Workshop;
import dev.bestiary.file.AtomicFile;
import dev.bestiary.file.CreatureFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Saves and exports: finds out where, asks before it replaces a file, and writes. */
final class Saver {
    private final Workshop workshop;
    private final Documents documents;
    private final Status status;
    private final Prompts prompts;
    private final JobQueue saves = new JobQueue("save");
    private final JobQueue exports = new JobQueue("export");
    private @Nullable Path lastFolder;
    private int writes;
    private int failures;

    Saver(Workshop workshop, Documents documents, Status status, Prompts prompts) {
        this.workshop = workshop;
        this.documents = documents;
        this.status = status;
        this.prompts = prompts;
    }

    /** Returns where a file dialog starts. */
    Path folder() {
        return documents
                .current()
                .path()
                .map(Path::getParent)
                .orElse(lastFolder == null ? Path.of("").toAbsolutePath() : lastFolder);
    }

    void remember(Path file) {
        lastFolder = file.getParent();
    }

    /** Goes on only once the file is written. */
    void save(Runnable then) {
        documents.current().path().ifPresentOrElse(path -> write(path, then), () -> saveAs(then));
    }

    void saveAs(Runnable then) {
        choose("Save as", "Save", FileNames.CREATURE, "", List::of, path -> write(path, then));
    }

    void export(Export format, Export.Settings settings) {
        String suffix = format == Export.SPRITES ? "-sheet" : "";
        choose("Export: " + format.label, "Export", format.extension, suffix, format::files, path -> {
            Work work = workshop.work();
            status.say("Exporting " + path.getFileName() + "…");
            exports.perform(
                    () -> format.write(work, settings, path),
                    () -> status.say("Exported " + names(format.files(path)) + " to " + path.getParent()),
                    reason -> fail("Not exported: " + reason));
        });
    }

    void update() {
        saves.poll();
        exports.poll();
    }

    boolean isSaving() {
        return saves.isBusy();
    }

    boolean isBusy() {
        return saves.isBusy() || exports.isBusy();
    }

    /** Returns how many saves have been written so far. */
    int writes() {
        return writes;
    }

    /** Returns how many writes have failed so far. */
    int failures() {
        return failures;
    }

    void close() {
        saves.close();
        exports.close();
    }

    private void choose(
            String title,
            String verb,
            String extension,
            String suffix,
            Function<Path, List<Path>> files,
            Consumer<Path> onPath) {
        String name = FileNames.suggested(documents.name(), suffix + extension);
        prompts.choose(new Request(title, verb, folder(), name, List.of(extension)), choice -> {
            Path path = FileNames.with(choice.path().toAbsolutePath(), extension);
            remember(path);
            // The system's dialog asked only about the name as it was typed there.
            saves.run(
                    () -> files.apply(path).stream()
                            .filter(file -> !(choice.confirmed() && file.equals(choice.path())))
                            .filter(Files::exists)
                            .toList(),
                    existing -> confirm(existing, () -> onPath.accept(path)),
                    this::fail);
        });
    }

    private void confirm(List<Path> existing, Runnable write) {
        if (existing.isEmpty()) {
            write.run();
            return;
        }
        prompts.ask(new Question(
                existing.size() == 1 ? "Replace the file?" : "Replace the files?",
                "The folder already has " + names(existing) + ".",
                List.of(Answer.CANCEL, new Answer("Replace", "What is there now is lost", write))));
    }

    private void write(Path path, Runnable then) {
        OpenDocument document = documents.current();
        Work work = workshop.work();
        CreatureFile contents = document.contents(work);
        saves.run(
                () -> {
                    LoadedFile.prove(String.valueOf(path.getFileName()), work.blueprint(), work.options());
                    byte[] bytes = contents.toBytes();
                    CreatureFile asRead = CreatureFile.parse(new String(bytes, StandardCharsets.UTF_8));
                    AtomicFile.write(path, bytes);
                    return asRead;
                },
                asRead -> {
                    writes++;
                    document.store(path, asRead, work);
                    documents.changed();
                    status.say("Saved " + path);
                    then.run();
                },
                reason -> fail("Not saved: " + reason));
    }

    private void fail(String message) {
        failures++;
        status.complain(message);
    }

    private static String names(List<Path> files) {
        return files.stream().map(file -> String.valueOf(file.getFileName())).collect(Collectors.joining(" and "));
    }
}
