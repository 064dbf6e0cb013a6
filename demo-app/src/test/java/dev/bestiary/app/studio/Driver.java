package dev.bestiary.app.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.jme3.app.state.AppState;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.util.BufferUtils;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.TextField;
import dev.bestiary.geometry.Bounds;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWNativeX11;

/** Opens the real studio, works its mouse and keys through xdotool, and reads back its state and its pixels. */
final class Driver implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 30;
    /** Enough for an event to pass through the X server, a frame's input, and Lemur's layout. */
    private static final int SETTLING_FRAMES = 3;

    private final Studio studio;
    private final Queue<Runnable> afterFrame = new ConcurrentLinkedQueue<>();
    private final String window;

    /** Without an X display and xdotool it skips the test, except in CI, where it fails it. */
    Driver(Recipe first) {
        boolean xdotool = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> new File(folder, "xdotool").canExecute());
        if (!xdotool
                || !System.getProperty("os.name").equals("Linux")
                || System.getenv().getOrDefault("DISPLAY", "").isEmpty()) {
            String reason = "the studio's tests need xdotool and a display: run them under xvfb-run";
            assertThat(System.getenv("CI")).as(reason).isNotEqualTo("true");
            System.err.println("Skipped: " + reason);
            assumeTrue(false, reason);
        }
        studio = new Studio(first);
        studio.getStateManager().attach(new StudioState() {
            @Override
            public void postRender() {
                Optional.ofNullable(afterFrame.poll()).ifPresent(Runnable::run);
            }
        });
        studio.start();
        // The window's own number, so that no event can go to another window of the same title.
        window = ask(() -> Long.toString(GLFWNativeX11.glfwGetX11Window(GLFW.glfwGetCurrentContext())));
        xdotool("windowfocus", "--sync", window);
        awaitCreature();
    }

    /** Asks a question on the render thread, at the end of the next frame. */
    <T> T ask(Supplier<T> question) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        answer.completeAsync(question, afterFrame::add);
        CompletableFuture.anyOf(answer, studio.closed())
                .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
        assertThat(answer).as("an answer before the studio closed").isDone();
        return answer.join();
    }

    <S extends AppState, T> T ask(Class<S> state, Function<S, T> question) {
        return ask(() -> question.apply(studio.getStateManager().getState(state)));
    }

    <S extends AppState> void await(String what, Class<S> state, Predicate<S> condition) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!ask(state, condition::test)) {
            assertThat(System.nanoTime() - end).as("waiting for " + what).isNegative();
        }
    }

    void awaitCreature() {
        await("the creature", GenerationState.class, generation -> !generation.isBusy());
    }

    void click(String control) {
        moveTo(ask(() -> studio.getGuiNode().getChild(control).getWorldBound().getCenter()));
        xdotool("click", "1");
    }

    /** Takes pixels from the bottom left, as jME has them. */
    void moveTo(Vector3f pixel) {
        int height = ask(() -> studio.getCamera().getHeight());
        xdotool("mousemove", "--window", window, "" + Math.round(pixel.x), "" + Math.round(height - pixel.y));
    }

    void drag(int button, Vector3f from, Vector3f to) {
        moveTo(from);
        xdotool("mousedown", "" + button);
        moveTo(to);
        xdotool("mouseup", "" + button);
    }

    void resize(int width, int height) {
        xdotool("windowsize", window, "" + width, "" + height);
        await("the new size", CameraState.class, state -> studio.getCamera().getWidth() == width);
        settle();
    }

    Vector3f onScreen(Vector3f point) {
        return ask(() -> studio.getCamera().getScreenCoordinates(point));
    }

    Camera camera() {
        return ask(() -> studio.getCamera().clone());
    }

    String text(String label) {
        return ask(() -> ((Label) studio.getGuiNode().getChild(label)).getText());
    }

    /** Returns the box on screen of every control and caption, by name. */
    Map<String, Bounds> layout() {
        return ask(() -> {
            Map<String, Bounds> boxes = new LinkedHashMap<>();
            for (Panel panel : studio.getGuiNode().descendantMatches(Panel.class)) {
                if (panel instanceof Label || panel instanceof TextField) {
                    Vector3f corner = panel.getWorldTranslation();
                    Vector3f size = panel.getSize();
                    boxes.put(
                            boxes.size() + " " + panel.getName(),
                            new Bounds(corner.x, corner.y - size.y, corner.x + size.x, corner.y));
                }
            }
            return boxes;
        });
    }

    /** Returns the stage's pixels between its captions, as RGB. */
    int[] stage() {
        return ask(() -> {
            Camera camera = studio.getCamera();
            int width = camera.getWidth();
            int captions = Metrics.of(camera).pixels(70);
            int panel = Metrics.of(camera).panelWidth();
            ByteBuffer rgba = BufferUtils.createByteBuffer(width * camera.getHeight() * Integer.BYTES);
            studio.getRenderer().readFrameBuffer(null, rgba);
            IntBuffer pixels = rgba.order(ByteOrder.BIG_ENDIAN).asIntBuffer();
            return IntStream.range(captions * width, (camera.getHeight() - captions) * width)
                    .filter(i -> i % width >= panel)
                    .map(i -> pixels.get(i) >>> Byte.SIZE)
                    .toArray();
        });
    }

    void xdotool(String... arguments) {
        List<String> command = new ArrayList<>(List.of("xdotool"));
        command.addAll(List.of(arguments));
        try {
            Process process = new ProcessBuilder(command).start();
            assertThat(process.onExit()
                            .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                            .join()
                            .exitValue())
                    .as("%s", command)
                    .isZero();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        settle();
    }

    @Override
    public void close() {
        studio.stop(true);
    }

    private void settle() {
        for (int frame = 0; frame < SETTLING_FRAMES; frame++) {
            ask(() -> true);
        }
    }
}
