package dev.bestiary.app.studio;

import dev.bestiary.Bitmap;
import dev.bestiary.Creature;
import dev.bestiary.app.studio.ui.Density;
import dev.bestiary.app.studio.ui.RgbaBuffers;
import dev.bestiary.app.studio.work.Newest;
import dev.bestiary.picture.Portrait;
import dev.bestiary.plan.BodyPlan;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWDropCallback;
import org.lwjgl.glfw.GLFWImage;

/** What jME does not offer of the system's window: a size that suits the monitor, dropped files, a late icon, and staying open. */
final class Window implements AutoCloseable {
    /** The first size, in points. */
    static final int WIDTH = 1280;

    static final int HEIGHT = 720;

    /** The share of the monitor's free area that the window may take unasked. The rest is for its frame. */
    private static final float MOST_ROOM = 0.94f;

    private static final int LEAST_WIDTH = 1024;
    private static final int LEAST_HEIGHT = 640;
    private static final List<Integer> ICON_SIDES = List.of(16, 32, 48, 128);
    private static final long ICON_SEED = 1;

    private final long handle = GLFW.glfwGetCurrentContext();
    private final ExecutorService painter = Newest.worker("icon");
    private final Newest<List<Bitmap>> icon = new Newest<>(painter);
    private String title = "";
    private float contentScale;

    /** Must be made and used on the render thread. */
    Window(Consumer<List<String>> onDrop) {
        fit(Density.ofTheWindow(), true);
        GLFW.glfwSetDropCallback(
                handle,
                (window, count, names) -> onDrop.accept(IntStream.range(0, count)
                        .mapToObj(i -> GLFWDropCallback.getName(names, i))
                        .toList()));
        // On macOS and Wayland a window has no icon, and asking for one is an error.
        int platform = GLFW.glfwGetPlatform();
        if (platform == GLFW.GLFW_PLATFORM_X11 || platform == GLFW.GLFW_PLATFORM_WIN32) {
            icon.request(Window::drawIcon);
        }
    }

    void update(String newTitle) {
        Density density = Density.ofTheWindow();
        if (density.pixelsPerPoint() != contentScale) {
            fit(density, false); // It has moved to another monitor.
        }
        if (!newTitle.equals(title)) {
            title = newTitle;
            GLFW.glfwSetWindowTitle(handle, title.replaceAll("\\p{Cntrl}", " "));
        }
        icon.poll(
                this::setIcon,
                cause -> Logger.getLogger(Window.class.getName()).log(Level.WARNING, "the window has no icon", cause));
    }

    /** Takes back a request to close, which would otherwise come again in every frame. */
    void stayOpen() {
        GLFW.glfwSetWindowShouldClose(handle, false);
    }

    /** Shows a window that was minimised, so that its question can be seen. */
    void reveal() {
        if (GLFW.glfwGetWindowAttrib(handle, GLFW.GLFW_ICONIFIED) == GLFW.GLFW_TRUE) {
            GLFW.glfwRestoreWindow(handle);
        }
    }

    @Override
    public void close() {
        painter.shutdownNow();
        GLFWDropCallback callback = GLFW.glfwSetDropCallback(handle, null);
        if (callback != null) {
            callback.free();
        }
    }

    /** Sets the least size, and at first the size too. */
    private void fit(Density density, boolean first) {
        contentScale = density.pixelsPerPoint();
        int[] x = new int[1];
        int[] y = new int[1];
        int[] width = new int[1];
        int[] height = new int[1];
        long monitor = GLFW.glfwGetPrimaryMonitor();
        if (monitor != 0) {
            GLFW.glfwGetMonitorWorkarea(monitor, x, y, width, height);
        }
        int across = Math.max(WIDTH, (int) (MOST_ROOM * width[0]));
        int down = Math.max(HEIGHT, (int) (MOST_ROOM * height[0]));
        GLFW.glfwSetWindowSizeLimits(
                handle,
                density.units(LEAST_WIDTH, across),
                density.units(LEAST_HEIGHT, down),
                GLFW.GLFW_DONT_CARE,
                GLFW.GLFW_DONT_CARE);
        int wide = density.units(WIDTH, across);
        int high = density.units(HEIGHT, down);
        if (first && (wide != WIDTH || high != HEIGHT)) {
            GLFW.glfwSetWindowSize(handle, wide, high);
            if (GLFW.glfwGetPlatform() != GLFW.GLFW_PLATFORM_WAYLAND) {
                GLFW.glfwSetWindowPos(
                        handle, x[0] + Math.max(0, width[0] - wide) / 2, y[0] + Math.max(0, height[0] - high) / 2);
            }
        }
    }

    private static List<Bitmap> drawIcon() {
        Portrait picture = Portrait.of(Creature.of(BodyPlan.FLYER.blueprint(ICON_SEED)));
        return ICON_SIDES.stream().map(side -> picture.render(side, side)).toList();
    }

    private void setIcon(List<Bitmap> bitmaps) {
        // The list keeps the pixels alive, since the images hold only their addresses.
        List<ByteBuffer> pixels = bitmaps.stream().map(RgbaBuffers::topDown).toList();
        GLFWImage.Buffer images = GLFWImage.create(bitmaps.size());
        for (int i = 0; i < bitmaps.size(); i++) {
            images.get(i).set(bitmaps.get(i).width(), bitmaps.get(i).height(), pixels.get(i));
        }
        try {
            GLFW.glfwSetWindowIcon(handle, images);
        } finally {
            Reference.reachabilityFence(pixels);
            Reference.reachabilityFence(images);
        }
    }
}
