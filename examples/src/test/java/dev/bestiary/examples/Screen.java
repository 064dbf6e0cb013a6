package dev.bestiary.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.jme3.app.SimpleApplication;
import com.jme3.input.KeyInput;
import com.jme3.system.AppSettings;
import com.jme3.system.NanoTimer;
import com.jme3.system.lwjgl.LwjglDisplay;
import com.jme3.util.BufferUtils;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A real OpenGL window on the test's own thread, whose frames and keys come from the test. */
public final class Screen extends LwjglDisplay implements AutoCloseable {
    static final int WIDTH = 640;
    static final int HEIGHT = 360;
    static final float FRAME = 1f / 30;

    private final Keyboard keyboard = new Keyboard();
    private final ByteBuffer rgba =
            BufferUtils.createByteBuffer(WIDTH * HEIGHT * Integer.BYTES).order(ByteOrder.BIG_ENDIAN);

    /** Starts a game. Without a display it skips the test, except in CI, where it fails it. */
    static Screen open(SimpleApplication game) {
        String system = System.getProperty("os.name");
        boolean possible = system.startsWith("Windows")
                || (!system.startsWith("Mac")
                        && !System.getenv().getOrDefault("DISPLAY", "").isEmpty());
        if (!possible) {
            String reason = "the window tests need a display: run them under xvfb-run";
            assertThat(System.getenv("CI")).as(reason).isNotEqualTo("true");
            assumeTrue(false, reason);
        }
        AppSettings settings = new AppSettings(true);
        settings.setResolution(WIDTH, HEIGHT);
        settings.setAudioRenderer(null);
        settings.setVSync(false);
        settings.setCustomRenderer(Screen.class);
        game.setSettings(settings);
        game.setShowSettings(false);
        game.setPauseOnLostFocus(false);
        game.setTimer(new NanoTimer() {
            @Override
            public float getTimePerFrame() {
                return FRAME;
            }
        });
        game.start();
        return (Screen) game.getContext();
    }

    Keyboard keyboard() {
        return keyboard;
    }

    /** Updates the game and draws it. */
    void frame() {
        listener.update();
        renderer.postFrame();
    }

    /** Returns what the last frame drew. */
    BufferedImage picture() {
        renderer.readFrameBuffer(null, rgba.clear());
        BufferedImage picture = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            picture.setRGB(i % WIDTH, HEIGHT - 1 - i / WIDTH, rgba.getInt(Integer.BYTES * i) >>> Byte.SIZE);
        }
        return picture;
    }

    @Override
    public void create(boolean waitFor) {
        settings.setRenderer(AppSettings.LWJGL_OPENGL32); // Until now that setting named this class.
        assertThat(initInThread()).as("the window opened").isTrue();
    }

    @Override
    public KeyInput getKeyInput() {
        return keyboard;
    }

    @Override
    public void close() {
        deinitInThread();
    }
}
