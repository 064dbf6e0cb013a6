package dev.bestiary.app.studio;

import dev.bestiary.app.studio.mode.Mode;
import dev.bestiary.app.studio.mode.Workbench;
import dev.bestiary.app.studio.stage.OrbitCamera;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Control;
import dev.bestiary.app.studio.ui.Mouse;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives what the mouse does on the stage to the mode, or else to the camera. */
final class StageMouse implements Control.Handler {
    private final Workbench bench;
    private final Supplier<Mode> mode;
    private final OrbitCamera camera;
    private Mode.@Nullable Grip grip;

    StageMouse(Workbench bench, Supplier<Mode> mode) {
        this.bench = bench;
        this.mode = mode;
        camera = bench.stage().camera();
    }

    /** Makes the stage take the mouse in this frame. */
    void offer(Box view) {
        boolean over = bench.ui().control("Stage", "", view, this);
        mode.get().hover(over && grip == null ? camera.pointer(bench.ui().mouse()) : null);
    }

    @Override
    public void press(Mouse mouse) {
        grip = mouse.left()
                ? mode.get()
                        .press(camera.pointer(mouse))
                        .orElse(to -> camera.orbit(to.mouse().dx(), to.mouse().dy()))
                : mode.get()
                        .pressOther(camera.pointer(mouse))
                        .orElse(to -> camera.pan(to.mouse().dx(), to.mouse().dy()));
    }

    @Override
    public void drag(Mouse mouse) {
        if (grip != null) {
            grip.drag(camera.pointer(mouse));
        }
    }

    @Override
    public void release(Mouse mouse, boolean over) {
        if (grip != null) {
            grip.release(camera.pointer(mouse));
            grip = null;
        }
    }

    @Override
    public boolean scroll(Mouse mouse, float notches) {
        if (!mode.get().scroll(camera.pointer(mouse), notches)) {
            camera.zoom(notches);
        }
        return true;
    }
}
