package dev.bestiary.app.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.jme3.app.state.AbstractAppState;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.util.BufferUtils;
import dev.bestiary.Creature;
import dev.bestiary.app.studio.files.LoadedFile;
import dev.bestiary.app.studio.files.Preferences;
import dev.bestiary.app.studio.mode.Mode;
import dev.bestiary.app.studio.mode.Workbench;
import dev.bestiary.app.studio.stage.Overlay;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Control;
import dev.bestiary.app.studio.ui.Painter;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.geometry.Vec2;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWNativeX11;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL30;

/**
 * Opens the real studio, works its mouse and keys through xdotool, and reads back its state and its pixels. Places on
 * screen are in points from the top left, as the interface has them.
 */
public final class Driver implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 40;
    /** Enough for a frame's input, and Lemur's layout. */
    private static final int SETTLING_FRAMES = 3;
    /** Each question takes a frame. Without one, frames are this far apart, or they would crowd out the makers of creatures. */
    private static final int IDLE_MILLIS = 25;

    private final Studio studio;
    private final BlockingQueue<Runnable> afterFrame = new LinkedBlockingQueue<>();
    private final String window;
    private final Thread renderThread;

    /** Without an X display and xdotool it skips the test, except in CI, where it fails it. */
    public Driver(Work first) {
        this(
                first,
                null,
                new Preferences(Path.of("target/state", UUID.randomUUID().toString()), false));
    }

    public Driver(Work first, LoadedFile file, Preferences preferences) {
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
        studio = new Studio(first, file, preferences);
        studio.settings().setSamples(Boolean.getBoolean("bestiary.screenshots") ? 4 : 0);
        studio.settings().setFrameRate(-1);
        studio.settings().setVSync(false);
        studio.settings().setSwapBuffers(false);
        studio.getStateManager().attach(new AbstractAppState() {
            @Override
            public void postRender() {
                try {
                    Optional.ofNullable(afterFrame.poll(IDLE_MILLIS, TimeUnit.MILLISECONDS))
                            .ifPresent(Runnable::run);
                } catch (InterruptedException interrupted) {
                    Thread.currentThread().interrupt();
                }
            }
        });
        studio.start();
        renderThread = ask(bench -> Thread.currentThread());
        run(bench -> GL11.glEnable(GL30.GL_RASTERIZER_DISCARD));
        // The window's own number, so that no event can go to another window of the same title.
        window = ask(bench -> Long.toString(GLFWNativeX11.glfwGetX11Window(GLFW.glfwGetCurrentContext())));
        xdotool("windowmove", window, "0", "0", "windowfocus", "--sync", window);
        awaitIdle();
    }

    /** Asks a question on the render thread, at the end of the next frame. */
    public <T> T ask(Function<Workbench, T> question) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        answer.completeAsync(() -> question.apply(studio.shell().bench()), afterFrame::add);
        CompletableFuture.anyOf(answer, studio.closed())
                .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
        assertThat(answer).as("an answer before the studio closed").isDone();
        return answer.join();
    }

    /** Does something on the render thread. */
    public void run(Consumer<Workbench> action) {
        ask(bench -> {
            action.accept(bench);
            return true;
        });
    }

    public void await(String what, Predicate<Workbench> condition) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!ask(condition::test)) {
            assertThat(System.nanoTime() - end).as("waiting for " + what).isNegative();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(IDLE_MILLIS / 2));
        }
    }

    /** Waits until nothing on screen is still being made. */
    public void awaitIdle() {
        await(
                "the studio to be idle",
                bench -> !studio.shell().isBusy() && !bench.stage().isGliding());
        settle();
    }

    /** Goes to a mode with some work, and with the stage as it is at first. */
    public void reset(String mode, Work work) {
        run(bench -> {
            bench.ui().closeDialog();
            studio.shell().open(mode.equals("Create") ? "Pose" : "Create");
            bench.workshop().impose("reset", work);
            bench.stage().camera().front();
            bench.stage().player().setRate(1);
            for (Overlay overlay : Overlay.values()) {
                bench.stage().setShown(overlay, overlay == Overlay.TEXTURE);
            }
        });
        awaitIdle();
        run(bench -> studio.shell().open(mode));
        moveTo(bare());
        awaitIdle();
    }

    /** Returns the window's number in X. */
    public String window() {
        return window;
    }

    /** Completes when the window has closed. */
    public CompletableFuture<Void> closed() {
        return studio.closed();
    }

    public Mode mode() {
        return ask(bench -> studio.shell().mode());
    }

    public List<String> modeNames() {
        return ask(bench -> studio.shell().modes().stream().map(Mode::name).toList());
    }

    public Work work() {
        return ask(bench -> bench.workshop().work());
    }

    public Creature creature() {
        return ask(bench -> bench.stage().creature()).orElseThrow();
    }

    /** Returns every line of text on screen. */
    public List<String> texts() {
        return ask(bench ->
                bench.ui().painter().lines().stream().map(Painter.Line::text).toList());
    }

    /** Returns where a control is, once the panels have been scrolled to show it. */
    public Box find(String name) {
        for (String wheel : List.of("5", "4")) {
            for (String panel : List.of(" panel", " inspector")) {
                for (int turns = 0; turns < 8 && visible(name).isEmpty(); turns++) {
                    Optional<Box> box = visible(mode().name() + panel);
                    if (box.isPresent()) {
                        moveTo(middle(box.get().leftPart(8)));
                        xdotool("click", "--repeat", "6", "--delay", "1", wheel);
                    }
                }
            }
        }
        return visible(name).orElseThrow(() -> new AssertionError("no control \"" + name + "\" among " + texts()));
    }

    public void click(String control) {
        moveTo(middle(find(control)));
        xdotool("click", "--delay", "0", "1");
    }

    /** Opens a list and picks from it. */
    public void choose(String control, String item) {
        click(control);
        click("menu: " + item);
    }

    /** Drags a slider from its middle to a share of its length. */
    public void slide(String control, float share) {
        Box box = find(control);
        drag(1, middle(box), new Vector2f(box.x() + share * box.width(), middle(box).y));
    }

    /** Presses keys, named as X names them: "r", "ctrl+z", "Return". */
    public void keys(String... strokes) {
        for (String stroke : strokes) {
            xdotool("key", stroke);
        }
    }

    public void moveTo(Vector2f point) {
        float scale = ask(bench -> bench.ui().scale());
        xdotool(
                "mousemove",
                "--window",
                window,
                "--",
                "" + Math.round(point.x * scale),
                "" + Math.round(point.y * scale));
    }

    public void drag(int button, Vector2f from, Vector2f to) {
        moveTo(from);
        xdotool("mousedown", "" + button);
        moveTo(from.add(to).multLocal(0.5f));
        moveTo(to);
        xdotool("mouseup", "" + button);
    }

    /** Takes pixels. */
    public void resize(int width, int height) {
        xdotool("windowsize", window, "" + width, "" + height);
        await("the new size", bench -> studio.getCamera().getWidth() == width);
        settle();
    }

    /** Returns where a place of the creature's plane is on screen. */
    public Vector2f onScreen(Vec2 place) {
        return ask(bench -> bench.stage().camera().onScreen(new Vector3f((float) place.x(), (float) place.y(), 0)));
    }

    /** Returns a place on the stage that no creature covers. */
    public Vector2f bare() {
        Box view = ask(bench -> bench.stage().camera().view());
        return new Vector2f(view.right() - 12, view.y() + 80);
    }

    public Camera camera() {
        return ask(bench -> studio.getCamera().clone());
    }

    /** Returns the stage's pixels below its caption, as RGB. */
    public int[] stage() {
        BufferedImage image = picture();
        Box view = ask(bench -> bench.stage().camera().view()).inset(1, 70);
        float scale = ask(bench -> bench.ui().scale());
        int width = (int) (view.width() * scale);
        int height = (int) (view.height() * scale);
        return Arrays.stream(
                        image.getRGB((int) (view.x() * scale), (int) (view.y() * scale), width, height, null, 0, width))
                .map(argb -> argb & 0xFFFFFF)
                .toArray();
    }

    public static long differing(int[] some, int[] others) {
        return IntStream.range(0, some.length).filter(i -> some[i] != others[i]).count();
    }

    /** Saves the window to {@code target/screenshots}, for a person to look at. */
    public void screenshot(String name) {
        File file = new File("target/screenshots", name + ".png");
        file.getParentFile().mkdirs();
        try {
            ImageIO.write(picture(), "png", file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Asserts that no text is shortened, outside the window, or over other text. Nothing may float over the panels. */
    public void assertTidy() {
        Box whole = ask(bench -> bench.ui().window());
        Box view = ask(bench -> bench.stage().camera().view());
        List<Painter.Line> lines = ask(bench -> bench.ui().painter().lines()).stream()
                .filter(line -> !line.text().isBlank())
                .toList();
        // A row that is half scrolled out lies under a bar.
        List<Painter.Line> inView = lines.stream()
                .filter(line -> line.box().y() >= view.y() && line.box().bottom() <= view.bottom())
                .toList();
        assertThat(lines).hasSizeGreaterThan(10).noneMatch(Painter.Line::cut);
        for (Painter.Line line : inView) {
            assertThat(line.box().x())
                    .as(line.text())
                    .isBetween(0f, whole.width() - line.box().width());
            assertThat(inView.stream()
                            .filter(other ->
                                    other.box().inset(0, 1).overlaps(line.box().inset(0, 1))))
                    .as("text over \"%s\"", line.text())
                    .hasSize(1);
        }
    }

    public void xdotool(String... arguments) {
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
        // The thread ends GLFW after jME has reported the stop, which would pull it from under the next studio.
        try {
            renderThread.join();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    public static Vector2f middle(Box box) {
        return new Vector2f(box.x() + box.width() / 2, box.y() + box.height() / 2);
    }

    /** Returns a control whose middle no bar covers. */
    private Optional<Box> visible(String name) {
        List<Control> controls = ask(bench -> bench.ui().controls());
        for (int i = controls.size() - 1; i >= 0; i--) {
            if (controls.get(i).name().equals(name)) {
                Vector2f middle = middle(controls.get(i).box());
                boolean covered = controls.subList(i + 1, controls.size()).stream()
                        .filter(over ->
                                over.name().equals("top bar") || over.name().equals("status line"))
                        .anyMatch(over -> over.box().contains(middle.x, middle.y));
                return covered ? Optional.empty() : Optional.of(controls.get(i).box());
            }
        }
        return Optional.empty();
    }

    /** Only this frame fills pixels, which is most of the work of software OpenGL. Every frame makes all its calls. */
    private BufferedImage picture() {
        run(bench -> {
            GLFW.glfwSwapBuffers(GLFW.glfwGetCurrentContext()); // Mesa takes up the window's new size here.
            GL11.glDisable(GL30.GL_RASTERIZER_DISCARD);
        });
        return ask(bench -> {
            int width = studio.getCamera().getWidth();
            int height = studio.getCamera().getHeight();
            ByteBuffer rgba = BufferUtils.createByteBuffer(width * height * Integer.BYTES);
            studio.getRenderer().readFrameBuffer(null, rgba);
            GL11.glEnable(GL30.GL_RASTERIZER_DISCARD);
            IntBuffer pixels = rgba.order(ByteOrder.BIG_ENDIAN).asIntBuffer();
            int[] rgb = new int[width * height];
            Arrays.setAll(rgb, i -> pixels.get((height - 1 - i / width) * width + i % width) >>> Byte.SIZE);
            BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
            image.getRaster().setDataElements(0, 0, width, height, rgb);
            return image;
        });
    }

    private void settle() {
        // The X server answers in order, so once it has, every earlier event is here.
        run(bench -> GLFW.glfwGetWindowSize(GLFW.glfwGetCurrentContext(), new int[1], new int[1]));
        for (int frame = 0; frame < SETTLING_FRAMES; frame++) {
            ask(bench -> true);
        }
    }
}
