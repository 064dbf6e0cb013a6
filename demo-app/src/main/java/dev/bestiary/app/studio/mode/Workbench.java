package dev.bestiary.app.studio.mode;

import com.jme3.app.SimpleApplication;
import dev.bestiary.app.studio.stage.Stage;
import dev.bestiary.app.studio.ui.Ui;
import dev.bestiary.app.studio.work.Status;
import dev.bestiary.app.studio.work.Workshop;
import java.util.function.Function;

/**
 * What every mode works with.
 *
 * @param switcher opens the mode of a name, and returns it
 */
public record Workbench(
        SimpleApplication application,
        Ui ui,
        Stage stage,
        Workshop workshop,
        Status status,
        Function<String, Mode> switcher) {}
