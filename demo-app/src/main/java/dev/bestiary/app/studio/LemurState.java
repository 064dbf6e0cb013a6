package dev.bestiary.app.studio;

import com.jme3.app.Application;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.event.MouseAppState;

/** Starts Lemur, and keeps its style at the scale of the window. */
final class LemurState extends StudioState {
    private Metrics metrics = new Metrics(0);

    /** Returns the scale that new elements get. */
    Metrics metrics() {
        return metrics;
    }

    @Override
    protected void initialize(Application application) {
        GuiGlobals.initialize(application);
        GuiGlobals.getInstance().getFocusNavigationState().setEnabled(false);
        // Lemur would otherwise pick the creature too, on every frame.
        MouseAppState mouse = getState(MouseAppState.class);
        mouse.setIncludeDefaultCollisionRoots(false);
        mouse.addCollisionRoot(application.getGuiViewPort());
    }

    @Override
    public void update(float seconds) {
        Metrics fitting = Metrics.of(getApplication().getCamera());
        if (!fitting.equals(metrics)) {
            metrics = fitting;
            Theme.install(metrics, getApplication().getAssetManager());
        }
    }
}
