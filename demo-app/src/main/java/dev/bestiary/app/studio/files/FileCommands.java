package dev.bestiary.app.studio.files;

import dev.bestiary.app.studio.mode.Workbench;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Shortcut;
import dev.bestiary.app.studio.ui.Text;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** What the bar, the keys and the window can ask of files. No call waits for a disk, except {@link #close}. */
public final class FileCommands implements AutoCloseable {
    private final Workbench bench;
    private final Dialogs dialogs;
    private final FileSession session;
    private final ExportDialog exportDialog;
    private final JobQueue listing = new JobQueue("examples");
    private List<String> examples = List.of();
    private boolean closed;

    public FileCommands(Workbench bench, Preferences preferences) {
        this.bench = bench;
        dialogs = new Dialogs(bench.ui(), preferences.nativeDialogs());
        session = new FileSession(bench.workshop(), bench.status(), dialogs, preferences.stateFolder());
        exportDialog = new ExportDialog(bench, session.saver());
        listing.run(
                Examples::names,
                names -> examples = names,
                reason -> bench.status().complain("The examples cannot be listed: " + reason));
    }

    public void update(float seconds) {
        if (!closed) {
            listing.poll();
            dialogs.update();
            session.update(seconds);
        }
    }

    public boolean isBusy() {
        return session.isBusy() || listing.isBusy();
    }

    public boolean isUnsaved() {
        return session.isUnsaved();
    }

    /** Returns the window's title. */
    public String title() {
        return session.title();
    }

    public List<Shortcut> shortcuts() {
        return List.of(
                new Shortcut("Ctrl+O", "Open", this::open),
                new Shortcut("Ctrl+S", "Save", this::save),
                new Shortcut("Ctrl+Shift+S", "Save as", this::saveAs),
                new Shortcut("Ctrl+E", "Export", this::export));
    }

    /** Makes the file that the studio was started on the open one. */
    public void adopt(LoadedFile file) {
        session.adopt(file);
    }

    public void open() {
        session.open();
    }

    /** Opens the list of examples under a box. */
    public void pickExample(Box anchor) {
        List<String> labels = examples.stream().map(Text::label).toList();
        bench.ui().pick(anchor, labels, "", label -> session.openExample(examples.get(labels.indexOf(label))));
    }

    /** Takes the paths of files that were dropped on the window. */
    public void drop(List<String> paths) {
        if (paths.size() != 1) {
            bench.status().complain("Drop one file at a time.");
            return;
        }
        try {
            Path path = Path.of(paths.get(0));
            bench.ui().closeDialog(); // It is about the creature that is being replaced.
            session.open(path);
        } catch (InvalidPathException wrong) {
            bench.status().complain(wrong);
        }
    }

    public void save() {
        session.saver().save(() -> {});
    }

    public void saveAs() {
        session.saver().saveAs(() -> {});
    }

    public void export() {
        exportDialog.open();
    }

    /** Quits, once nothing would be lost or the user has agreed. */
    public void leave(Runnable quit) {
        bench.ui().closeDialog(); // This also ends typing, so that a name without its Enter counts as a change.
        session.leave(quit);
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            session.close();
            listing.close();
        }
    }
}
