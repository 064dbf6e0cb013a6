package dev.bestiary.examples.viewer;

import com.jme3.app.SimpleApplication;
import com.jme3.math.ColorRGBA;
import com.jme3.system.AppSettings;
import com.simsilica.lemur.GuiGlobals;

/** Opens the window and starts Lemur. The viewer itself is {@link ViewerState}. */
public final class Viewer extends SimpleApplication {
    public Viewer() {
        super(new ViewerState()); // In place of the fly camera, which would take the mouse.
    }

    public static void main(String[] arguments) {
        AppSettings settings = new AppSettings(true);
        settings.setTitle("Viewer");
        settings.setResolution(1280, 720);
        settings.setSamples(4);
        settings.setAudioRenderer(null);
        Viewer viewer = new Viewer();
        viewer.setSettings(settings);
        viewer.setShowSettings(false);
        viewer.start();
    }

    @Override
    public void simpleInitApp() {
        GuiGlobals.initialize(this);
        ViewerStyle.install(GuiGlobals.getInstance());
        viewPort.setBackgroundColor(new ColorRGBA(0.85f, 0.82f, 0.74f, 1));
    }
}
