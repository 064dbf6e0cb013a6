package dev.bestiary.app.studio.mode;

import com.jme3.app.SimpleApplication;
import dev.bestiary.app.studio.stage.Stage;
import dev.bestiary.app.studio.ui.Ui;
import dev.bestiary.app.studio.work.Status;
import dev.bestiary.app.studio.work.Workshop;

/** What every mode works with. */
public record Workbench(
        SimpleApplication application, Ui ui, Stage stage, Workshop workshop, Status status, Switcher switcher) {
    /** Goes from one mode to another. */
    public interface Switcher {
        /** Opens the mode of a name, and returns it. */
        Mode open(String name);
    }
}
