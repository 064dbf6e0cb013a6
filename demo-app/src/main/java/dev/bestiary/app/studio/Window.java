package dev.bestiary.app.studio;

import dev.bestiary.Bitmap;
import dev.bestiary.Creature;
import dev.bestiary.app.studio.ui.Images;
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

/** What jME does not offer of the system's window: a least size, dropped files, a late icon, and staying open. */
final class Window implements AutoCloseable {
    private static final int LEAST_WIDTH = 1024;
    private static final int LEAST_HEIGHT = 640;
    private static final List<Integer> ICON_SIDES = List.of(16, 32, 48, 128);
    private static final long ICON_SEED = 1;

    private final long handle = GLFW.glfwGetCurrentContext();
    private final ExecutorService painter = Newest.worker("icon");
    private final Newest<List<Bitmap>> icon = new Newest<>(painter);
    private String title = "";

    /** Must be made and used on the render thread. */
    Window(Consumer<List<String>> onDrop) {
        GLFW.glfwSetWindowSizeLimits(handle, LEAST_WIDTH, LEAST_HEIGHT, GLFW.GLFW_DONT_CARE, GLFW.GLFW_DONT_CARE);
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

    private static List<Bitmap> drawIcon() {
        Portrait picture = Portrait.of(Creature.of(BodyPlan.FLYER.blueprint(ICON_SEED)));
        return ICON_SIDES.stream().map(side -> picture.render(side, side)).toList();
    }

    private void setIcon(List<Bitmap> bitmaps) {
        // The list keeps the pixels alive, since the images hold only their addresses.
        List<ByteBuffer> pixels = bitmaps.stream().map(Images::topDown).toList();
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
