package dev.bestiary.examples;

import com.jme3.app.SimpleApplication;
import com.jme3.input.KeyInput;
import com.jme3.input.MouseInput;
import com.jme3.system.AppSettings;
import com.jme3.system.NanoTimer;
import com.jme3.system.NullContext;
import com.jme3.system.NullRenderer;

/**
 * A jME context without a display or a thread, whose frames, keys and mouse come from the test. Everything else, from the
 * input manager to the render queue, is the engine's own.
 */
public final class Headless extends NullContext implements AutoCloseable {
    static final float FRAME = 1f / 60;

    private final Keyboard keyboard = new Keyboard();
    private final Mouse mouse = new Mouse();

    /** Starts a game, and runs its first frame. */
    static Headless start(SimpleApplication game) {
        AppSettings settings = new AppSettings(true);
        settings.setResolution(1280, 720);
        settings.setAudioRenderer(null);
        settings.setCustomRenderer(Headless.class);
        game.setSettings(settings);
        game.setShowSettings(false);
        game.setTimer(new NanoTimer() {
            @Override
            public float getTimePerFrame() {
                return FRAME;
            }
        });
        game.start();
        Headless context = (Headless) game.getContext();
        context.run(FRAME);
        return context;
    }

    Keyboard keyboard() {
        return keyboard;
    }

    Mouse mouse() {
        return mouse;
    }

    void hold(int key, boolean down) {
        keyboard.hold(key, down);
    }

    void press(int key) {
        keyboard.press(key);
        run(FRAME);
    }

    void run(float seconds) {
        run(seconds, () -> {});
    }

    void run(float seconds, Runnable afterEachFrame) {
        for (int frame = 0; frame < Math.round(seconds / FRAME); frame++) {
            listener.update();
            afterEachFrame.run();
        }
    }

    @Override
    public void create(boolean waitFor) {
        renderer = new NullRenderer();
        listener.initialize();
    }

    /** Lemur listens to no mouse in a context that calls itself headless. */
    @Override
    public Type getType() {
        return Type.Display;
    }

    @Override
    public KeyInput getKeyInput() {
        return keyboard;
    }

    @Override
    public MouseInput getMouseInput() {
        return mouse;
    }

    @Override
    public void close() {
        ((SimpleApplication) listener).stop();
        listener.destroy();
    }
}
