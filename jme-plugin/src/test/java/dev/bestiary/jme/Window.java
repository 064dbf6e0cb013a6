package dev.bestiary.jme;

import static dev.bestiary.jme.Fixtures.step;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.SceneProcessor;
import com.jme3.renderer.Camera;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Spatial;
import com.jme3.system.AppSettings;
import com.jme3.util.BufferUtils;
import dev.bestiary.Bitmap;
import dev.bestiary.geometry.Bounds;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** A real OpenGL window, with gamma correction as a game has it, that draws one scene when asked. */
final class Window extends SimpleApplication implements AutoCloseable {
    static final int SIZE = 400;
    /** No creature in the tests has this colour. */
    static final int BACKGROUND = 0xFFFF00FF;

    private static final int PATIENCE_SECONDS = 60;

    private final CompletableFuture<Window> ready = new CompletableFuture<>();

    private long frames;

    private Window() {
        super(new AppState[0]);
    }

    /** Opens a window. Without a display it skips the tests, except in CI, where it fails them. */
    static Window open() throws Exception {
        String system = System.getProperty("os.name");
        boolean possible = system.startsWith("Windows")
                || (!system.startsWith("Mac")
                        && !System.getenv().getOrDefault("DISPLAY", "").isEmpty());
        if (!possible) {
            String reason = "the window tests need a display: run them under xvfb-run";
            assertThat(System.getenv("CI")).as(reason).isNotEqualTo("true");
            System.err.println("Skipped: " + reason);
            assumeTrue(false, reason);
        }
        AppSettings settings = new AppSettings(true);
        settings.setResolution(SIZE, SIZE);
        settings.setAudioRenderer(null);
        settings.setVSync(false);
        settings.setFrameRate(100);
        Window window = new Window();
        window.setSettings(settings);
        window.setShowSettings(false);
        window.setPauseOnLostFocus(false);
        window.start();
        return window.ready.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    /** Returns a camera without perspective that sees a square of the plane. */
    static Camera facing(Bounds square) {
        Camera camera = new Camera(SIZE, SIZE);
        float half = (float) square.width() / 2;
        camera.setParallelProjection(true);
        camera.setFrustum(1, 20, -half, half, half, -half);
        camera.setLocation(new Vector3f(
                (float) square.center().x(), (float) square.center().y(), 10));
        camera.lookAtDirection(new Vector3f(0, 0, -1), Vector3f.UNIT_Y);
        return camera;
    }

    /** Returns the colour that a camera's picture has at a point of the world. */
    static int colorAt(Bitmap picture, Camera camera, Vector3f point) {
        Vector3f screen = camera.getScreenCoordinates(point);
        return picture.argb((int) screen.x, SIZE - 1 - (int) screen.y);
    }

    @Override
    public void simpleInitApp() {
        ready.complete(this);
    }

    @Override
    public void simpleUpdate(float tpf) {
        frames++;
    }

    @Override
    public void handleError(String message, Throwable cause) {
        ready.completeExceptionally(new AssertionError(message, cause));
        stop();
    }

    /** Updates a scene by no time, and draws it. */
    Bitmap draw(Spatial scene, Camera camera, SceneProcessor... processors) {
        return draw(() -> step(scene, 0), scene, camera, processors);
    }

    /** Draws a scene as its last update left it. */
    Bitmap drawAsItIs(Spatial scene, Camera camera) {
        return draw(() -> {}, scene, camera);
    }

    private Bitmap draw(Runnable update, Spatial scene, Camera camera, SceneProcessor... processors) {
        return call(() -> {
            update.run();
            ViewPort view = new ViewPort("test", camera);
            view.setClearFlags(true, true, true);
            view.setBackgroundColor(ColorRGBA.Magenta);
            view.attachScene(scene);
            Arrays.stream(processors).forEach(view::addProcessor);
            renderManager.renderViewPort(view, 0);
            ByteBuffer rgba = BufferUtils.createByteBuffer(SIZE * SIZE * Integer.BYTES);
            renderer.readFrameBuffer(null, rgba);
            rgba.order(ByteOrder.BIG_ENDIAN);
            int[] argb = new int[SIZE * SIZE];
            Arrays.setAll(
                    argb,
                    i -> 0xFF000000 | (rgba.getInt(Integer.BYTES * ((SIZE - 1 - i / SIZE) * SIZE + i % SIZE)) >>> 8));
            return Bitmap.of(SIZE, SIZE, argb);
        });
    }

    /** Waits until a whole frame has ended, which is when jME deletes OpenGL objects. */
    void finishFrame() {
        long first = call(() -> frames);
        while (call(() -> frames) == first) {
            Thread.onSpinWait();
        }
    }

    <T> T call(Callable<T> work) {
        CompletableFuture<T> result = new CompletableFuture<>();
        enqueue(() -> {
            try {
                result.complete(work.call());
            } catch (Exception | AssertionError failure) {
                result.completeExceptionally(failure);
            }
        });
        return result.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }

    @Override
    public void close() {
        stop(true);
    }
}
