package dev.bestiary.app.studio.ui;

import java.util.Objects;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWErrorCallback;

/** The system's clipboard. For the render thread only. */
public final class Clipboard {
    private Clipboard() {}

    /** Returns its text, or an empty one if it holds none. */
    public static String get() {
        // GLFW reports a clipboard without text as an error, and jME stops for any error.
        GLFWErrorCallback engines = GLFW.glfwSetErrorCallback(null);
        try {
            return Objects.requireNonNullElse(GLFW.glfwGetClipboardString(GLFW.glfwGetCurrentContext()), "");
        } finally {
            GLFW.glfwSetErrorCallback(engines);
        }
    }

    public static void set(String text) {
        GLFW.glfwSetClipboardString(GLFW.glfwGetCurrentContext(), text);
    }
}
