package dev.bestiary.app.studio;

import com.simsilica.lemur.HAlignment;
import dev.bestiary.app.studio.files.FileCommands;
import dev.bestiary.app.studio.mode.Mode;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.Control;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.TextStyle;
import dev.bestiary.app.studio.ui.Ui;
import dev.bestiary.app.studio.ui.Widgets;
import dev.bestiary.app.studio.ui.Widgets.State;
import dev.bestiary.app.studio.work.Undoable;

/** The name, the tabs, and the commands that every mode has. */
final class TopBar {
    private static final float MARGIN = 14;
    private static final float NAME = 110;
    private static final float TAB = 76;
    private static final float PADDING = 8;
    private static final float GAP = 5;
    private static final float UNDERLINE = 3;

    private final Ui ui;
    private final Box bar;
    private float right;

    private TopBar(Ui ui, Box bar) {
        this.ui = ui;
        this.bar = bar;
        right = bar.right() - MARGIN;
    }

    static void draw(Shell shell, Box bar) {
        Ui ui = shell.bench().ui();
        ui.painter().fill(bar, Colors.WELL.rgba());
        ui.control("top bar", "", bar, Control.Handler.INERT);
        ui.painter().text(bar.inset(MARGIN, 0), "Bestiary", TextStyle.TITLE, Colors.TEXT, HAlignment.Left);
        TopBar top = new TopBar(ui, bar);
        for (int i = 0; i < shell.modes().size(); i++) {
            top.tab(shell, i);
        }

        // From the right.
        Undoable history = shell.history();
        top.command("Help", "The mouse and the keys (F1)", true, () -> Help.open(shell));
        top.space();
        top.command(
                "Redo",
                history.redoName().map(name -> "Redo: " + name).orElse("Nothing to redo") + " (Ctrl+Y)",
                history.redoName().isPresent(),
                shell::redo);
        top.command(
                "Undo",
                history.undoName().map(name -> "Undo: " + name).orElse("Nothing to undo") + " (Ctrl+Z)",
                history.undoName().isPresent(),
                shell::undo);
        top.space();
        FileCommands files = shell.files();
        top.command("Export", "Writes a model, a picture, a sprite sheet or a GIF (Ctrl+E)", true, files::export);
        top.command("Save as", "Saves to another .creature file (Ctrl+Shift+S)", true, files::saveAs);
        top.command("Save", "Saves the creature and its genome (Ctrl+S)", true, files::save);
        Box examples = top.place("Examples");
        Widgets.button(
                ui,
                examples,
                "Examples",
                "Examples",
                "Opens a creature that comes with the studio",
                State.PLAIN,
                () -> files.pickExample(examples));
        top.command(
                "Open", "Opens a .creature, or puts on a .skin (Ctrl+O). Or drop one on the window", true, files::open);
    }

    private void tab(Shell shell, int index) {
        Mode mode = shell.modes().get(index);
        Box box = new Box(MARGIN + NAME + index * TAB, bar.y(), TAB, bar.height());
        String tip = mode.purpose() + " (Ctrl+" + (index + 1) + ")";
        boolean hot = ui.control(mode.name(), tip, box, Control.Handler.click(() -> shell.open(mode.name())));
        boolean open = mode.equals(shell.mode());
        ui.painter()
                .text(box, mode.name(), TextStyle.STRONG, open || hot ? Colors.TEXT : Colors.QUIET, HAlignment.Center);
        if (open) {
            ui.painter().fill(box.inset(2 * GAP, 0).bottomPart(UNDERLINE), Colors.ACCENT.rgba());
        }
    }

    private void command(String name, String tip, boolean enabled, Runnable action) {
        Widgets.button(ui, place(name), name, name, tip, State.enabled(enabled), action);
    }

    /** Takes the next place from the right, as wide as a text needs. */
    private Box place(String text) {
        float width = (float) Math.ceil(ui.painter().width(text, TextStyle.BODY)) + 2 * PADDING;
        Box box = new Box(right - width, bar.y(), width, bar.height()).centered(width, FormLayout.ROW);
        right -= width + GAP;
        return box;
    }

    private void space() {
        right -= 2 * GAP;
    }
}
