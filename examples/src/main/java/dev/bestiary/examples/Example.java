package dev.bestiary.examples;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.font.BitmapText;
import com.jme3.input.controls.ActionListener;
import com.jme3.input.controls.KeyTrigger;
import com.jme3.math.ColorRGBA;
import com.jme3.system.AppSettings;
import java.util.function.Consumer;

/** What the examples share, which has nothing to do with creatures: a window, a line of help and keys. */
abstract class Example extends SimpleApplication {
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 720;
    private static final int SAMPLES = 4;
    private static final int MARGIN = 16;
    private static final ColorRGBA INK = new ColorRGBA(0.01f, 0.02f, 0.04f, 1);

    Example() {
        super(new AppState[0]); // No fly camera, and no statistics.
    }

    void openWindow() {
        AppSettings window = new AppSettings(true);
        window.setTitle(getClass().getSimpleName());
        window.setResolution(WIDTH, HEIGHT);
        window.setSamples(SAMPLES);
        window.setAudioRenderer(null);
        setSettings(window);
        setShowSettings(false);
        start();
    }

    void showHelp(String help) {
        BitmapText line = new BitmapText(guiFont);
        line.setText(help + "     Esc: quit");
        line.setColor(INK);
        line.setLocalTranslation(MARGIN, cam.getHeight() - MARGIN, 0);
        guiNode.attachChild(line);
    }

    /** Tells the listener true when the key goes down, and false when it comes up. */
    void onKey(int key, Consumer<Boolean> listener) {
        String action = "key " + key;
        inputManager.addMapping(action, new KeyTrigger(key));
        inputManager.addListener((ActionListener) (name, down, seconds) -> listener.accept(down), action);
    }

    void onPress(int key, Runnable action) {
        onKey(key, down -> {
            if (down) {
                action.run();
            }
        });
    }
}
