package dev.bestiary.app.studio.files;

import dev.bestiary.app.studio.mode.Workbench;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Form;
import dev.bestiary.app.studio.ui.Shortcut;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** What the bar, the keys and the window can ask of files. No call waits for a disk, except {@link #close}. */
public final class FileCommands implements AutoCloseable {
    private final Workbench bench;
    private final Dialogs dialogs;
    private final Desk desk;
    private final ExportDialog exportDialog;
    private final Errands listing = new Errands("examples");
    private List<String> examples = List.of();
    private boolean closed;

    public FileCommands(Workbench bench, Preferences preferences) {
        this.bench = bench;
        dialogs = new Dialogs(bench.ui(), preferences.nativeDialogs());
        desk = new Desk(bench.workshop(), bench.status(), dialogs, preferences.stateFolder());
        exportDialog = new ExportDialog(bench, desk.saver());
        listing.run(
                Examples::names,
                names -> examples = names,
                reason -> bench.status().complain("The examples cannot be listed: " + reason));
    }

    public void update(float seconds) {
        if (!closed) {
            listing.poll();
            dialogs.update();
            desk.update(seconds);
        }
    }

    public boolean isBusy() {
        return desk.isBusy() || listing.isBusy();
    }

    public boolean isUnsaved() {
        return desk.isUnsaved();
    }

    /** Returns the window's title. */
    public String title() {
        return desk.title();
    }

    public List<Shortcut> shortcuts() {
        return List.of(
                new Shortcut("Ctrl+O", "Open", this::open),
                new Shortcut("Ctrl+S", "Save", this::save),
                new Shortcut("Ctrl+Shift+S", "Save as", this::saveAs),
                new Shortcut("Ctrl+E", "Export", this::export));
    }

    /** Makes the file that the studio was started on the open one. */
    public void adopt(Loaded file) {
        desk.adopt(file);
    }

    public void open() {
        desk.open();
    }

    /** Opens the list of examples under a box. */
    public void pickExample(Box anchor) {
        List<String> labels = examples.stream().map(Form::label).toList();
        bench.ui().pick(anchor, labels, "", label -> desk.openExample(examples.get(labels.indexOf(label))));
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
            desk.open(path);
        } catch (InvalidPathException wrong) {
            bench.status().complain(wrong);
        }
    }

    public void save() {
        desk.saver().save(() -> {});
    }

    public void saveAs() {
        desk.saver().saveAs(() -> {});
    }

    public void export() {
        exportDialog.open();
    }

    /** Quits, once nothing would be lost or the user has agreed. */
    public void leave(Runnable quit) {
        desk.leave(quit);
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            desk.close();
            listing.close();
        }
    }
}
