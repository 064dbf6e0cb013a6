package dev.bestiary.app.studio.ui;

import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWErrorCallback;

/** The system's clipboard. For the render thread only. */
public final class Clipboard {
    private Clipboard() {}

    /** Returns the first line of its text, which is empty if it holds none. */
    public static String line() {
        // GLFW reports a clipboard without text as an error, and jME stops for any error.
        GLFWErrorCallback engines = GLFW.glfwSetErrorCallback(null);
        try {
            String text = GLFW.glfwGetClipboardString(GLFW.glfwGetCurrentContext());
            return text == null ? "" : text.strip().lines().findFirst().orElse("");
        } finally {
            GLFW.glfwSetErrorCallback(engines);
        }
    }

    public static void set(String text) {
        GLFW.glfwSetClipboardString(GLFW.glfwGetCurrentContext(), text);
    }
}
