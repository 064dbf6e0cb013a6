package dev.bestiary.app.studio;

import com.jme3.app.SimpleApplication;
import com.simsilica.lemur.HAlignment;
import dev.bestiary.Creature;
import dev.bestiary.app.studio.create.CreateMode;
import dev.bestiary.app.studio.files.FileCommands;
import dev.bestiary.app.studio.files.Preferences;
import dev.bestiary.app.studio.learn.LearnMode;
import dev.bestiary.app.studio.mode.Mode;
import dev.bestiary.app.studio.mode.Workbench;
import dev.bestiary.app.studio.pose.PoseMode;
import dev.bestiary.app.studio.sculpt.SculptMode;
import dev.bestiary.app.studio.stage.Stage;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.Shortcut;
import dev.bestiary.app.studio.ui.TextStyle;
import dev.bestiary.app.studio.ui.Ui;
import dev.bestiary.app.studio.work.Status;
import dev.bestiary.app.studio.work.Undoable;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.app.studio.work.Workshop;
import dev.bestiary.app.studio.world.WorldMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Lays out one frame of the studio round the open mode: the stage, a panel on each side, and a bar above and below. */
final class Shell implements AutoCloseable {
    private static final float TOP_BAR = 44;
    private static final float STATUS_LINE = 26;
    private static final float PANEL = 268;

    private final Workbench bench;
    private final List<Mode> modes;
    private final StageMouse stageMouse;
    private final FileCommands files;
    private Mode mode;
    private boolean entered;

    Shell(SimpleApplication application, Workshop workshop, Status status, Preferences preferences) {
        bench = new Workbench(application, new Ui(application), new Stage(application), workshop, status, this::open);
        modes = List.of(
                new CreateMode(bench),
                new PoseMode(bench),
                new SculptMode(bench),
                new LearnMode(bench),
                new WorldMode(bench));
        workshop.watch(bench.ui()::gesture, bench.ui()::isInGesture);
        mode = modes.get(0);
        stageMouse = new StageMouse(bench, this::mode);
        files = new FileCommands(bench, preferences);
    }

    FileCommands files() {
        return files;
    }

    Workbench bench() {
        return bench;
    }

    List<Mode> modes() {
        return modes;
    }

    Mode mode() {
        return mode;
    }

    /** Tells whether anything on screen is still being made. */
    boolean isBusy() {
        return bench.workshop().isBusy() || bench.stage().isBusy() || files.isBusy() || (entered && mode.isBusy());
    }

    Mode open(String name) {
        Mode next = modes.stream()
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow();
        if (!next.equals(mode)) {
            leave();
            mode = next;
            enter();
        }
        return mode;
    }

    void update(float seconds) {
        Ui ui = bench.ui();
        Stage stage = bench.stage();
        bench.status().update(seconds);
        files.update(seconds);
        bench.workshop().update(this::show);
        enter();

        ui.begin(seconds);
        Box window = ui.window();
        Box middle = new Box(0, TOP_BAR, window.width(), window.height() - TOP_BAR - STATUS_LINE);
        boolean inspector = entered && mode.hasInspector();
        Box view = new Box(PANEL, middle.y(), middle.width() - (inspector ? 2 : 1) * PANEL, middle.height());
        if (entered) {
            stageMouse.offer(view);
            mode.update(seconds);
            stage.setPressed(mode.hasHandles());
            if (mode.framesCreature()) {
                stage.fit();
            }
        }
        stage.camera().update(view, ui.scale());
        if (entered) {
            mode.overStage(view);
            ui.offer(mode.shortcuts());
        } else {
            ui.painter().text(view, "Growing a creature…", TextStyle.BODY, Colors.CAPTION, HAlignment.Center);
        }
        StatusLine.drawError(bench, view);
        ui.panel(mode.name() + " panel", middle.leftPart(PANEL), entered ? mode::panel : form -> {});
        if (inspector) {
            ui.panel(mode.name() + " inspector", middle.rightPart(PANEL), mode::inspector);
        }
        TopBar.draw(this, window.topPart(TOP_BAR));
        StatusLine.draw(bench, window.bottomPart(STATUS_LINE), entered ? mode.hint() : "", isBusy());
        ui.offer(shortcuts());
        ui.end();
    }

    /** Returns what undo and redo work on in the open mode. */
    Undoable history() {
        return mode.ownHistory().orElse(bench.workshop());
    }

    void undo() {
        step(history()::undo, history().undoName(), "undo");
    }

    void redo() {
        step(history()::redo, history().redoName(), "redo");
    }

    /** Takes a step, and opens the mode that shows it if only one does. */
    private void step(Runnable step, Optional<String> name, String verb) {
        if (name.isEmpty()) {
            bench.status().say("Nothing to " + verb + (mode.ownHistory().isPresent() ? " in " + mode.name() : ""));
            return;
        }
        Work before = bench.workshop().work();
        step.run();
        Work after = bench.workshop().work();
        if (!after.equals(before) && after.identity().equals(before.identity()) && after.looksLike(before)) {
            boolean posed = !after.blueprint().equals(before.blueprint())
                    || after.withPose(before.pose()).equals(before);
            open(posed ? "Pose" : "Create");
        }
    }

    /** Returns the keys that work in every mode. */
    List<Shortcut> shortcuts() {
        List<Shortcut> keys = new ArrayList<>();
        for (Mode each : modes) {
            keys.add(new Shortcut("Ctrl+" + (keys.size() + 1), each.name(), () -> open(each.name())));
        }
        keys.addAll(files.shortcuts());
        keys.add(new Shortcut("Ctrl+Z", "Undo", this::undo));
        keys.add(new Shortcut("Ctrl+Y", "Redo", this::redo));
        keys.add(new Shortcut("Ctrl+Shift+Z", "Redo", this::redo));
        keys.add(new Shortcut("F", "Front view", bench.stage().camera()::front));
        keys.add(new Shortcut("F1", "This help", () -> Help.open(this)));
        return keys;
    }

    @Override
    public void close() {
        leave();
        bench.stage().close();
    }

    private void enter() {
        if (!entered && bench.stage().creature().isPresent()) {
            entered = true;
            bench.stage().fit();
            bench.stage().setArtist(mode::draw);
            mode.enter();
        }
    }

    private void leave() {
        if (entered) {
            mode.exit();
            bench.stage().setArtist(canvas -> {});
            entered = false;
        }
    }

    private void show(Creature creature) {
        bench.stage().show(creature);
        if (entered) {
            mode.creatureChanged(creature);
        }
    }
}
